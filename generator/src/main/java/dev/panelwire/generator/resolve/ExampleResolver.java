package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Resolves examples. An inherited one that no longer fits its command is dropped without a word. */
final class ExampleResolver {
    private static final List<String> ACTIONS = List.of("get", "set", "report", "echo", "status");

    private ExampleResolver() {}

    static List<Example> ofCommand(List<Node> nodes, Command command, Scope scope) {
        return each(nodes, scope, node -> {
            CheckedMapping keys = CheckedMapping.of(node, Keys.EXAMPLE, scope.problems);
            List<String> given = ACTIONS.stream().filter(keys::has).toList();
            if (given.size() != 1) {
                throw keys.missing(node.at(), "An example has exactly one of: " + String.join(", ", ACTIONS) + ".");
            }
            String word = given.get(0);
            Example.Action action = Example.Action.valueOf(word.toUpperCase(Locale.ROOT));
            if (action == Example.Action.STATUS) {
                return status(node, keys, scope);
            }
            Layout layout = command.layout(action.role())
                    .orElseThrow(() -> new Rejection(
                            keys.keyAt(word),
                            command.name() + " has no " + word + ". Remove the example, or add the code."));
            return example(node, keys, action, values(keys.entries(word), layout), scope);
        });
    }

    static List<Example> ofStatuses(List<Node> nodes, Scope scope) {
        return each(
                nodes,
                scope,
                node -> status(node, CheckedMapping.of(node, Keys.STATUS_EXAMPLE, scope.problems), scope));
    }

    private static Example status(Node node, CheckedMapping keys, Scope scope) {
        String status = scope.statusOfExample(keys.required("status", "ack"));
        return example(node, keys, Example.Action.STATUS, Map.of("status", status), scope);
    }

    private static List<Example> each(List<Node> nodes, Scope scope, Function<Node, Example> resolver) {
        return nodes.stream()
                .flatMap(node -> (scope.isInherited(node) ? new Problems() : scope.problems)
                        .each(List.of(node), resolver).stream())
                .filter(example -> !example.inherited() || example.decodeOnly().isEmpty())
                .toList();
    }

    private static Example example(
            Node node, CheckedMapping keys, Example.Action action, Map<String, Object> values, Scope scope) {
        Node frame = keys.required("frame", "06 01 00 18 01 1E");
        if (scope.codes.faulty()) {
            throw Rejection.alreadyReported();
        }
        return new Example(
                frame.at(),
                action,
                values,
                frame(frame, scope.codes),
                new Profile(scope.platforms(keys.list("platforms")), scope.version(keys, "protocol")),
                keys.prose("doc"),
                keys.prose("decode-only"),
                scope.isInherited(node));
    }

    private static Map<String, Object> values(Collection<Node.Entry> entries, Layout layout) {
        List<String> names = layout.values().stream().map(Field::name).toList();
        Map<String, Object> values = new LinkedHashMap<>();
        for (Node.Entry entry : entries) {
            Field field =
                    layout.field(Scalars.oneOf(entry.key(), "field", names)).orElseThrow();
            values.put(field.name(), ValueReader.ofExample(field, entry.value()));
        }
        return Collections.unmodifiableMap(values);
    }

    private static List<Integer> frame(Node node, Codes codes) {
        if (codes.format() != null && codes.format().isText()) {
            return Scalars.textBytes(node);
        }
        return Scalars.hexBytes(node, "the frame like 06 01 00 18 01 1E");
    }
}
