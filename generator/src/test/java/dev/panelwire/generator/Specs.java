package dev.panelwire.generator;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Loads specs that a test writes. */
final class Specs {
    /** The least that a dialect of its own needs. */
    static final String HEADER = """
            format: 1
            name: acme
            framing: sicp
            link: {port: 5000}
            """;

    private Specs() {}

    static Path write(Path folder, String file, String text) {
        try {
            Files.createDirectories(folder.resolve(file).getParent());
            return Files.writeString(folder.resolve(file), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes a folder's dialect.yaml, and loads the folder. */
    static Dialect load(Path folder, String text) {
        write(folder, "dialect.yaml", text);
        return SpecLoader.load(folder).get(0);
    }

    /** Returns the problems of a folder, which are none if it loads. */
    static List<Problem> problems(Path folder) {
        try {
            SpecLoader.load(folder);
            return List.of();
        } catch (InvalidFileException rejected) {
            return rejected.problems();
        }
    }

    static Field field(Dialect dialect, String command, Layout.Role role, String name) {
        return dialect.command(command)
                .flatMap(found -> found.layout(role))
                .flatMap(layout -> layout.field(name))
                .orElseThrow();
    }

    /** Returns every file below a folder, in a fixed order. */
    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
