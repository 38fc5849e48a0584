package dev.panelwire.cli.discovery;

import dev.panelwire.cli.terminal.Terminal;
import java.util.function.Supplier;

/** Shows how far a long job is: in place on a terminal, and otherwise as a line now and then. */
final class Progress {
    private static final long REDRAW_NANOS = 100_000_000L;

    // Java sees no terminal once stdout goes to a file, which is where an inventory mostly goes.
    private static final long LINE_NANOS = 3_000_000_000L;

    private final Terminal terminal;
    private final boolean interactive;
    private long shownAt = System.nanoTime();

    Progress(Terminal terminal) {
        this.terminal = terminal;
        interactive = terminal.isInteractive();
    }

    void show(Supplier<String> line) {
        if (System.nanoTime() - shownAt < (interactive ? REDRAW_NANOS : LINE_NANOS)) {
            return;
        }
        shownAt = System.nanoTime();
        if (interactive) {
            terminal.progress(line.get());
        } else {
            terminal.note(line.get());
        }
    }

    static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
