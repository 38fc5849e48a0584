package dev.panelwire.cli;

import dev.panelwire.cli.terminal.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Runs the command for tests in other packages, with no input and no terminal. */
public final class InProcess {
    private InProcess() {}

    /** Returns the exit status. */
    public static int run(List<String> words, Map<String, String> environment, OutputStream out, OutputStream err) {
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, () -> false);
        return new Panelwire(terminal, environment).run(words.toArray(String[]::new));
    }
}
