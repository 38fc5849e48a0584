package dev.panelwire.generator.model;

import java.math.BigInteger;

/**
 * Where an integer sits in the data. It takes {@code bits} bits from {@code lowBit} up, unless it is in digits.
 *
 * @param fewestBytes less than {@code bytes} where displays differ in the width, which the frame's end then tells
 */
public record Storage(int fewestBytes, int bytes, Encoding encoding, int lowBit, int bits, Sharing sharing) {
    /** How an integer of several bytes is written. */
    public enum Encoding {
        BIG_ENDIAN,
        LITTLE_ENDIAN,
        /** One decimal digit to a byte. */
        DIGITS,
        /** One digit character to a byte. */
        ASCII
    }

    /** How a field relates to the byte before it. */
    public enum Sharing {
        NONE,
        /** It takes other bits of that byte. */
        SAME_BYTE,
        /** It is the high digit of that byte, to the base of the other field's range. */
        PACKED
    }

    /** Returns whether the integer is in decimal digits. */
    public boolean isDecimal() {
        return encoding == Encoding.DIGITS || encoding == Encoding.ASCII;
    }

    /** Returns whether displays differ in the width. */
    public boolean varies() {
        return fewestBytes < bytes;
    }

    /** Returns whether the integer takes only part of a byte. */
    public boolean isBitField() {
        return bits < Byte.SIZE;
    }

    /** Returns the highest unsigned value that fits. */
    public int capacity() {
        return isDecimal() ? BigInteger.TEN.pow(bytes).intValueExact() - 1 : (1 << bits) - 1;
    }

    /** Returns the lowest wire value that fits. */
    public int lowest(boolean signed) {
        return signed && !isDecimal() ? -(capacity() + 1) / 2 : 0;
    }

    /** Returns the highest wire value that fits. */
    public int highest(boolean signed) {
        return signed && !isDecimal() ? capacity() / 2 : capacity();
    }
}
