package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code panelwire serve} in a process of its own, on a free port of loopback. */
final class ServeProcess implements AutoCloseable {
    final Process process;
    final String url;

    ServeProcess(Path file, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + file.getParent(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                file.toString(),
                "--listen",
                "127.0.0.1:0",
                "--every",
                "200ms"));
        command.addAll(List.of(options));
        Path log = file.resolveSibling("serve.log");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
        builder.environment().put("XDG_CACHE_HOME", file.getParent().toString());
        process = builder.start();
        url = process.inputReader().readLine();
        assertThat(url)
                .as("the first line, with stderr %s", Files.readString(log))
                .matches("https?://127\\.0\\.0\\.1:\\d+");
    }

    String get(String path) throws IOException {
        try (InputStream in = URI.create(url + path).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
