package dev.panelwire.generator.read;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the files that look like part of a spec but are not read, since a command in one would be lost. */
final class UnreadFiles {
    private static final int MOST_ENTRIES = 5000;
    private static final int DEEPEST = 8;
    private static final int FIRST_BYTES = 1 << 16;
    private static final Pattern BACKUP = Pattern.compile("(?is).*(~|#|\\.(bak|old|orig|off|disabled|swp|md|html))");
    private static final Pattern SPEC_KEY = Pattern.compile("(?m)^[^ -~\\t]*(commands|enums|format):");

    private final Problems problems;
    private int entries;

    UnreadFiles(Problems problems) {
        this.problems = problems;
    }

    /** Warns of such files in and below a folder, given the folders that are read, and of the file that was named. */
    void warn(Path root, List<Path> read, Path named) {
        search(root, read, named, 0);
    }

    /** Returns why a folder is no dialect, where one of its files shows that. */
    static Optional<String> misnamedHeader(Path folder) {
        List<Path> files = DialectSource.list(folder).stream()
                .filter(file -> Files.isRegularFile(file) && (hasYamlLikeEnding(file) || hasSpecKeys(file)))
                .toList();
        return files.stream()
                .filter(file -> files.size() == 1 || start(file).contains("format:"))
                .findFirst()
                .map(file -> "A dialect's main file must be named dialect.yaml, and this folder has "
                        + file.getFileName() + " instead. Rename it.");
    }

    private void search(Path folder, List<Path> read, Path named, int depth) {
        List<Path> yaml = read.contains(folder) ? DialectSource.yamlFiles(folder) : List.of();
        for (Path entry : new Problems().orElse(() -> DialectSource.list(folder), List.<Path>of())) {
            if (!read.contains(entry) && ++entries > MOST_ENTRIES) {
                return;
            }
            if (Files.isDirectory(entry)) {
                if (depth < DEEPEST && (read.contains(entry) || !Files.isSymbolicLink(entry))) {
                    search(entry, read, named, depth + 1);
                }
            } else if (!yaml.contains(entry) && (entry.equals(named) || looksLikeSpec(entry, read.contains(folder)))) {
                problems.warn(
                        Location.of(entry.toString()),
                        "This file is not read. "
                                + (read.contains(folder)
                                        ? "Only files that end in .yaml or .yml are, so rename or remove it."
                                        : "Only YAML beside a dialect.yaml is, so move or remove it."));
            }
        }
    }

    private static boolean looksLikeSpec(Path file, boolean inDialect) {
        return !BACKUP.matcher(file.getFileName().toString()).matches()
                && (hasYamlLikeEnding(file) || (inDialect && hasSpecKeys(file)));
    }

    private static boolean hasYamlLikeEnding(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        String ending = name.substring(name.lastIndexOf('.') + 1).strip();
        return ending.contains("y")
                && Suggestions.nearest(ending, List.of("yaml", "yml")).isPresent();
    }

    private static boolean hasSpecKeys(Path file) {
        return SPEC_KEY.matcher(start(file)).find();
    }

    // Without its NULs, ASCII reads the same in every encoding that a spec may have.
    private static String start(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(FIRST_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException unreadable) {
            return "";
        }
    }
}
