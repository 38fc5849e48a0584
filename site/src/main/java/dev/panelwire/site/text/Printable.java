package dev.panelwire.site.text;

import java.util.HexFormat;

/** Makes text safe to show. The escapes are JSON's, so a line of JSON keeps its meaning. */
public final class Printable {
    private Printable() {}

    public static String of(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            for (char unit : Character.toChars(character)) {
                if (steers(character)) {
                    safe.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(unit));
                } else {
                    safe.append(unit);
                }
            }
            at += Character.charCount(character);
        }
        return safe.toString();
    }

    private static boolean steers(int character) {
        int type = Character.getType(character);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }
}
