package dev.panelwire.compatibility;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An earlier release, and where the script has put what belongs to it. */
record Release(String version) {
    static List<Release> all() throws IOException {
        return Files.readAllLines(Path.of("releases.txt")).stream()
                .filter(line -> line.matches("\\d.*"))
                .map(line -> new Release(line.split(" ")[0]))
                .toList();
    }

    static List<Release> withFixtures() throws IOException {
        return all().stream()
                .filter(release -> Files.exists(release.fixtures()))
                .toList();
    }

    /** Returns the files in a folder and below it, or none if it is missing. */
    static List<Path> filesIn(Path folder) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Build build() {
        return new Build(version, work().resolve("source"));
    }

    Path fixtures() {
        return Path.of("fixtures", version).toAbsolutePath();
    }

    /** Returns the names of its users' projects: the examples, and {@code fixtures}. */
    List<String> projects() throws IOException {
        try (Stream<Path> folders = Files.list(work().resolve("original"))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    /** Returns a project as this release built it. */
    Path original(String project) {
        return work().resolve("original").resolve(project);
    }

    /** Returns a project as today's plugin and SDK built it. */
    Path upgraded(String project) {
        return work().resolve("upgraded").resolve(project);
    }

    private Path work() {
        return Build.TODAY.tree().resolve("target/compatibility").resolve(version);
    }

    @Override
    public String toString() {
        return version;
    }
}
