package dev.panelwire.descriptor;

/** The limits of a number, or of the length of a text or a list. Both ends are included. */
public final class Range {
    private final int min;
    private final int max;
    private final int step;

    Range(int min, int max, int step) {
        this.min = min;
        this.max = max;
        this.step = step;
    }

    /** Returns the lowest value. */
    public int min() {
        return min;
    }

    /** Returns the highest value. */
    public int max() {
        return max;
    }

    /** Returns the distance between neighbouring values. */
    public int step() {
        return step;
    }

    /** Returns whether a value is one of the range's. */
    public boolean contains(int value) {
        return value >= min && value <= max && (value - min) % step == 0;
    }

    /** Returns the range in the form {@code 0..100}. */
    @Override
    public String toString() {
        return min + ".." + max;
    }
}
