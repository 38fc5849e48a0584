package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns where a child, in saying one thing, drops others that it inherits, unless it says {@code replace: true}. */
final class OverrideWarnings {
    private static final String IF_MEANT = " If the replacement is meant, add replace: true.";
    private static final List<String> SAFEGUARDS = List.of("disruptive", "transient", "placement");
    private static final List<String> ENCODING_KEYS = List.of(
            "scale",
            "offset",
            "bytes",
            "order",
            "encoding",
            "bits",
            "packed",
            "keep",
            "named",
            "platforms",
            "versions");

    private final Map<String, Layer.DeclaredEnum> enums;
    private final Map<String, Layer.DeclaredCommand> commands;
    private final Problems problems;

    /** Takes note of what is inherited, before a layer is laid over it. */
    OverrideWarnings(
            Map<String, Layer.DeclaredEnum> enums, Map<String, Layer.DeclaredCommand> commands, Problems problems) {
        this.enums = new LinkedHashMap<>(enums);
        this.commands = new LinkedHashMap<>(commands);
        this.problems = problems;
    }

    /** Returns the values to which a child gives another code. */
    static List<Node.Entry> recoded(Node inherited, Node own) {
        return own.entries().stream()
                .filter(value -> !value.value().is(Inheritance.REMOVED))
                .filter(value -> inherited
                        .get(value.name())
                        .filter(old -> !code(old).equals(code(value.value())))
                        .isPresent())
                .toList();
    }

    /** Returns the code of a value in either form, as a number if it is one. */
    static Object code(Node value) {
        Node code = value.get("code").orElse(value);
        return new Problems().<Object>orElse(() -> Scalars.integer(code, 0, Scalars.LARGEST), code.content());
    }

    void ofPlatforms(Node inherited, Node own) {
        for (Node.Entry platform : own.get("platforms").map(Node::entries).orElse(List.of())) {
            Set<String> lost = models(inherited.get("platforms").flatMap(all -> all.get(platform.name())));
            lost.removeAll(models(Optional.of(platform.value())));
            if (!lost.isEmpty() && !platform.value().is(Inheritance.REMOVED) && !isMeant(platform.value())) {
                problems.warn(
                        platform.key().at(),
                        "This replaces the inherited platform whole, and drops its models " + Suggestions.listed(lost)
                                + ". List them too." + IF_MEANT);
            }
        }
    }

    void ofLayer(Layer layer, Map<String, Layer.DeclaredCommand> merged, Map<String, Layer.DeclaredEnum> mergedEnums) {
        layer.commands.forEach((name, own) -> {
            Layer.DeclaredCommand inherited = commands.get(name);
            Layer.DeclaredCommand result = merged.get(name);
            if (inherited != null && result != null && !isMeant(own.entry().value())) {
                ofCommand(own.entry(), inherited.entry().value(), result.entry().value(), layer);
                // A field that is added again is moved on purpose.
                if (own.entry().value().get(FieldEdits.ADD).isEmpty()) {
                    LayoutChanges changes = new LayoutChanges(enums, mergedEnums);
                    for (String change : changes.between(
                            inherited.entry().value(), result.entry().value())) {
                        problems.warn(
                                own.entry().key().at(),
                                "This " + change + " in the inherited " + name + "." + IF_MEANT);
                    }
                }
            }
        });
        Set<String> usedHere = layer.commands.values().stream()
                .flatMap(command -> CommandYaml.enums(command.entry().value()).stream())
                .collect(Collectors.toSet());
        layer.enums.forEach((name, own) -> {
            Layer.DeclaredEnum inherited = enums.get(name);
            if (inherited != null && !own.inline() && usedHere.contains(name)) {
                ofSharedEnum(own.entry(), inherited.entry().value(), layer);
            }
        });
    }

    private void ofCommand(Node.Entry own, Node inherited, Node result, Layer layer) {
        boolean whole = Inheritance.replacesWhole(own.value());
        List<String> lost = new ArrayList<>();
        Set<String> fields = new LinkedHashSet<>();
        Set<String> keys = new LinkedHashSet<>();
        if (whole
                || !CommandYaml.fields(own.value()).isEmpty()
                || own.value().get("fields").filter(Node::isEmpty).isPresent()) {
            compareFields(inherited, result, fields, keys);
            own.value()
                    .get(FieldEdits.CHANGE)
                    .ifPresent(edits -> edits.entries().forEach(edit -> fields.remove(edit.name())));
        }
        if (!fields.isEmpty()) {
            lost.add((fields.size() == 1 ? "the field " : "the fields ") + Suggestions.listed(fields));
        }
        lost.addAll(keys);
        if (whole) {
            Stream.concat(
                            Stream.of("get", "set", "do", "rules")
                                    .filter(key -> inherited.get(key).isPresent()),
                            SAFEGUARDS.stream().filter(key -> CommandYaml.isOn(inherited, key)))
                    .filter(key -> result.get(key).isEmpty())
                    .forEach(key -> lost.add("'" + key + "'"));
        } else if (result.get("rules").isPresent()) {
            List<Object> kept = result.get("rules").get().items().stream()
                    .map(Node::content)
                    .toList();
            if (inherited.get("rules").stream()
                    .flatMap(rules -> rules.items().stream())
                    .anyMatch(rule -> !kept.contains(rule.content()))) {
                lost.add("its rules");
            }
        }
        String advice = advice(whole, !fields.isEmpty() || !keys.isEmpty(), inherited);
        for (String name : CommandYaml.enums(result)) {
            List<String> values = lostValues(layer.enums.get(name), own.name());
            if (!values.isEmpty()) {
                lost.add(Suggestions.listed(values) + " of the enum " + name);
                advice += " To add a value, give it under enums: {" + name + ": {...}}.";
            }
        }
        if (!lost.isEmpty()) {
            problems.warn(
                    own.key().at(),
                    (whole
                                    ? "With a code, this replaces the inherited " + own.name() + " whole, and drops "
                                    : "This replaces what " + own.name() + " inherits, and drops ")
                            + String.join(", ", lost)
                            + (result.get("fields").isEmpty()
                                            && !fields.isEmpty()
                                            && CommandYaml.fields(result).isEmpty()
                                    ? ", so it sends no data."
                                    : ".")
                            + advice
                            + IF_MEANT);
        }
    }

    private static String advice(boolean whole, boolean aboutFields, Node inherited) {
        List<Node.Entry> fields = CommandYaml.fields(inherited);
        return (whole ? " To change only the keys given, add replace: false." : "")
                + (aboutFields
                        ? " To add a field, write " + FieldEdits.ADD + ": {NAME: {after: "
                                + fields.get(fields.size() - 1).name() + ", ...}}, and to change one, "
                                + FieldEdits.CHANGE + "."
                        : "");
    }

    private static void compareFields(Node inherited, Node result, Set<String> fields, Set<String> keys) {
        List<Collection<Node.Entry>> before = CommandYaml.layouts(inherited);
        List<Collection<Node.Entry>> after = CommandYaml.layouts(result);
        Set<String> anywhere =
                CommandYaml.fields(result).stream().map(Node.Entry::name).collect(Collectors.toSet());
        for (int role = 0; role < before.size(); role++) {
            Node now = Node.Mapping.of(result.at(), after.get(role));
            for (Node.Entry field : before.get(role)) {
                Node kept = now.get(field.name()).orElse(null);
                if (kept != null) {
                    ENCODING_KEYS.stream()
                            .filter(key -> field.value().get(key).isPresent()
                                    && kept.get(key).isEmpty())
                            .forEach(key -> keys.add("the '" + key + "' of " + field.name()));
                } else if (!now.entries().isEmpty() || !anywhere.contains(field.name())) {
                    fields.add(field.name());
                }
            }
        }
    }

    private List<String> lostValues(Layer.@Nullable DeclaredEnum own, String command) {
        Layer.DeclaredEnum inherited =
                own == null ? null : enums.get(own.entry().name());
        if (own == null
                || inherited == null
                || !own.command().equals(command)
                || !inherited.command().equals(command)) {
            return List.of();
        }
        return inherited.entry().value().entries().stream()
                .map(Node.Entry::name)
                .filter(name -> own.entry().value().get(name).isEmpty())
                .toList();
    }

    // An enum that was written for the child's own commands may have met an inherited one of its name by chance.
    private void ofSharedEnum(Node.Entry own, Node inherited, Layer layer) {
        List<String> users = commands.values().stream()
                .map(Layer.DeclaredCommand::entry)
                .filter(command -> !layer.commands.containsKey(command.name()))
                .filter(command -> CommandYaml.enums(command.value()).contains(own.name()))
                .map(Node.Entry::name)
                .toList();
        for (Node.Entry value : recoded(inherited, own.value())) {
            if (!users.isEmpty() && !isMeant(value.value())) {
                problems.warn(
                        value.key().at(),
                        own.name() + " is inherited, so this also changes the code of '" + value.name() + "' in "
                                + Suggestions.listed(users) + ". If yours is another enum, rename it. If that is meant,"
                                + " write {code: ..., replace: true}.");
            }
        }
    }

    private boolean isMeant(Node own) {
        return problems.orElse(() -> Inheritance.replace(own).orElse(false), true);
    }

    private static Set<String> models(Optional<Node> platform) {
        return platform.flatMap(keys -> keys.get("models")).stream()
                .flatMap(models -> models.items().stream())
                .map(model -> model.content().toString())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
