package dev.panelwire.site.store;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads and writes this package's files. One that is written is whole or as it was, whatever fails. */
public final class YamlFiles {
    private YamlFiles() {}

    /** Refuses a place that cannot take a file, before the display is read. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw SiteErrors.badInput("Cannot write " + file + ": it is not a plain file. Give a file's name.");
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw SiteErrors.badInput("Cannot write " + file + ": its folder is missing or not writable.");
        }
    }

    /** Returns what a reader makes of a file, or fails with all the problems that it found. */
    static <T> T read(Path file, BiFunction<Node.Mapping, Problems, T> reader) {
        Problems problems = new Problems();
        try {
            List<T> whole = problems.each(
                    List.of(file),
                    path -> reader.apply(
                            YamlReader.read(path, path.toString(), problems).mapping(), problems));
            problems.throwIfAny();
            return whole.get(0);
        } catch (InvalidFileException found) {
            throw SiteErrors.badFile(found);
        }
    }

    /** Returns the keys of a file, whatever their values, or none if it has none or cannot be read. */
    static Node.Mapping peek(Path file) {
        Node.Mapping none = Node.Mapping.of(Location.of(file.toString()), List.of());
        Problems ignored = new Problems();
        try {
            return ignored.orElse(
                    () -> YamlReader.read(file, file.toString(), ignored).mapping(), none);
        } catch (InvalidFileException tooManyProblems) {
            return none;
        }
    }

    /** Runs a step whose failure is the fault of a place in a file. */
    static <T> T at(Location place, Supplier<T> step) {
        try {
            return step.get();
        } catch (PanelwireException | SiteException wrong) {
            throw new Rejection(place, String.valueOf(wrong.getMessage()));
        }
    }

    /** Returns the values of a command's fields. */
    static Map<String, Object> valuesIn(Node set) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Node.Entry field : set.mapping().entries()) {
            values.put(
                    field.name(),
                    field.value() instanceof Node.Sequence list
                            ? texts(list)
                            : field.value().text());
        }
        return values;
    }

    static List<String> texts(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    static void write(Path file, String remark, Map<String, Object> root, DumperOptions.FlowStyle style) {
        try {
            Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path part = real.resolveSibling(".panelwire-" + UUID.randomUUID() + ".part");
            try {
                Files.writeString(
                        part,
                        "# " + remark + "\n" + yaml(style).dump(asText(root)),
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.SYNC);
                if (Files.exists(real) && Files.getFileAttributeView(real, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(real));
                }
                Files.move(part, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException failure) {
            throw SiteErrors.ofFile("write", file, failure);
        }
    }

    // As in a spec, every scalar is the text that one sees, so on, 16:9 and 2.10 need no quotes.
    private static Object asText(Object value) {
        if (value instanceof Map<?, ?> members) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            members.forEach((key, member) -> copy.put(key, asText(member)));
            return copy;
        }
        return value instanceof List<?> items
                ? new ArrayList<>(items.stream().map(YamlFiles::asText).toList())
                : value.toString();
    }

    private static Yaml yaml(DumperOptions.FlowStyle style) {
        DumperOptions options = new DumperOptions();
        options.setWidth(120);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setDefaultFlowStyle(style);
        // YAML takes several other characters for line ends, and would fold them.
        options.setAllowUnicode(false);
        Representer escaping = new Representer(options) {
            {
                representers.put(
                        String.class,
                        data -> representScalar(
                                Tag.STR,
                                data.toString(),
                                data.toString().matches("[ -~]*+")
                                        ? DumperOptions.ScalarStyle.PLAIN
                                        : DumperOptions.ScalarStyle.DOUBLE_QUOTED));
            }
        };
        Resolver allText = new Resolver() {
            @Override
            protected void addImplicitResolvers() {}
        };
        LoaderOptions unused = new LoaderOptions();
        return new Yaml(new SafeConstructor(unused), escaping, options, unused, allText);
    }
}
