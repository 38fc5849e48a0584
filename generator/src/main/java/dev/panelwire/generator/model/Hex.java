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

    /** Returns bytes in the form {@code 06 01 00}. */
    public static String bytes(List<Integer> bytes) {
        return bytes.stream().map(next -> code(next).substring(2)).collect(Collectors.joining(" "));
    }
}
