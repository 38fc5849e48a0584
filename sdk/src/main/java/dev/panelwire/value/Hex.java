package dev.panelwire.value;

import dev.panelwire.error.InvalidValueException;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Locale;

/** Bytes as people read and paste them. */
public final class Hex {
    private static final HexFormat PLAIN = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final String SEPARATORS = ",;:-\"'[]{}()\u00A0\uFEFF";

    private Hex() {}

    /** Returns bytes in the form {@code 06 01 00 18 01 1E}. */
    public static String format(byte[] bytes) {
        return PLAIN.formatHex(bytes);
    }

    /** Returns a code in the form {@code 0x1E}, with as many whole bytes as it needs. */
    public static String code(int code) {
        String digits = Integer.toHexString(code).toUpperCase(Locale.ROOT);
        return (digits.length() % 2 == 0 ? "0x" : "0x0") + digits;
    }

    /**
     * Reads bytes in any usual notation: {@code 06 01}, {@code 0601}, {@code 0x06,0x01}, {@code \x06\x01},
     * {@code $06} or {@code 06h}.
     *
     * @throws InvalidValueException if the text is not hex
     */
    public static byte[] parse(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (Character.isWhitespace(next) || SEPARATORS.indexOf(next) >= 0) {
                at++;
            } else {
                at = parseRun(text, at, bytes);
            }
        }
        return bytes.toByteArray();
    }

    private static int parseRun(String text, int from, ByteArrayOutputStream bytes) {
        int start = from + prefixLength(text, from);
        int end = start;
        while (end < text.length() && HexFormat.isHexDigit(text.charAt(end)) && prefixLength(text, end) == 0) {
            end++;
        }
        int digits = end - start;
        if (digits == 0) {
            throw new InvalidValueException(
                    "The text is not hex at character " + (from + 1) + ". Write bytes like 06 01 00 18.");
        }
        if (digits == 1) {
            bytes.write(HexFormat.fromHexDigit(text.charAt(start)));
        } else if (digits % 2 == 0) {
            bytes.writeBytes(HexFormat.of().parseHex(text, start, end));
        } else {
            throw new InvalidValueException(
                    "The hex at character " + (from + 1) + " has " + digits + " digits. Each byte takes two.");
        }
        return text.regionMatches(true, end, "h", 0, 1) ? end + 1 : end;
    }

    private static int prefixLength(String text, int at) {
        if (text.regionMatches(true, at, "0x", 0, 2) || text.regionMatches(true, at, "\\x", 0, 2)) {
            return 2;
        }
        return text.charAt(at) == '$' ? 1 : 0;
    }
}
