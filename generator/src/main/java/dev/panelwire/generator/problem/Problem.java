package dev.panelwire.generator.problem;

/** One fault in a spec. The message says what is wrong and what to do. */
public record Problem(Location at, String message) {
    private static final int SHOWN_AROUND_CARET = 100;

    /** Returns the problem as a compiler prints it: place and message, the source line, and a caret. */
    public String render() {
        String heading = printable(at + ": error: " + message);
        if (at.line() == 0) {
            return heading;
        }
        String line = at.lineText();
        int caret = Math.min(at.column() - 1, line.length());
        int from = Math.max(0, caret - SHOWN_AROUND_CARET);
        String shown = line.substring(from, Math.min(line.length(), caret + SHOWN_AROUND_CARET));
        return heading + "\n    " + printable(shown.replace('\t', ' ')) + "\n    " + " ".repeat(caret - from) + "^";
    }

    // A spec must not be able to steer the terminal.
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }
}
