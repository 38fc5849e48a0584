package dev.panelwire.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Times whole processes. */
final class Launcher {
    private Launcher() {}

    /** Returns the time of {@code ./panelwire}, which must succeed and print some text. */
    static Figures.Measured millis(String expected, String... arguments) {
        List<String> command = new ArrayList<>(List.of("../panelwire"));
        command.addAll(List.of(arguments));
        return millis(expected, command);
    }

    static Figures.Measured millis(String expected, List<String> command) {
        return Figures.millis(() -> {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0 || !printed.contains(expected)) {
                throw new IOException(command + " failed, or did not print '" + expected + "':\n" + printed);
            }
        });
    }
}
