package dev.panelwire.generator.resolve;

import dev.panelwire.generator.problem.Problems;
import dev.panelwire.generator.problem.Rejection;
import dev.panelwire.generator.problem.Suggestions;
import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.generator.read.DialectSources;
import dev.panelwire.generator.read.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dialect's YAML laid over that of its ancestors, before any of it is given a meaning. */
final class Inheritance {
    private static final int FORMAT = 1;
    private static final int MAX_ANCESTORS = 16;
    private static final String REMOVED = "removed";
    private static final List<String> NOT_INHERITED =
            List.of("format", "name", "title", "doc", "extends", "detect", "errata");
    private static final List<String> MERGED_BY_KEY = List.of("link", "platforms", "portable");

    final Map<String, Layer.DeclaredEnum> enums = new LinkedHashMap<>();
    final Map<String, Layer.DeclaredCommand> commands = new LinkedHashMap<>();
    final Map<String, String> topicDocs = new LinkedHashMap<>();
    Node.Mapping header;

    /** Whether every file could be read. If not, a name may be unknown only because its file is missing. */
    boolean whole = true;

    /** The same for the keys of {@code dialect.yaml}. */
    boolean headerIsWhole = true;

    private final Problems problems;

    Inheritance(DialectSource source, DialectSources sources, Problems problems) {
        this.problems = problems;
        header = new Node.Mapping(source.header().at(), Map.of());
        lineage(source, sources).forEach(this::layOver);
    }

    /** Returns a dialect's ancestors and itself, the oldest first. */
    private static Deque<DialectSource> lineage(DialectSource source, DialectSources sources) {
        Deque<DialectSource> lineage = new ArrayDeque<>();
        List<String> names = new ArrayList<>();
        DialectSource next = source;
        while (true) {
            checkFormat(next.header());
            lineage.addFirst(next);
            names.add(next.name());
            Node parent = next.header().get("extends").orElse(null);
            if (parent == null) {
                return lineage;
            }
            if (names.contains(parent.text())) {
                throw new Rejection(
                        parent.at(),
                        "'extends' forms a cycle: " + String.join(" -> ", names) + " -> " + parent.text()
                                + ". Extend another dialect, or give this one a name of its own.");
            }
            if (names.size() > MAX_ANCESTORS) {
                throw new Rejection(
                        parent.at(), source.name() + " has more than the limit of " + MAX_ANCESTORS + " ancestors.");
            }
            next = sources.parent(parent);
        }
    }

    // Checked before anything else, since a newer format's keys would otherwise all be errors.
    private static void checkFormat(Node.Mapping header) {
        Node format = header.get("format")
                .orElseThrow(() ->
                        new Rejection(header.at(), "'format' is missing. Start the file with format: " + FORMAT + "."));
        if (Scalars.integer(format, 1, Scalars.LARGEST) > FORMAT) {
            throw new Rejection(
                    format.at(),
                    "Format " + format.text() + " is newer than this generator, which reads format " + FORMAT
                            + ". Upgrade Panelwire.");
        }
    }

    private void layOver(DialectSource source) {
        Layer layer = new Layer(source, problems);
        whole &= source.whole() && layer.whole;
        header = overlayHeader(source.header());
        layer.topicDocs.forEach((topic, doc) -> topicDocs.merge(topic, doc, (old, own) -> own.isEmpty() ? old : own));
        commands.replaceAll((name, command) -> withoutErrata(command));
        layer.enums.forEach((name, declared) -> problems.attempt(() -> enums.put(name, overlayEnum(declared))));
        layer.commands.values().forEach(declared -> problems.attempt(() -> overlayCommand(declared)));
    }

    private Node.Mapping overlayHeader(Node.Mapping own) {
        Map<String, Node.Entry> merged = new LinkedHashMap<>(header.byName());
        merged.keySet().removeAll(NOT_INHERITED);
        for (Node.Entry entry : own.entries()) {
            if (MERGED_BY_KEY.contains(entry.name())) {
                headerIsWhole &=
                        problems.attempt(() -> merged.put(entry.name(), overlay(merged.get(entry.name()), entry)));
            } else if (entry.name().equals("group-off") && entry.value().is(REMOVED)) {
                merged.remove(entry.name());
            } else {
                headerIsWhole &= Keys.DIALECT.names().contains(entry.name());
                merged.put(entry.name(), entry);
            }
        }
        return new Node.Mapping(own.at(), merged);
    }

    private Layer.DeclaredEnum overlayEnum(Layer.DeclaredEnum own) {
        Layer.DeclaredEnum inherited = enums.get(own.entry().name());
        if (inherited != null && own.inline() && !inherited.inline()) {
            problems.add(
                    own.entry().key().at(),
                    "This inline enum is named '" + own.entry().name() + "', and would replace the shared one at "
                            + inherited.entry().key().at() + ". Use that by name, or rename the field.");
            return inherited;
        }
        if (inherited == null || own.inline()) {
            return own;
        }
        return new Layer.DeclaredEnum(overlay(inherited.entry(), own.entry()), inherited.inline());
    }

    private void overlayCommand(Layer.DeclaredCommand own) {
        Node.Entry entry = own.entry();
        Layer.DeclaredCommand inherited = commands.get(entry.name());
        if (entry.value().is(REMOVED)) {
            remove(commands, entry);
        } else if (inherited == null || declaresCodes(entry.value())) {
            commands.put(entry.name(), own);
        } else {
            commands.put(entry.name(), new Layer.DeclaredCommand(overlay(inherited.entry(), entry), inherited.topic()));
        }
    }

    private static boolean declaresCodes(Node command) {
        return Stream.of("get", "set", "do")
                .flatMap(key -> command.mapping().get(key).stream())
                .anyMatch(code -> !code.is(REMOVED));
    }

    /** Returns an inherited map with some keys added, replaced or removed. */
    private Node.Entry overlay(Node.@Nullable Entry inherited, Node.Entry own) {
        Map<String, Node.Entry> merged = new LinkedHashMap<>();
        if (inherited != null) {
            merged.putAll(inherited.value().mapping().byName());
        }
        for (Node.Entry entry : own.value().mapping().entries()) {
            if (entry.value().is(REMOVED)) {
                remove(merged, entry);
            } else {
                merged.put(entry.name(), entry);
            }
        }
        return new Node.Entry(own.key(), new Node.Mapping(own.value().at(), merged));
    }

    private void remove(Map<String, ?> inherited, Node.Entry entry) {
        if (inherited.remove(entry.name()) == null && whole) {
            problems.add(entry.key().at(), Suggestions.unknown("inherited name", entry.name(), inherited.keySet()));
        }
    }

    // Errata are about one manual, so they stay with their dialect.
    private static Layer.DeclaredCommand withoutErrata(Layer.DeclaredCommand command) {
        if (!(command.entry().value() instanceof Node.Mapping body)) {
            return command;
        }
        Map<String, Node.Entry> keys = new LinkedHashMap<>(body.byName());
        keys.remove("errata");
        return new Layer.DeclaredCommand(
                new Node.Entry(command.entry().key(), new Node.Mapping(body.at(), keys)), command.topic());
    }
}
