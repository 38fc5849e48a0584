package dev.panelwire.codec;

import org.jspecify.annotations.Nullable;

/**
 * For generated code: what a message holds for a field that has named values beside its range: a number, or a name's
 * code.
 */
public final class NumberOrCode {
    // Most values are one byte, and a schedule has four of them.
    private static final NumberOrCode[] SMALL_NUMBERS = new NumberOrCode[256];

    static {
        for (int number = 0; number < SMALL_NUMBERS.length; number++) {
            SMALL_NUMBERS[number] = new NumberOrCode(number, false);
        }
    }

    private final int value;
    private final boolean code;

    private NumberOrCode(int value, boolean code) {
        this.value = value;
        this.code = code;
    }

    /** Returns a number in the user's units. */
    public static NumberOrCode number(int number) {
        return number >= 0 && number < SMALL_NUMBERS.length ? SMALL_NUMBERS[number] : new NumberOrCode(number, false);
    }

    /** Returns the wire code of a named value. */
    public static NumberOrCode code(int code) {
        return new NumberOrCode(code, true);
    }

    /** Returns what a wire value is in a field that has one named value, and whose numbers are sent as they are. */
    public static NumberOrCode read(int wire, int namedCode) {
        return wire == namedCode ? code(wire) : number(wire);
    }

    /** Returns whether this is a name's code. */
    public boolean isCode() {
        return code;
    }

    /** Returns the number or the code. */
    public int value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberOrCode that && value == that.value && code == that.code;
    }

    @Override
    public int hashCode() {
        return code ? ~value : value;
    }
}
