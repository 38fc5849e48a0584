package dev.panelwire.cli.manual;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a page shows as printed. An ellipsis stands for any text in its line or, alone, for any lines. Spacing is free. */
record ShownOutput(String text) {
    boolean matches(String printed) {
        String pattern = lines(text)
                .map(line -> line.equals("…")
                        ? "(?s:.*\n)?"
                        : Stream.of(line.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".*")) + "\n")
                .collect(Collectors.joining());
        return lines(printed)
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .matches(pattern);
    }

    void check(String printed) {
        if (!matches(printed)) {
            throw new AssertionError("The page shows:\n" + text + "\nbut this was printed:\n" + printed);
        }
    }

    private static Stream<String> lines(String text) {
        return text.lines().map(line -> line.strip().replaceAll("\\s+", " ")).filter(line -> !line.isEmpty());
    }
}
