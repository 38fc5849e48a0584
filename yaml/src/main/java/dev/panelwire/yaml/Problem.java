package dev.panelwire.yaml;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One fault in a file. The message says what is wrong and what to do.
 *
 * @param other the second place, where the fault is that two do not go together
 */
public record Problem(
        Location at,
        String message,
        Severity severity,
        @Nullable Location other) {
    private static final int SHOWN_AROUND_CARET = 100;

    /** Whether a file with the problem still loads. */
    public enum Severity {
        /** It does not. */
        ERROR,
        /** It does, but probably does not say what was meant. */
        WARNING
    }

    /** Makes an error. */
    public Problem(Location at, String message) {
        this(at, message, Severity.ERROR, null);
    }

    /** Returns the problem as a compiler prints it: place and message, the source line, and a caret. */
    public String render() {
        String heading = printable(at + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message);
        if (at.line() == 0) {
            return heading;
        }
        String line = at.lineText();
        int caret = Math.min(at.column() - 1, line.length());
        int from = Math.max(0, caret - SHOWN_AROUND_CARET);
        String shown = line.substring(from, Math.min(line.length(), caret + SHOWN_AROUND_CARET));
        return heading + "\n    " + printable(shown.replace('\t', ' ')) + "\n    " + " ".repeat(caret - from) + "^";
    }

    // A file must not be able to steer the terminal.
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }
}
