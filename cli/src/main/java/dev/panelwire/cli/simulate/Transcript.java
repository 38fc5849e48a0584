package dev.panelwire.cli.simulate;

import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/** Runs command lines, and prints each with its stdout and stderr as a shell would show them. */
final class Transcript {
    private static final String PROMPT = "$ panelwire ";
    private static final String ELLIPSIS = " ...";
    private static final int COLUMNS = 100;

    private final ToIntBiFunction<Terminal, String[]> commandLine;
    private final Terminal terminal;

    Transcript(ToIntBiFunction<Terminal, String[]> commandLine, Terminal terminal) {
        this.commandLine = commandLine;
        this.terminal = terminal;
    }

    void heading(String text) {
        terminal.print(List.of("", "# " + text));
    }

    /** Runs a line in which some words are placeholders for a temporary file or a simulator's address. */
    void run(String line, Map<String, String> placeholders, ExitStatus expected) {
        terminal.print(PROMPT + line);
        outputOf(line, placeholders, expected).forEach(output -> terminal.print(shortened(output)));
    }

    /** Runs lines that print one line each, and shows that beside them. */
    void runSideBySide(List<String> lines) {
        Table table = new Table();
        for (String line : lines) {
            table.add(PROMPT + line, "# " + String.join(" ", outputOf(line, Map.of(), ExitStatus.DONE)));
        }
        terminal.print(table.lines());
    }

    private List<String> outputOf(String line, Map<String, String> placeholders, ExitStatus expected) {
        String[] words = Stream.of(line.split(" "))
                .map(word -> placeholders.getOrDefault(word, word))
                .toArray(String[]::new);
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        int status =
                commandLine.applyAsInt(new Terminal(InputStream.nullInputStream(), both, both, () -> false), words);
        List<String> output = both.toString(StandardCharsets.UTF_8).lines().toList();
        if (status != expected.code()) {
            List<String> message = new ArrayList<>(output);
            message.add(0, "The demo's '" + line + "' ended with status " + status + ", not " + expected.code() + ":");
            throw SiteErrors.of(Kind.REFUSED, message);
        }
        return output;
    }

    // An error goes on with advice, which would push the rest off the screen.
    private static String shortened(String line) {
        if (line.length() <= COLUMNS) {
            return line;
        }
        int room = COLUMNS - ELLIPSIS.length();
        int sentenceEnd = line.lastIndexOf(". ", room - 1) + 1;
        return line.substring(0, sentenceEnd > 0 ? sentenceEnd : Math.max(0, line.lastIndexOf(' ', room))) + ELLIPSIS;
    }
}
