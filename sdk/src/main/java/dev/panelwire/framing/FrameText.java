package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import java.io.ByteArrayOutputStream;

/** The frames of a text protocol as people read and type them, with escapes for what cannot be seen. */
final class FrameText {
    private static final String ESCAPES = "rn\\";
    private static final String ESCAPED = "\r\n\\";

    private FrameText() {}

    static String format(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte next : bytes) {
            int escape = ESCAPED.indexOf(next);
            if (escape >= 0) {
                text.append('\\').append(ESCAPES.charAt(escape));
            } else if (next >= ' ' && next <= '~') {
                text.append((char) next);
            } else {
                text.append("\\x").append(Hex.format(new byte[] {next}));
            }
        }
        return text.toString();
    }

    static byte[] parse(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            int escape = at + 1 < text.length() ? ESCAPES.indexOf(text.charAt(at + 1)) : -1;
            if (next != '\\' && next < 0x80) {
                bytes.write(next);
                at++;
            } else if (next == '\\' && escape >= 0) {
                bytes.write(ESCAPED.charAt(escape));
                at += 2;
            } else if (text.substring(at, Math.min(at + 4, text.length())).matches("\\\\x\\p{XDigit}{2}")) {
                bytes.write(Integer.parseInt(text.substring(at + 2, at + 4), 16));
                at += 4;
            } else {
                throw new InvalidValueException("The text has no byte at character " + (at + 1)
                        + ". Write ASCII, with \\r, \\n, \\\\ or \\x02 for other bytes.");
            }
        }
        return bytes.toByteArray();
    }
}
