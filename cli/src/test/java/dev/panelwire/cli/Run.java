package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command in this process, and what it printed. */
record Run(int status, String out, String err) {
    /** Runs a line that is split at spaces, where each {@code {}} stands for the next argument. */
    static Run of(String line, Object... arguments) {
        return withInput("", line, arguments);
    }

    static Run withInput(String input, String line, Object... arguments) {
        return run(input.getBytes(StandardCharsets.UTF_8), false, Map.of(), words(line, arguments));
    }

    static Run onTerminal(String typed, String line, Object... arguments) {
        return run(typed.getBytes(StandardCharsets.UTF_8), true, Map.of(), words(line, arguments));
    }

    static Run run(byte[] input, boolean interactive, Map<String, String> environment, String... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, () -> interactive);
        int status = new Panelwire(terminal, environment).run(words);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Run into(OutputStream out, String line, Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, () -> false);
        int status = new Panelwire(terminal, Map.of()).run(words(line, arguments));
        return new Run(status, "", err.toString(StandardCharsets.UTF_8));
    }

    static String[] words(String line, Object... arguments) {
        Iterator<Object> next = List.of(arguments).iterator();
        return Stream.of(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.contains("{}") ? word.replace("{}", next.next().toString()) : word)
                .toArray(String[]::new);
    }

    List<String> lines() {
        return out.lines().toList();
    }

    /** Returns the lines of a run that must have ended with status 0. */
    List<String> succeeded() {
        assertThat(status).as("status, with stderr %s", err).isZero();
        return lines();
    }

    /** Returns the error of a run that must have ended with a status, and with no result. */
    String failedWith(int expected) {
        assertThat(status).as("status, with stderr %s", err).isEqualTo(expected);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception", "unforeseen");
        return err;
    }

    static List<String> dialectNames() {
        return Dialects.all().stream().map(Dialect::name).toList();
    }
}
