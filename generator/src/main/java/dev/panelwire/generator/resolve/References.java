package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.FieldState;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.generator.model.Rule;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the short forms in which a spec points at other fields and commands. Validation checks that they exist. */
final class References {
    private References() {}

    /** Reads {@code COMMAND.FIELD argument=value...}, or {@code COMMAND argument=value...} if no field is wanted. */
    static Reference path(Node node, boolean withField, @Nullable Condition when) {
        String[] words = node.text().strip().split("\\s+", -1);
        String[] names = words[0].split("\\.", -1);
        Map<String, String> arguments = new LinkedHashMap<>();
        boolean wellFormed = names.length == (withField ? 2 : 1) && !names[names.length - 1].isEmpty();
        for (int i = 1; i < words.length; i++) {
            String[] pair = words[i].split("=", -1);
            wellFormed &= pair.length == 2 && arguments.put(pair[0], pair[1]) == null;
        }
        if (!wellFormed) {
            throw new Rejection(
                    node.at(),
                    "Write this like " + (withField ? "volume.speaker" : "power")
                            + ", followed by any arguments of the get as item=model.");
        }
        return new Reference(
                node.at(), names[0], withField ? names[1] : "", Collections.unmodifiableMap(arguments), when, null);
    }

    /** Reads a list of paths, or a map from each path to its condition. */
    static List<Reference> paths(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().map(References::conditionalPath).toList();
        }
        return node.items().stream().map(item -> path(item, true, null)).toList();
    }

    // Alone, 'matching' is a condition on a field of that name.
    private static Reference conditionalPath(Node.Entry entry) {
        Map<String, Node.Entry> tests =
                new LinkedHashMap<>(entry.value().mapping().byName());
        Node.Entry matching = tests.size() > 1 ? tests.remove("matching") : null;
        Reference path = path(
                entry.key(),
                true,
                tests.isEmpty()
                        ? null
                        : condition(new Node.Mapping(entry.value().at(), tests)));
        return matching == null
                ? path
                : new Reference(
                        path.at(),
                        path.command(),
                        path.field(),
                        path.arguments(),
                        path.when(),
                        matching.value().text());
    }

    /** Reads a field's name, or a map from one field to its values. */
    static Condition condition(Node node) {
        if (node instanceof Node.Scalar) {
            return new Condition(node.at(), node.text(), List.of());
        }
        List<Node.Entry> entries = List.copyOf(node.mapping().entries());
        if (entries.size() != 1 || entries.get(0).value().items().isEmpty()) {
            throw new Rejection(node.at(), "A condition is on one field. Write it like {source: [vga, dvi-d]}.");
        }
        Node.Entry test = entries.get(0);
        return new Condition(
                test.key().at(),
                test.name(),
                test.value().items().stream().map(Node::text).distinct().toList());
    }

    /** Reads a map from each path to its values. */
    static List<FieldState> states(Node node, Problems problems) {
        return problems.each(
                node.mapping().entries(), entry -> new FieldState(path(entry.key(), true, null), values(entry)));
    }

    /** Reads an entry's value, or its list of at least one. */
    static List<String> values(Node.Entry entry) {
        if (entry.value().items().isEmpty()) {
            throw new Rejection(entry.key().at(), "'" + entry.name() + "' has no values. List them, like [off, low].");
        }
        return entry.value().items().stream().map(Node::text).distinct().toList();
    }

    static Rule rule(Node node, Problems problems) {
        Node chain = node;
        Condition when = null;
        if (node instanceof Node.Mapping) {
            CheckedMapping keys = CheckedMapping.of(node, Keys.RULE, problems);
            when = keys.get("when").map(References::condition).orElse(null);
            List<String> kinds = Stream.of("require", "date", "never", "only-last")
                    .filter(keys::has)
                    .toList();
            if (kinds.size() != 1) {
                throw keys.missing(node.at(), "A rule has exactly one of: require, date, never, only-last.");
            }
            chain = keys.required(kinds.get(0), "");
            if (keys.has("date")) {
                return dateRule(chain, when);
            }
            if (!keys.has("require")) {
                Condition test = condition(chain.mapping());
                return new Rule(
                        test.at(),
                        keys.has("never") ? Rule.Kind.NEVER : Rule.Kind.ONLY_LAST,
                        List.of(test.field()),
                        test.values(),
                        when);
            }
        }
        List<String> terms =
                Arrays.stream(chain.text().split("<=", -1)).map(String::strip).toList();
        if (terms.size() < 2 || terms.size() > 10 || terms.contains("")) {
            throw new Rejection(
                    chain.at(), "A rule is two to ten fields or numbers joined by <=, like minimum <= maximum.");
        }
        Location at = chain.at();
        return new Rule(
                at,
                Rule.Kind.ORDER,
                terms.stream()
                        .map(term -> Rule.isNumber(term)
                                ? String.valueOf(Scalars.integer(at, term, -Scalars.LARGEST, Scalars.LARGEST))
                                : term)
                        .toList(),
                List.of(),
                when);
    }

    private static Rule dateRule(Node fields, @Nullable Condition when) {
        List<String> terms = fields.items().stream().map(Scalars::name).toList();
        if (terms.size() < 2 || terms.size() > 3) {
            throw new Rejection(
                    fields.at(), "Name the fields of the day, the month and any year, like date: [day, month].");
        }
        return new Rule(fields.at(), Rule.Kind.DATE, terms, List.of(), when);
    }
}
