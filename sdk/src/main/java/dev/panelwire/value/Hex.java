package dev.panelwire.value;

import dev.panelwire.error.InvalidValueException;
import java.io.ByteArrayOutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes as people read and paste them. */
public final class Hex {
    private static final String DIGITS = "0123456789ABCDEF";
    private static final String SEPARATORS = ",;:-\"'[]{}()<>\u00A0\uFEFF";
    private static final String[] PREFIXES = {"0x", "\\x", "x", "&h", "$", "%", "#"};
    // What a debugger or source code has around the bytes. Some of these words would pass for hex.
    private static final Pattern WORDS =
            Pattern.compile("(?i)<Buffer|Buffer\\.from|new byte ?\\[\\]|\\(byte\\)|bytes\\.fromhex|bytearray|bytes");

    private Hex() {}

    /** Returns bytes in the form {@code 06 01 00 18 01 1E}. */
    public static String format(byte[] bytes) {
        StringBuilder text = new StringBuilder(3 * bytes.length);
        for (byte next : bytes) {
            if (text.length() > 0) {
                text.append(' ');
            }
            text.append(DIGITS.charAt((next >> 4) & 0xF)).append(DIGITS.charAt(next & 0xF));
        }
        return text.toString();
    }

    /** Returns a code in the form {@code 0x1E}, with as many whole bytes as it needs. */
    public static String code(int code) {
        String digits = Integer.toHexString(code).toUpperCase(Locale.ROOT);
        return (digits.length() % 2 == 0 ? "0x" : "0x0") + digits;
    }

    /**
     * Reads bytes in any usual notation: {@code 06 01}, {@code 0601}, {@code 0x06,0x01}, {@code \x06\x01},
     * {@code $06}, {@code 06h}, {@code %06}, {@code &H06}, {@code <06>}, {@code <Buffer 06 01>} or {@code b'\x06D'}.
     *
     * @throws InvalidValueException if the text is not hex
     */
    public static byte[] parse(String text) {
        Optional<String> literal = BytesLiteral.contentOf(text);
        if (literal.isPresent() && !literal.get().matches("[\\p{XDigit} ]*")) {
            return BytesLiteral.parse(literal.get());
        }
        StringBuilder digits = new StringBuilder(literal.orElse(text));
        // Blanks keep the positions that an error names.
        for (Matcher word = WORDS.matcher(digits.toString()); word.find(); ) {
            for (int at = word.start(); at < word.end(); at++) {
                digits.setCharAt(at, ' ');
            }
        }
        return parseDigits(digits.toString());
    }

    private static byte[] parseDigits(String text) {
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
        // In x00x18, which is what a shell leaves of \x00\x18, "0x" is no prefix.
        boolean bare = text.regionMatches(true, from, "x", 0, 1);
        while (end < text.length() && digitAt(text, end) >= 0 && (bare || prefixLength(text, end) == 0)) {
            end++;
        }
        int digits = end - start;
        if (digits == 0) {
            throw new InvalidValueException(
                    "The text is not hex at character " + (from + 1) + ". Write bytes like 06 01 00 18.");
        }
        if (digits == 1) {
            bytes.write(digitAt(text, start));
        } else if (digits % 2 == 0) {
            for (int at = start; at < end; at += 2) {
                bytes.write((digitAt(text, at) << 4) | digitAt(text, at + 1));
            }
        } else {
            throw new InvalidValueException(
                    "The hex at character " + (from + 1) + " has " + digits + " digits. Each byte takes two.");
        }
        return text.regionMatches(true, end, "h", 0, 1) ? end + 1 : end;
    }

    /** Returns the value of an ASCII hex digit, or -1. */
    private static int digitAt(String text, int at) {
        return text.charAt(at) > 'f' ? -1 : Character.digit(text.charAt(at), 16);
    }

    private static int prefixLength(String text, int at) {
        for (String prefix : PREFIXES) {
            if (text.regionMatches(true, at, prefix, 0, prefix.length())) {
                return prefix.length();
            }
        }
        return 0;
    }
}
