package dev.panelwire.generator.read;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The dialects of one run, and the parents that they can extend. */
public final class DialectSources {
    private final Problems problems;
    private final SortedMap<String, DialectSource> own = new TreeMap<>();
    private final Map<String, DialectSource> parents = new HashMap<>();
    private final Map<String, DialectSource> builtIns = new HashMap<>();
    private List<String> builtInNames = List.of();
    private final List<Path> neighbours = new ArrayList<>();
    private Supplier<List<Path>> libraries = List::of;
    private boolean whole = true;

    private DialectSources(Problems problems) {
        this.problems = problems;
    }

    /** Reads the dialect in each folder, or those in its subfolders. */
    public static DialectSources in(List<Path> paths, Supplier<List<Path>> libraries, Problems problems) {
        DialectSources sources = new DialectSources(problems);
        sources.libraries = libraries;
        for (Path path : paths) {
            if (!problems.attempt(
                    () -> sources.find(Files.isRegularFile(path) ? path.resolveSibling("") : path, path))) {
                sources.whole = false;
            }
        }
        return sources;
    }

    /** Reads the dialects of the spec jar. */
    public static DialectSources published(Problems problems) {
        DialectSources sources = new DialectSources(problems);
        PublishedDialects.names().forEach(name -> sources.add(() -> PublishedDialects.read(name, problems)));
        return sources;
    }

    /** Lets the dialects of some more paths be extended. */
    public void addParents(List<Path> paths) {
        DialectSources others = in(paths, libraries, problems);
        parents.putAll(others.own);
        neighbours.addAll(others.neighbours);
        whole &= others.whole;
    }

    /** Returns the dialects that were asked for, sorted by name. */
    public List<DialectSource> own() {
        return List.copyOf(own.values());
    }

    /** Returns the dialect that an {@code extends} names, and rejects an unknown one. */
    public DialectSource parent(Node name) {
        DialectSource source = own.get(name.text());
        return source != null ? source : parents.computeIfAbsent(name.text(), unused -> readParent(name));
    }

    /** Returns the dialect of the spec jar that has a name, whatever else has that name. */
    public Optional<DialectSource> builtIn(String name) {
        return builtInNames().contains(name)
                ? Optional.of(builtIns.computeIfAbsent(name, unused -> PublishedDialects.read(name, problems)))
                : Optional.empty();
    }

    /** Returns whether a place is in the spec jar. */
    public static boolean isBuiltIn(Location at) {
        return at.file().startsWith(PublishedDialects.PREFIX);
    }

    /** Returns the names of the dialects of the spec jar. */
    public List<String> builtInNames() {
        if (builtInNames.isEmpty()) {
            builtInNames = PublishedDialects.names();
        }
        return builtInNames;
    }

    private DialectSource readParent(Node name) {
        if (name.text().matches("[a-z][a-z0-9.-]{0,99}")) {
            for (Path beside : neighbours) {
                Path folder = beside.resolve(name.text());
                if (DialectSource.isDialect(folder)) {
                    return DialectSource.read(folder, folder.toString(), problems);
                }
            }
            Optional<DialectSource> inLibrary = LibraryDialects.read(name.text(), libraries.get(), problems);
            if (inLibrary.isPresent()) {
                return inLibrary.get();
            }
        }
        Set<String> known = new TreeSet<>(builtInNames());
        if (known.contains(name.text())) {
            return builtIn(name.text()).orElseThrow();
        }
        known.addAll(own.keySet());
        known.addAll(parents.keySet());
        String advice = Suggestions.nearest(name.text(), known).isPresent()
                ? ""
                : " A parent of your own must be in a neighbouring folder of its name or in a dependency's jar, or be"
                        + " given to the command with --spec.";
        throw whole
                ? new Rejection(name.at(), Suggestions.unknown("parent dialect", name.text(), known) + advice)
                : Rejection.alreadyReported();
    }

    private void find(Path root, Path named) {
        Location at = Location.of(root.toString());
        if (!Files.isDirectory(root)) {
            throw new Rejection(at, "There is no such folder. Give the one that holds dialect.yaml.");
        }
        boolean single = DialectSource.isDialect(root);
        if (!single && Files.isRegularFile(named) && named.toString().matches("(?is).+\\.ya?ml")) {
            neighbours.add(root);
            add(() -> DialectSource.readAlone(named, problems));
            return;
        }
        List<Path> folders = single
                ? List.of(root)
                : DialectSource.list(root).stream()
                        .filter(DialectSource::isDialect)
                        .toList();
        if (folders.isEmpty()) {
            for (Path folder : Stream.concat(
                            Stream.of(root), DialectSource.list(root).stream().filter(Files::isDirectory))
                    .toList()) {
                Optional<String> cause = UnreadFiles.misnamedHeader(folder);
                if (cause.isPresent()) {
                    throw new Rejection(Location.of(folder.toString()), cause.get());
                }
            }
            throw new Rejection(at, "Neither this folder nor one directly in it has a dialect.yaml. Add one.");
        }
        if (single) {
            Optional.ofNullable(root.toAbsolutePath().normalize().getParent()).ifPresent(neighbours::add);
        }
        folders.forEach(folder -> add(() -> DialectSource.read(folder, folder.toString(), problems)));
        new UnreadFiles(problems).warn(root, folders, named);
        // A command in a file that nothing reads would be lost without a word.
        Stream.concat(Stream.of(root), DialectSource.list(root).stream().filter(Files::isDirectory))
                .filter(folder -> !folders.contains(folder))
                .flatMap(folder -> DialectSource.yamlFiles(folder).stream())
                .forEach(stray -> problems.add(
                        Location.of(stray.toString()),
                        "This file belongs to no dialect. Put it beside a dialect.yaml."));
    }

    private void add(Supplier<DialectSource> reader) {
        whole &= problems.attempt(() -> {
            DialectSource source = reader.get();
            DialectSource other = own.putIfAbsent(source.name(), source);
            // Two paths may lead to one dialect, as a folder and a file in it do.
            if (other != null && !fileOf(other).equals(fileOf(source))) {
                throw new Rejection(
                        source.header().get("name").orElse(source.header()).at(),
                        other.header().at().file() + " has the same dialect name. Rename one.");
            }
        });
    }

    private static Path fileOf(DialectSource source) {
        return Path.of(source.header().at().file()).toAbsolutePath().normalize();
    }
}
