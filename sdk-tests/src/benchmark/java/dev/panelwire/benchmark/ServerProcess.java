package dev.panelwire.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** {@code panelwire serve} in a heap of 256 MB, with the flags of its launcher. */
final class ServerProcess implements AutoCloseable {
    final String url;
    private final Path folder = Files.createTempDirectory("panelwire-benchmark");
    private final Process process;

    ServerProcess(List<String> rows, String yaml) throws IOException {
        Files.writeString(folder.resolve("site.csv"), "name,target,dialect,room\n" + String.join("\n", rows));
        Path file = Files.writeString(folder.resolve("site.yaml"), "format: 1\ninventory: site.csv\n" + yaml);
        process = new ProcessBuilder(
                        Jvm.JAVA,
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "../cli/target/panelwire.jar",
                        "serve",
                        file.toString(),
                        "--listen",
                        "127.0.0.1:0")
                .redirectError(folder.resolve("log").toFile())
                .start();
        url = Objects.requireNonNull(
                process.inputReader().readLine(), "The server did not start. See " + folder.resolve("log"));
    }

    /** Counts the entries of one of the process's folders in /proc: task for its threads, and fd for its descriptors. */
    long count(String part) throws IOException {
        try (Stream<Path> entries = Files.list(Path.of("/proc", String.valueOf(process.pid()), part))) {
            return entries.count();
        }
    }

    /** Collects its garbage, and returns the kilobytes that are left. */
    long liveHeap() throws IOException {
        Process jcmd = new ProcessBuilder(
                        Jvm.JAVA.replaceFirst("java$", "jcmd"), String.valueOf(process.pid()), "GC.class_histogram")
                .start();
        String total = jcmd.inputReader()
                .lines()
                .filter(line -> line.startsWith("Total"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(total.split(" +", -1)[2]) / 1024;
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
