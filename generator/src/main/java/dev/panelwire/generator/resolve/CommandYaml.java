package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks into a command's YAML. It takes any shape, since what is malformed is reported when it is resolved. */
final class CommandYaml {
    static final List<String> OPERATIONS = List.of("get", "set", "do");
    static final List<String> PARTS = List.of("get", "set", "do", "report");
    static final List<String> ENUM_KEYS = List.of("enum", "named", "flags");

    private CommandYaml() {}

    /** Returns the command's own fields, then those of its parts. */
    static List<Node.Entry> fields(Node command) {
        return Stream.concat(Stream.of(command), PARTS.stream().flatMap(part -> command.get(part).stream()))
                .flatMap(owner -> owner.get("fields").stream())
                .flatMap(fields -> fields.entries().stream())
                .toList();
    }

    /** Returns the fields of the get, the set and the report, in that order. */
    static List<Collection<Node.Entry>> layouts(Node command) {
        Optional<Node> set = command.get("set").or(() -> command.get("do"));
        boolean reported = command.get("get").or(() -> command.get("report")).isPresent();
        return List.of(
                command.get("get")
                        .flatMap(get -> get.get("fields"))
                        .map(Node::entries)
                        .orElse(List.of()),
                set.isEmpty() ? List.of() : layout(command, set),
                reported ? layout(command, command.get("report")) : List.of());
    }

    /** Returns the names of the enums that the fields use. */
    static Set<String> enums(Node command) {
        return fields(command).stream()
                .flatMap(field -> ENUM_KEYS.stream().flatMap(key -> field.value().get(key).stream()))
                .filter(Node.Scalar.class::isInstance)
                .map(Node::text)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns whether a map has a switch that is on. */
    static boolean isOn(Node owner, String key) {
        return owner.get(key)
                .filter(flag -> new Problems().orElse(() -> Scalars.flag(flag), false))
                .isPresent();
    }

    private static Collection<Node.Entry> layout(Node command, Optional<Node> part) {
        return part.flatMap(own -> own.get("fields"))
                .or(() -> command.get("fields"))
                .map(Node::entries)
                .orElse(List.of());
    }
}
