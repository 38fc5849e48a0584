package dev.panelwire.generator.read;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The files of one dialect as they were written.
 *
 * @param header the content of {@code dialect.yaml}
 * @param topics the other files by their names without the ending
 * @param whole whether every file could be read
 */
public record DialectSource(Node.Mapping header, SortedMap<String, Node.Mapping> topics, boolean whole) {
    private static final int MAX_FILES = 500;
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_NODES = 600_000;

    /** Returns the name that the dialect gives itself, or nothing if it gives none. */
    public String name() {
        return header.get("name").orElse(null) instanceof Node.Scalar name ? name.text() : "";
    }

    /** Returns the content of every file. */
    public List<Node.Mapping> files() {
        return Stream.concat(Stream.of(header), topics.values().stream()).toList();
    }

    /** Returns whether another has the same content, comments and layout aside. */
    public boolean saysTheSameAs(DialectSource other) {
        return files().stream()
                .map(Node::content)
                .toList()
                .equals(other.files().stream().map(Node::content).toList());
    }

    static boolean isDialect(Path folder) {
        return Files.isDirectory(folder)
                && yamlFiles(folder).stream().anyMatch(file -> stem(file).equals("dialect"));
    }

    /** Reads a folder, which errors call by {@code name}. */
    static DialectSource read(Path folder, String name, Problems problems) {
        List<Path> files = yamlFiles(folder);
        if (files.size() > MAX_FILES) {
            throw new Rejection(Location.of(name), "The dialect has more than the limit of " + MAX_FILES + " files.");
        }
        if (files.stream().mapToLong(DialectSource::size).sum() > MAX_BYTES) {
            throw new Rejection(Location.of(name), "The dialect's files are larger than the limit of 4 MiB in all.");
        }
        int[] nodes = {0};
        SortedMap<String, Node.Mapping> topics = new TreeMap<>();
        boolean whole = true;
        for (Path file : list(folder)) {
            if (file.getFileName().toString().matches("(?is).+\\.ya?ml\\.txt")) {
                whole = false;
                problems.add(Location.of(file.toString()), "An editor has added .txt to this name. Take it off.");
            }
        }
        for (Path file : files) {
            String fileName =
                    (name.isEmpty() ? "" : name + folder.getFileSystem().getSeparator()) + file.getFileName();
            whole &= problems.attempt(() -> {
                Node.Mapping other = topics.putIfAbsent(
                        stem(file), YamlReader.read(file, fileName, problems).mapping());
                nodes[0] += other != null ? 0 : count(Objects.requireNonNull(topics.get(stem(file))));
                if (other != null) {
                    throw new Rejection(
                            Location.of(fileName),
                            "This has the same name as " + other.at().file() + ". Rename one.");
                }
            });
            if (nodes[0] > MAX_NODES) {
                throw new Rejection(
                        Location.of(name), "The dialect has more than the limit of " + MAX_NODES + " nodes in all.");
            }
        }
        Node.Mapping header = topics.remove("dialect");
        if (header == null) {
            throw Rejection.alreadyReported();
        }
        return new DialectSource(header, Collections.unmodifiableSortedMap(topics), whole);
    }

    /** Reads a dialect that is one file, whatever its name. */
    static DialectSource readAlone(Path file, Problems problems) {
        return new DialectSource(
                YamlReader.read(file, file.toString(), problems).mapping(), Collections.emptySortedMap(), true);
    }

    /** Returns a folder's entries in a fixed order, without the hidden ones that editors and file managers leave. */
    static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new Rejection(Location.of(folder.toString()), "The folder cannot be read (" + failure + ").");
        }
    }

    static List<Path> yamlFiles(Path folder) {
        return list(folder).stream()
                .filter(file -> file.getFileName().toString().matches("(?is).+\\.ya?ml") && Files.isRegularFile(file))
                .toList();
    }

    // A file that is too large by itself, or cannot be read, is named when it is read.
    private static long size(Path file) {
        try {
            return Math.min(Files.size(file), YamlReader.MAX_BYTES);
        } catch (IOException unreadable) {
            return 0;
        }
    }

    private static int count(Node node) {
        return node instanceof Node.Sequence
                ? 1 + node.items().stream().mapToInt(DialectSource::count).sum()
                : 1
                        + node.entries().stream()
                                .mapToInt(entry -> 1 + count(entry.value()))
                                .sum();
    }

    private static String stem(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.lastIndexOf('.')).toLowerCase(Locale.ROOT);
    }
}
