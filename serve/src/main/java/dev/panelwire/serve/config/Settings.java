package dev.panelwire.serve.config;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.store.SceneFile;
import dev.panelwire.site.text.SecretFields;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.site.text.ValueText;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problem;
import dev.panelwire.yaml.Problems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A scene as it was written, so that it can be shown, stored and laid over another. Each setting has a key: the name of its feature,
 * or a dialect and one of its commands, as in {@code sicp-2.10/tone}.
 */
public record Settings(Map<String, Object> values) {
    public static final Settings NONE = new Settings(Map.of());

    /** As a value, it takes the setting out of those that it is laid over. */
    public static final String LEFT_ALONE = "";

    private static final String POWER = FeatureText.name(Feature.POWER);
    private static final Location NOWHERE = Location.of("");

    /** Reads and checks a scene of a site file. */
    static Settings read(Node node, DialectSet dialects, Problems problems) {
        SceneFile.read(node, dialects, problems);
        Map<String, Object> values = new LinkedHashMap<>();
        for (Node.Entry entry : node.entries()) {
            Optional<Feature> feature = FeatureText.named(entry.name());
            if (feature.isPresent()) {
                values.put(FeatureText.name(feature.get()), entry.value().plain());
            } else {
                entry.value()
                        .entries()
                        .forEach(command -> values.put(
                                keyOf(entry.name(), command.name()),
                                command.value().plain()));
            }
        }
        return new Settings(values);
    }

    /** Reads and checks a scene that came as JSON. */
    public static Settings of(Map<String, ?> json, DialectSet dialects) {
        Problems problems = new Problems();
        try {
            Settings settings = read(nodeOf(json), dialects, problems);
            problems.throwIfAny();
            return settings;
        } catch (InvalidFileException wrong) {
            throw SiteErrors.of(
                    SiteException.Kind.BAD_INPUT,
                    wrong.problems().stream().map(Problem::message).limit(10).toList());
        }
    }

    public static String keyOf(String dialect, String command) {
        return (dialect + "/" + command.replace('_', '-')).toLowerCase(Locale.ROOT);
    }

    /** Returns these with the settings of a later scene in their place. */
    public Settings under(Settings later) {
        Map<String, Object> merged = new LinkedHashMap<>(values);
        merged.putAll(later.values);
        return new Settings(merged);
    }

    public Settings only(Predicate<String> keys) {
        Map<String, Object> some = new LinkedHashMap<>(values);
        some.keySet().removeIf(keys.negate());
        return new Settings(some);
    }

    /** Returns those that can be sent: none that is left alone, and beside a power-off nothing, since standby takes no settings. */
    public Settings inForce() {
        Map<String, Object> left = new LinkedHashMap<>(values);
        left.values().removeIf(LEFT_ALONE::equals);
        if (power().equals(Optional.of(false))) {
            left.keySet().retainAll(Set.of(POWER));
        }
        return new Settings(left);
    }

    public Optional<Boolean> power() {
        return Optional.ofNullable(values.get(POWER))
                .filter(value -> !value.equals(LEFT_ALONE))
                .map(value -> (Boolean)
                        Scene.empty().with(Feature.POWER, value).features().get(Feature.POWER));
    }

    public Scene toScene(DialectSet dialects) {
        Problems problems = new Problems();
        Scene scene = SceneFile.read(nodeOf(toJson()), dialects, problems);
        if (!problems.errors().isEmpty()) {
            throw SiteErrors.badInput(problems.errors().get(0).message());
        }
        return scene;
    }

    /** Returns the scene in the form in which it is written. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        Map<String, Map<String, Object>> byDialect = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            String[] parts = key.split("/", 2);
            if (parts.length == 1) {
                json.put(key, value);
            } else {
                byDialect
                        .computeIfAbsent(parts[0], dialect -> new LinkedHashMap<>())
                        .put(parts[1], value);
            }
        });
        json.putAll(byDialect);
        return json;
    }

    /** Returns whether it sets a password or a PIN. */
    public boolean hasSecret(DialectSet dialects) {
        return values.keySet().stream()
                .map(key -> key.split("/", 2))
                .anyMatch(parts ->
                        parts.length > 1 && hasSecret(dialects.named(parts[0]).command(parts[1])));
    }

    /** Returns whether a command sets or reports a password or a PIN. */
    public static boolean hasSecret(Command command) {
        return command.operations().stream()
                .flatMap(operation -> Stream.concat(Stream.of(operation.layout()), operation.report().stream()))
                .flatMap(layout -> layout.fields().stream())
                .anyMatch(field -> SecretFields.isSecret(field.name()));
    }

    @Override
    public String toString() {
        return ValueText.assignments(values);
    }

    private static Node nodeOf(Object value) {
        if (value instanceof Map<?, ?> members) {
            return Node.Mapping.of(
                    NOWHERE,
                    members.entrySet().stream()
                            .map(member -> new Node.Entry(
                                    new Node.Scalar(NOWHERE, member.getKey().toString()), nodeOf(member.getValue())))
                            .toList());
        }
        return value instanceof List<?> items
                ? new Node.Sequence(
                        NOWHERE, items.stream().map(Settings::nodeOf).toList())
                : new Node.Scalar(NOWHERE, textOf(value));
    }

    /** Returns a single value of JSON as a person would type it. Some programs write every number with a fraction. */
    public static String textOf(Object value) {
        return value instanceof Double ? value.toString().replaceFirst("\\.0$", "") : value.toString();
    }
}
