package dev.panelwire.cli.terminal;

import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.Printable;
import dev.panelwire.site.text.SiteErrors;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** The three standard streams, in UTF-8. Results go to stdout and all else to stderr. It is thread-safe. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\u001B[K";
    private static final String ERASE_BELOW = "\u001B[J";
    private static final String CLEAR_SCREEN = "\u001B[2J";
    private static final String HOME = "\u001B[H";
    private static final String NO_WRAP = "\u001B[?7l";
    private static final String WRAP = "\u001B[?7h";

    private final InputLines in;
    private final OutputStream out;
    private final OutputStream err;
    private final BooleanSupplier interactive;
    private boolean showsProgress;
    private volatile boolean reportsWhenInterrupted;
    private volatile boolean asking;
    private volatile boolean unread;

    public Terminal(InputStream in, OutputStream out, OutputStream err, BooleanSupplier interactive) {
        this.in = new InputLines(in);
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** Returns the process's own. {@code System.out} would hide a closed pipe. */
    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Terminal::hasConsole);
    }

    public InputLines input() {
        return in;
    }

    /** Prints one line of the result. If nobody reads it any more it is dropped, and the work goes on to its own exit status. */
    public synchronized void print(String line) {
        writeResult(Printable.of(line) + "\n");
    }

    /** Returns whether a person is watching, on a terminal that can move its cursor. */
    public boolean canDraw() {
        String kind = System.getenv("TERM");
        // The older console of Windows shows the codes as text.
        boolean olderConsole = System.getProperty("os.name").startsWith("Windows")
                && kind == null
                && System.getenv("WT_SESSION") == null;
        return isInteractive() && !"dumb".equals(kind) && !olderConsole;
    }

    /** Replaces what the screen shows, with lines that fit it. It leaves no mode that a kill would keep. */
    public synchronized void draw(List<String> lines, boolean first) {
        StringBuilder screen = new StringBuilder(first ? CLEAR_SCREEN : "").append(HOME + NO_WRAP);
        lines.forEach(
                line -> screen.append(ERASE_LINE).append(Printable.of(line)).append('\n'));
        writeResult(screen.append(WRAP + ERASE_BELOW).toString());
    }

    /** Returns whether the reader of the results has gone, so that a command which only prints may end. */
    public boolean isUnread() {
        return unread;
    }

    private void writeResult(String text) {
        endProgress();
        if (unread) {
            return;
        }
        try {
            write(out, text);
        } catch (IOException failure) {
            boolean closedPipe = String.valueOf(failure.getMessage())
                    .toLowerCase(Locale.ROOT)
                    .contains("pipe");
            if (!closedPipe) {
                throw SiteErrors.ofFile("write", "the output", failure);
            }
            unread = true;
        }
    }

    public void print(List<String> lines) {
        for (String line : lines) {
            print(line);
        }
    }

    /** Prints maps, lists, numbers, booleans and text as one line of JSON. */
    public void printJson(Object value) {
        print(Json.write(value));
    }

    /** Prints a line that is no part of the result. */
    public synchronized void note(String line) {
        endProgress();
        writeError(Printable.of(line) + "\n");
    }

    /** Prints a warning about a place in a file or, if that is empty, about the command line. */
    public void warn(String place, String warning) {
        note((place.isEmpty() ? "panelwire" : place) + ": warning: " + Remedies.withOptions(warning));
    }

    /** Asks that Ctrl-C interrupt the command and let it say how far it got, where it would otherwise just end. */
    public void reportWhenInterrupted() {
        reportsWhenInterrupted = true;
    }

    public boolean reportsWhenInterrupted() {
        return reportsWhenInterrupted && !asking;
    }

    /** Prints an error, with the option that would get past it. */
    public void complain(SiteException failure) {
        complain(Remedies.linesOf(failure));
    }

    /** Prints an error. */
    public synchronized void complain(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            // Editors and CI find a problem by the place that starts its line.
            boolean placed = lines.get(i).contains(": error: ") || lines.get(i).contains(": warning: ");
            note(i == 0 && !placed ? "panelwire: " + lines.get(i) : lines.get(i));
        }
    }

    /** Shows a line that the next output replaces, if a person is watching. */
    public synchronized void progress(String line) {
        if (isInteractive()) {
            writeError(ERASE_LINE + Printable.of(line));
            showsProgress = true;
        }
    }

    public boolean isInteractive() {
        return interactive.getAsBoolean();
    }

    /** Asks a question, and returns whether the answer is yes. */
    public synchronized boolean confirm(String question) {
        endProgress();
        writeError(Printable.of(question) + " [y/N] ");
        asking = true;
        try {
            return in.next().orElse("").strip().matches("(?i)y(es)?");
        } finally {
            asking = false;
        }
    }

    /** Returns a line from stdin. A person is asked for it, and does not see it echoed. */
    public synchronized String askSecret(String prompt) {
        endProgress();
        asking = true;
        try {
            if (isInteractive() && hasConsole()) {
                char[] typed = Objects.requireNonNull(System.console()).readPassword("%s", prompt);
                return typed == null ? "" : new String(typed);
            }
            // Java has no console where stdout is redirected, though a person may be typing.
            boolean silenced = stty("-echo");
            writeError(silenced || isInteractive() ? prompt : "");
            try {
                return in.next().orElse("").strip();
            } finally {
                writeError(silenced && stty("echo") ? "\n" : "");
            }
        } finally {
            asking = false;
        }
    }

    private void endProgress() {
        if (showsProgress) {
            showsProgress = false;
            writeError(ERASE_LINE);
        }
    }

    private void writeError(String text) {
        try {
            write(err, text);
        } catch (IOException nowhereLeftToSayIt) {
            showsProgress = false;
        }
    }

    /** Returns whether stdin is a terminal that has taken the setting. */
    private static boolean stty(String setting) {
        try {
            return new ProcessBuilder("stty", setting)
                            .redirectInput(ProcessBuilder.Redirect.INHERIT)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noSuchProgram) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static void write(OutputStream stream, String text) throws IOException {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
        stream.flush();
    }

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 have a console for pipes too, and a method to tell.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
