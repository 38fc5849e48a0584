package dev.panelwire.site.store;

import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.Tile;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Profile;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;

/** The YAML of a scene: features with their values and, under a dialect's name, any of that dialect's commands. */
public final class SceneFile {
    private static final String FORMAT = "1";
    private static final List<String> TILE_KEYS = List.of("columns", "rows", "position");

    private final DialectSet dialects;
    private final Problems problems;
    private Scene scene = Scene.empty();

    private SceneFile(DialectSet dialects, Problems problems) {
        this.dialects = dialects;
        this.problems = problems;
    }

    public static Scene read(Path file, DialectSet dialects) {
        return YamlFiles.read(file, (root, problems) -> {
            Node format = root.get("format")
                    .orElseThrow(() -> new Rejection(root.at(), "A scene starts with 'format: " + FORMAT + "'."));
            if (!format.is(FORMAT)) {
                throw new Rejection(
                        format.at(), "This version reads scenes of format " + FORMAT + ". Use a newer Panelwire.");
            }
            if (root.get("dialect").isPresent() && root.get("settings").isPresent()) {
                throw new Rejection(root.at(), "This is the backup of one dialect, which is restored and not applied.");
            }
            return read(root.without("format"), dialects, problems);
        });
    }

    /** Checks a scene's file, and returns its settings as they are written. */
    public static Map<String, Object> plain(Path file, DialectSet dialects) {
        read(file, dialects);
        Map<String, Object> settings = new LinkedHashMap<>();
        YamlFiles.peek(file)
                .without("format")
                .entries()
                .forEach(entry -> settings.put(entry.name(), entry.value().plain()));
        return settings;
    }

    /** Reads a scene that is a part of another file, and so has no format of its own. What is wrong goes to the problems. */
    public static Scene read(Node node, DialectSet dialects, Problems problems) {
        SceneFile reader = new SceneFile(dialects, problems);
        problems.attempt(() -> {
            if (node.mapping().entries().isEmpty()) {
                throw new Rejection(node.at(), "The scene has no setting. Give one, such as 'power: on'.");
            }
            node.entries().forEach(entry -> problems.attempt(() -> reader.add(entry)));
        });
        return reader.scene;
    }

    /** Writes a scene's features. */
    public static void write(Scene scene, Path file) {
        Map<String, Object> root = new LinkedHashMap<>(Map.of("format", FORMAT));
        scene.features()
                .forEach((feature, value) -> root.put(
                        FeatureText.name(feature), value instanceof Integer ? value + "%" : FeatureText.json(value)));
        YamlFiles.write(
                file,
                "Settings for any make. 'panelwire apply TARGET FILE' brings a display to them.",
                root,
                DumperOptions.FlowStyle.BLOCK);
    }

    public static boolean isScene(Path file) {
        return looksLikeOne(YamlFiles.peek(file));
    }

    /** Says what a file has that a new scene lacks. */
    public static Optional<String> lossIn(Path file, Scene scene) {
        List<String> lost = YamlFiles.peek(file).without("format").entries().stream()
                .map(Node.Entry::name)
                .filter(key -> FeatureText.named(key)
                        .filter(scene.features()::containsKey)
                        .isEmpty())
                .toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(file + " has " + String.join(", ", lost) + ", which the new one would not.");
    }

    static boolean looksLikeOne(Node.Mapping root) {
        return root.get("format").isPresent()
                && root.entries().stream()
                        .anyMatch(entry -> FeatureText.named(entry.name()).isPresent());
    }

    private void add(Node.Entry entry) {
        Feature feature = FeatureText.named(entry.name()).orElse(null);
        if (feature != null) {
            if (scene.features().containsKey(feature)) {
                throw new Rejection(entry.key().at(), FeatureText.name(feature) + " is given twice. Remove one.");
            }
            scene = YamlFiles.at(entry.value().at(), () -> scene.with(feature, valueOf(feature, entry.value())));
            return;
        }
        Dialect dialect = dialects.all().stream()
                .filter(known -> known.name().equalsIgnoreCase(entry.name()))
                .findFirst()
                .orElseThrow(() -> unknown(entry));
        if (entry.value().mapping().entries().isEmpty()) {
            throw new Rejection(entry.key().at(), dialect + " has no commands under it. Give some, or remove it.");
        }
        for (Node.Entry command : entry.value().entries()) {
            problems.attempt(() -> addCommand(dialect, command));
        }
    }

    private Rejection unknown(Node.Entry entry) {
        Optional<Dialect> having = dialects.all().stream()
                .filter(dialect -> dialect.commands().stream()
                        .anyMatch(command -> command.name().equals(entry.name())))
                .findFirst();
        List<String> keys = Stream.concat(
                        FeatureText.names().stream(), dialects.all().stream().map(Dialect::name))
                .toList();
        return new Rejection(
                entry.key().at(),
                having.map(dialect -> entry.name() + " is no feature of every make. Put it under its dialect, such as '"
                                + dialect + ":'.")
                        .orElseGet(() -> Suggestions.unknown("feature or dialect", entry.name(), keys)));
    }

    private Object valueOf(Feature feature, Node value) {
        if (feature == Feature.TILING && value instanceof Node.Mapping place) {
            if (!place.byName().keySet().equals(Set.copyOf(TILE_KEYS))) {
                throw SiteErrors.badInput("A tile has the keys " + String.join(", ", TILE_KEYS) + ".");
            }
            List<Integer> numbers = TILE_KEYS.stream()
                    .map(key -> Parsing.number(key, place.get(key).orElseThrow().text(), 1, 0xFFFF))
                    .toList();
            return Tile.of(numbers.get(0), numbers.get(1), numbers.get(2));
        }
        if (feature == Feature.INPUT) {
            requireKnownInput(value.text());
        }
        return value.text();
    }

    // A source that one make lacks is named for that display, but one that no make has is a slip.
    private void requireKnownInput(String source) {
        Set<String> known = new TreeSet<>();
        for (Dialect dialect : dialects.all()) {
            Field field = dialect.portable(Features.INPUT)
                    .flatMap(path -> dialect.command(path.command())
                            .set()
                            .flatMap(set -> set.layout().field(path.field())))
                    .orElse(null);
            try {
                if (field != null) {
                    field.parse(dialect.portableValue(Features.INPUT, source));
                    return;
                }
            } catch (InvalidValueException lacking) {
                Objects.requireNonNull(field).choices().forEach(choice -> known.add(choice.name()));
            }
        }
        throw SiteErrors.badInput(Suggestions.unknown("input", source, known));
    }

    private void addCommand(Dialect dialect, Node.Entry entry) {
        Command command = YamlFiles.at(entry.key().at(), () -> dialect.command(entry.name()));
        Operation<?, ?> set = YamlFiles.at(entry.key().at(), () -> Assignments.setOf(command));
        if (set.kind() == Operation.Kind.DO) {
            throw new Rejection(
                    entry.key().at(),
                    command + " is an action, and a scene holds only what a display can be found to have.");
        }
        if (entry.value().items().isEmpty()) {
            throw new Rejection(entry.key().at(), command + " has no values. Give some, or remove it.");
        }
        boolean pages = entry.value().items().stream().allMatch(Node.Mapping.class::isInstance);
        for (Node given : pages ? entry.value().items() : List.of(entry.value())) {
            problems.attempt(() -> scene = YamlFiles.at(given.at(), () -> {
                Map<String, Object> values = pages
                        ? YamlFiles.valuesIn(given)
                        : Assignments.parse(
                                command.name(),
                                set.layout().fields(),
                                List.of(String.join(",", YamlFiles.texts(given))),
                                Profile.ANY);
                check(dialect, command, values);
                return scene.with(dialect, command.name(), values);
            }));
        }
    }

    private static void check(Dialect dialect, Command command, Map<String, Object> values) {
        Addressing any = Addressing.UNKNOWN.withDialect(dialect);
        if (values.isEmpty()) {
            throw SiteErrors.badInput(command + " has no values. Give some, or remove it.");
        }
        if (Controls.of(any.offlineClient()).isRelative(command.name(), values)) {
            throw SiteErrors.badInput(
                    command
                            + ": a step or a toggle has another result each time. Give the value itself, or a share such as 25%.");
        }
        if (command.isDisruptive(values) && !command.isDisruptive()) {
            throw SiteErrors.badInput(
                    command + ": this value is an action, and a scene holds only what a display can be found to have.");
        }
        any.requireSomeKind(client -> Controls.of(client).check(command.name(), values));
    }
}
