package dev.panelwire.cli.watch;

import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws a table in the terminal's window. Java cannot tell its size, which may change, so {@code stty} is asked. */
final class Screen {
    private static final long FRESH_NANOS = 2_000_000_000L;
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3}) ([1-9]\\d{0,3})\\s*");

    private final Terminal terminal;
    private List<String> drawn = List.of();
    private int height = 24;
    private int width = 80;
    private long askedAt = System.nanoTime() - FRESH_NANOS;
    private boolean tellsSize = true;

    Screen(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Draws the lines that are given for the window's height. */
    void show(IntFunction<List<String>> table) {
        boolean stale = System.nanoTime() - askedAt >= FRESH_NANOS;
        if (stale) {
            askedAt = System.nanoTime();
            measure();
        }
        List<String> lines = table.apply(height).stream().map(this::cut).toList();
        // The shell may have written over an unchanged table, as after Ctrl-Z.
        if (stale || !lines.equals(drawn)) {
            terminal.draw(lines, drawn.isEmpty());
            drawn = lines;
        }
    }

    // The cut is marked, so that 30% cannot pass for 3.
    private String cut(String line) {
        if (Table.width(line) <= width) {
            return line;
        }
        StringBuilder kept = new StringBuilder();
        int room = width - 1;
        for (int character : line.codePoints().toArray()) {
            room -= Table.width(Character.toString(character));
            if (room >= 0) {
                kept.appendCodePoint(character);
            }
        }
        return kept + "…";
    }

    private void measure() {
        if (tellsSize) {
            Matcher size = SIZE.matcher(askSize());
            tellsSize = size.matches();
            if (tellsSize) {
                height = Integer.parseInt(size.group(1));
                width = Integer.parseInt(size.group(2));
            }
        }
    }

    private static String askSize() {
        try {
            Process stty = new ProcessBuilder("stty", "size")
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException noStty) {
            return "";
        }
    }
}
