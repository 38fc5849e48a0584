package dev.panelwire.text;

import java.io.ByteArrayOutputStream;
import java.util.function.IntFunction;

/** Reads bytes from ASCII text in which a backslash starts an escape. */
public final class Escapes {
    private Escapes() {}

    /**
     * Returns the bytes of a text, in which {@code \x06} is a byte in hex.
     *
     * @param letters what else may follow a backslash
     * @param meanings the character that each of those stands for
     * @param noByteAt the error for a place in the text, counted from 1
     */
    public static byte[] parse(String text, String letters, String meanings, IntFunction<RuntimeException> noByteAt) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            int escape = at + 1 < text.length() ? letters.indexOf(text.charAt(at + 1)) : -1;
            if (next != '\\' && next < 0x80) {
                bytes.write(next);
                at++;
            } else if (next == '\\' && escape >= 0) {
                bytes.write(meanings.charAt(escape));
                at += 2;
            } else if (text.substring(at, Math.min(at + 4, text.length())).matches("\\\\x\\p{XDigit}{2}")) {
                bytes.write(Integer.parseInt(text.substring(at + 2, at + 4), 16));
                at += 4;
            } else {
                throw noByteAt.apply(at + 1);
            }
        }
        return bytes.toByteArray();
    }
}
