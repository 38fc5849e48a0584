package dev.panelwire.generator.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Codes and frames as the manuals write them. */
public final class Hex {
    private Hex() {}

    /** Returns a code in the form {@code 0x1E}, with as many whole bytes as it needs. */
    public static String code(int code) {
        String digits = String.format(Locale.ROOT, "%X", code);
        return "0x" + "0".repeat(digits.length() % 2) + digits;
    }

    /** Returns bytes as text, in the form {@code ka 01 ff\r}. What would end a span of Markdown is escaped too. */
    public static String text(List<Integer> bytes) {
        return bytes.stream()
                .map(next -> switch (next) {
                    case (int) '\r' -> "\\r";
                    case (int) '\n' -> "\\n";
                    case (int) '\\' -> "\\\\";
                    default ->
                        next < ' ' || next > '~' || next == '`' || next == '|'
                                ? "\\x" + code(next).substring(2)
                                : Character.toString(next);
                })
                .collect(Collectors.joining());
    }

    /** Returns bytes in the form {@code 06 01 00}. */
    public static String bytes(List<Integer> bytes) {
        return bytes.stream().map(next -> code(next).substring(2)).collect(Collectors.joining(" "));
    }
}
