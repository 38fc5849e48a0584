package dev.panelwire.generator.output;

import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Copies dialects' YAML among a project's resources, so that a project which depends on it can extend them. */
public final class YamlOutput {
    /** Where a jar has a folder for each of its dialects. */
    public static final String FOLDER = "META-INF/panelwire/sources";

    // The YAML is copied byte for byte, so the mark has a file of its own.
    private static final String MARK_FILE = "generated.txt";

    private YamlOutput() {}

    /** Makes the resources hold these dialects, and no other of the spec folder {@code source}. */
    public static void write(List<Dialect> dialects, String source, Path resources) throws IOException {
        String mark = new OutputFolder(resources, source).mark();
        Map<Path, Path> originals = new HashMap<>();
        for (Dialect dialect : dialects) {
            Path folder = resources.resolve(FOLDER).resolve(dialect.name());
            OutputFolder.replace(folder.resolve(MARK_FILE), mark);
            originals.put(folder.resolve(MARK_FILE), folder.resolve(MARK_FILE));
            filesOf(dialect).forEach((name, file) -> originals.put(folder.resolve(name), file));
        }
        delete(resources, mark::equals, file -> !originals.containsKey(file));
        for (Map.Entry<Path, Path> file : originals.entrySet()) {
            byte[] content = Files.readAllBytes(file.getValue());
            if (!Files.exists(file.getKey()) || !Arrays.equals(content, Files.readAllBytes(file.getKey()))) {
                Files.write(file.getKey(), content);
            }
        }
    }

    /** Deletes some files of the dialects that have some marks. */
    static void delete(Path resources, Predicate<String> marks, Predicate<Path> files) throws IOException {
        for (Path folder : list(resources.resolve(FOLDER))) {
            if (Files.exists(folder.resolve(MARK_FILE)) && marks.test(Files.readString(folder.resolve(MARK_FILE)))) {
                for (Path file : list(folder).stream().filter(files).toList()) {
                    Files.delete(file);
                }
                if (list(folder).isEmpty()) {
                    Files.delete(folder);
                }
            }
        }
    }

    private static Map<String, Path> filesOf(Dialect dialect) throws IOException {
        Path header = Path.of(dialect.at().file()).toAbsolutePath();
        if (!header.getFileName().toString().matches("(?i)dialect\\.ya?ml")) {
            return Map.of("dialect.yaml", header);
        }
        Map<String, Path> files = new HashMap<>();
        for (Path file : list(header.resolveSibling(""))) {
            if (file.getFileName().toString().matches("(?is)[^.].*\\.ya?ml") && Files.isRegularFile(file)) {
                files.put(file.getFileName().toString(), file);
            }
        }
        return files;
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
