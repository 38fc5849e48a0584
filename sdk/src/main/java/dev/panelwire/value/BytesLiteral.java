package dev.panelwire.value;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.text.Escapes;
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
        return Escapes.parse(
                content,
                ESCAPES,
                ESCAPED,
                at -> new InvalidValueException(
                        "The text in quotes has no byte at its character " + at + ". Write it like b'\\x06\\x01'."));
    }
}
