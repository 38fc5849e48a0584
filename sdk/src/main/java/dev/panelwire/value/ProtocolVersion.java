package dev.panelwire.value;

import dev.panelwire.error.InvalidValueException;
import org.jspecify.annotations.Nullable;

/** A protocol's version. Versions compare as decimals, as the manuals number them: 1.9 is later than 1.88. */
public final class ProtocolVersion implements Comparable<ProtocolVersion> {
    private final String text;
    private final int thousandths;

    private ProtocolVersion(String text, int thousandths) {
        this.text = text;
        this.thousandths = thousandths;
    }

    /**
     * Reads the first version in a text, so that labels such as {@code v2.07} and {@code SICP 2.10} work.
     *
     * @throws InvalidValueException if the text holds no version
     */
    public static ProtocolVersion parse(String text) {
        int start = 0;
        while (start < text.length() && !isDigit(text, start)) {
            start++;
        }
        int dot = endOfDigits(text, start);
        int end = text.startsWith(".", dot) || text.startsWith(",", dot) ? endOfDigits(text, dot + 1) : dot;
        if (dot == start || dot - start > 3 || end - dot > 4) {
            throw new InvalidValueException("'" + text + "' is not a protocol version. Write it like 2.03.");
        }
        String whole = text.substring(start, dot);
        String fraction = end > dot + 1 ? text.substring(dot + 1, end) : "0";
        return new ProtocolVersion(whole + "." + fraction, Integer.parseInt(whole + (fraction + "00").substring(0, 3)));
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && isDigit(text, end)) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(String text, int at) {
        return text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    @Override
    public int compareTo(ProtocolVersion other) {
        return Integer.compare(thousandths, other.thousandths);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProtocolVersion that && thousandths == that.thousandths;
    }

    @Override
    public int hashCode() {
        return thousandths;
    }

    @Override
    public String toString() {
        return text;
    }
}
