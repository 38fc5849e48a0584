package dev.panelwire.cli;

import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.cli.terminal.Terminal;

/** Runs the command with the process's own streams. */
public final class Main {
    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] words) {
        Terminal terminal = Terminal.ofProcess();
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> terminal.complain(Failure.of(failure).lines()));
        System.exit(new Panelwire(terminal, System.getenv()).run(words));
    }
}
