package dev.panelwire.generator.model;

/**
 * A number's range in the user's units, and its conversion: wire = value / factor + offset.
 *
 * @param step what each value is a multiple of, which is itself a multiple of the factor
 */
public record Scale(int min, int max, int step, int factor, int offset) {
    /** Returns the wire value for one of the range. */
    public int toWire(int value) {
        return value / factor + offset;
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

    /** Returns this with the values between its steps too, which a display may hold although they cannot be sent. */
    public Scale withoutStep() {
        return new Scale(min, max, factor, factor, offset);
    }

    /** Returns this with every value that a storage can hold, which is what a report may carry. */
    public Scale widenedTo(Storage storage) {
        return new Scale(
                (storage.lowest(isSigned()) - offset) * factor,
                (storage.highest(isSigned()) - offset) * factor,
                factor,
                factor,
                offset);
    }

    @Override
    public String toString() {
        return min + ".." + max + (step == 1 ? "" : " in steps of " + step);
    }
}
