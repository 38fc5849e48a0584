package dev.panelwire.value;

import dev.panelwire.error.InvalidValueException;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Python's {@code b'\x06D'}, in which a printable character stands for itself. */
final class BytesLiteral {
    // A shell takes the quotes off, so they may be missing.
    private static final Pattern LITERAL =
            Pattern.compile("(?:bytearray\\()?b(['\"])(.*)\\1\\)?|b(\\\\.*)", Pattern.DOTALL);
    private static final String ESCAPES = "0tnr\\'\"";
    private static final String ESCAPED = "\0\t\n\r\\'\"";

    private BytesLiteral() {}

    /** Returns what stands between the quotes, if the text is such a literal. */
    static Optional<String> contentOf(String text) {
        Matcher literal = LITERAL.matcher(text.trim());
        return literal.matches() ? Optional.of(literal.group(literal.group(1) == null ? 3 : 2)) : Optional.empty();
    }

    static byte[] parse(String content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < content.length()) {
            char next = content.charAt(at);
            int escape = at + 1 < content.length() ? ESCAPES.indexOf(content.charAt(at + 1)) : -1;
            if (next != '\\' && next < 0x80) {
                bytes.write(next);
                at++;
            } else if (next == '\\' && escape >= 0) {
                bytes.write(ESCAPED.charAt(escape));
                at += 2;
            } else if (content.substring(at, Math.min(at + 4, content.length())).matches("\\\\x\\p{XDigit}{2}")) {
                bytes.write(Integer.parseInt(content.substring(at + 2, at + 4), 16));
                at += 4;
            } else {
                throw new InvalidValueException("The text in quotes has no byte at its character " + (at + 1)
                        + ". Write it like b'\\x06\\x01'.");
            }
        }
        return bytes.toByteArray();
    }
}
