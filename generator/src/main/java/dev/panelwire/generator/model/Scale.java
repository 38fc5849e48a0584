package dev.panelwire.generator.model;

/** A number's range in the user's units, and its conversion: wire = value / step + offset. */
public record Scale(int min, int max, int step, int offset) {
    /** Returns the wire value for one of the range. */
    public int toWire(int value) {
        return value / step + offset;
    }

    /** Returns whether wire values are in two's complement. */
    public boolean isSigned() {
        return toWire(min) < 0;
    }

    /** Returns how many values the range has. */
    public int size() {
        return (max - min) / step + 1;
    }

    /** Returns whether a value is one of the range's. */
    public boolean contains(int value) {
        return value >= min && value <= max && value % step == 0;
    }

    /** Returns this with every value that a storage can hold, which is what a report may carry. */
    public Scale widenedTo(Storage storage) {
        return new Scale(
                (storage.lowest(isSigned()) - offset) * step,
                (storage.highest(isSigned()) - offset) * step,
                step,
                offset);
    }

    @Override
    public String toString() {
        return min + ".." + max + (step == 1 ? "" : " in steps of " + step);
    }
}
