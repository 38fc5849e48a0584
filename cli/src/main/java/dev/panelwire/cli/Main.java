package dev.panelwire.cli;

import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Runs the command with the process's own streams. */
public final class Main {
    private static final int SECONDS_TO_REPORT = 5;

    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] words) {
        Terminal terminal = Terminal.ofProcess();
        try {
            if (ServeLibraries.runIfNeeded(words)) {
                return;
            }
        } catch (SiteException missing) {
            terminal.complain(missing);
            System.exit(ExitStatus.of(missing).code());
        }
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> terminal.complain(SiteErrors.of(failure)));
        Thread command = Thread.currentThread();
        CountDownLatch ended = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> letReport(terminal, command, ended)));
        int status = new Panelwire(terminal, System.getenv()).run(words);
        ended.countDown();
        // After a signal the process is ending already, with the status that shells expect for it.
        if (!command.isInterrupted()) {
            System.exit(status);
        }
    }

    /** After Ctrl-C, holds the process until the command has said what it changed and what it did not. */
    private static void letReport(Terminal terminal, Thread command, CountDownLatch ended) {
        if (ended.getCount() == 0 || !terminal.reportsWhenInterrupted()) {
            return;
        }
        command.interrupt();
        try {
            if (!ended.await(SECONDS_TO_REPORT, TimeUnit.SECONDS)) {
                terminal.complain(List.of("Interrupted. Some displays may be changed and others not."));
            }
        } catch (InterruptedException endingAnyway) {
            Thread.currentThread().interrupt();
        }
    }
}
