package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.text.Escapes;
import dev.panelwire.value.Hex;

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
        return Escapes.parse(
                text,
                ESCAPES,
                ESCAPED,
                at -> new InvalidValueException("The text has no byte at character " + at
                        + ". Write ASCII, with \\r, \\n, \\\\ or \\x02 for other bytes."));
    }
}
