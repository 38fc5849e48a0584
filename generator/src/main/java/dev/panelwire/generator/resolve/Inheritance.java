package dev.panelwire.generator.resolve;

import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.generator.read.DialectSources;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dialect's YAML laid over that of its ancestors, before any of it is given a meaning. */
final class Inheritance {
    static final String REMOVED = "removed";
    static final String REPLACE = "replace";

    private static final List<String> NOT_INHERITED =
            List.of("format", "name", "title", "doc", "extends", "detect", "errata");
    private static final List<String> MERGED_BY_KEY = List.of("link", "platforms", "portable", "health");

    final Lineage lineage;
    final Map<String, Layer.DeclaredEnum> enums = new LinkedHashMap<>();
    final Map<String, Layer.DeclaredCommand> commands = new LinkedHashMap<>();
    final Map<String, String> topicDocs = new LinkedHashMap<>();
    final WireChangeTracker changes = new WireChangeTracker();

    /** The inline enums that took the name of an unrelated inherited one, which its users must not get in its place. */
    final Map<String, Location> takenEnumNames = new HashMap<>();

    /** The commands that more than one generation names. */
    final Set<String> redeclared = new HashSet<>();

    Node.Mapping header;

    /** Whether every file could be read. If not, a name may be unknown only because its file is missing. */
    boolean whole = true;

    /** The same for the keys of {@code dialect.yaml}. */
    boolean headerIsWhole = true;

    private final Problems problems;
    private List<Node> signs = List.of();

    Inheritance(DialectSource source, DialectSources sources, Problems problems) {
        this.problems = problems;
        lineage = new Lineage(source, sources);
        header = new Node.Mapping(source.header().at(), Map.of());
        for (int generation = 0; generation <= lineage.own(); generation++) {
            layOver(generation);
        }
    }

    private void layOver(int generation) {
        DialectSource source = lineage.get(generation);
        Layer layer = new Layer(source, problems);
        whole &= source.whole() && layer.whole;
        // An ancestor's warnings are for whoever checks that one.
        OverrideWarnings overrides =
                new OverrideWarnings(enums, commands, generation == lineage.own() ? problems : new Problems());
        overrides.ofPlatforms(header, source.header());
        Node.Mapping inherited = header;
        header = overlayHeader(source.header());
        changes.noteHeader(inherited, header, generation);
        overlaySigns(inherited, layer, generation);
        layer.topicDocs.forEach((topic, doc) -> topicDocs.merge(topic, doc, (old, own) -> own.isEmpty() ? old : own));
        // Errata are about one manual, so they stay with their dialect.
        commands.replaceAll((name, command) ->
                command.entry().value() instanceof Node.Mapping body ? command.with(body.without("errata")) : command);
        layer.enums.forEach((name, declared) -> problems.attempt(() -> overlayEnum(declared, generation)));
        layer.commands.values().forEach(declared -> problems.attempt(() -> overlayCommand(declared, generation)));
        problems.attempt(() -> overrides.ofLayer(layer, commands, enums));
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

    private void overlaySigns(Node.Mapping inherited, Layer layer, int generation) {
        if (!inherited
                .get("framing")
                .map(Node::content)
                .equals(header.get("framing").map(Node::content))) {
            signs = List.of();
        }
        boolean hidesParent = generation > 0
                && lineage.get(generation)
                        .name()
                        .equals(lineage.get(generation - 1).name());
        Node.Entry own = header.byName().get("detect");
        if (own == null || own.value().items().isEmpty()) {
            // It stands in its parent's place, so the parent's displays must be found as its own.
            Node.Entry parents = inherited.byName().get("detect");
            header = hidesParent && parents != null && !signs.isEmpty() ? header.with(parents) : header;
            return;
        }
        List<Node> merged = SignOverlay.merge(signs, own.value().items());
        boolean ownLink = lineage.get(generation)
                .header()
                .get("link")
                .flatMap(link -> link.get("port"))
                .isPresent();
        if (!signs.isEmpty() && !hidesParent && !ownLink && SignOverlay.addNothing(signs, merged)) {
            header = header.without("detect");
            if (generation == lineage.own()) {
                problems.warn(
                        own.key().at(),
                        "The parent's displays show these signs too, so this dialect is never detected. Add a get that"
                                + " only its displays report, or choose it with --dialect.");
            }
            return;
        }
        if (!signs.isEmpty()
                && !hidesParent
                && !ownLink
                && generation == lineage.own()
                && SignOverlay.askOnlyFor(
                        own.value().items(), name -> commands.containsKey(name) && !layer.commands.containsKey(name))) {
            problems.warn(
                    own.key().at(),
                    "The parent has these gets too, so its displays would be detected as this dialect. Use a get of your"
                            + " own, or add 'matches'.");
        }
        signs = merged;
        header = header.with(own.with(new Node.Sequence(own.value().at(), merged)));
    }

    private void overlayEnum(Layer.DeclaredEnum own, int generation) {
        String name = own.entry().name();
        Layer.DeclaredEnum inherited = enums.get(name);
        if (inherited == null) {
            enums.put(name, own);
            return;
        }
        if (own.inline() && !own.command().equals(inherited.command())) {
            takenEnumNames.put(name, own.entry().key().at());
        }
        if (!OverrideWarnings.recoded(inherited.entry().value(), own.entry().value())
                .isEmpty()) {
            changes.noteEnum(name, generation);
        }
        enums.put(
                name,
                own.inline()
                        ? own
                        : new Layer.DeclaredEnum(overlay(inherited.entry(), own.entry()), inherited.command()));
    }

    private void overlayCommand(Layer.DeclaredCommand own, int generation) {
        Node.Entry entry = own.entry();
        Layer.DeclaredCommand inherited = commands.get(entry.name());
        if (entry.value().is(REMOVED)) {
            remove(commands, entry);
            return;
        }
        if (inherited == null) {
            changes.noteCommand(entry.name(), generation);
            if (FieldEdits.areIn(entry.value()) || !replace(entry.value()).orElse(true)) {
                throw whole
                        ? new Rejection(
                                entry.key().at(),
                                Suggestions.unknown("inherited command", entry.name(), commands.keySet()))
                        : Rejection.alreadyReported();
            }
            commands.put(entry.name(), own);
            return;
        }
        redeclared.add(entry.name());
        Layer.DeclaredCommand merged = own;
        if (!replacesWhole(entry.value())) {
            Node.Entry keys = overlay(
                    new Node.Entry(
                            entry.key(), inherited.entry().value().mapping().without(REPLACE)),
                    entry.with(withInheritedLongForms(
                            inherited.entry().value(), entry.value().mapping())));
            merged = new Layer.DeclaredCommand(
                    keys.with(new FieldEdits(entry, lineage, problems)
                            .applyTo(keys.value().mapping())),
                    inherited.topic());
        } else if (FieldEdits.areIn(entry.value())) {
            throw new Rejection(
                    entry.key().at(), "A command that is replaced whole has no inherited fields. Give it 'fields'.");
        }
        if (WireChangeTracker.alterFrames(
                inherited.entry().value(), merged.entry().value())) {
            changes.noteCommand(entry.name(), generation);
        }
        commands.put(entry.name(), merged);
    }

    /** Returns what a command, a platform or a value says under {@code replace}. */
    static Optional<Boolean> replace(Node own) {
        return own.get(REPLACE).map(Scalars::flag);
    }

    /** Returns whether nothing of an inherited command is kept beside this one. */
    static boolean replacesWhole(Node command) {
        boolean declaresCodes = Stream.of("get", "set", "do")
                .flatMap(key -> command.mapping().get(key).stream())
                .anyMatch(code -> !code.is(REMOVED));
        return declaresCodes && replace(command).orElse(!FieldEdits.areIn(command));
    }

    // So that another code alone keeps a get's arguments, or a set's own layout.
    private Node withInheritedLongForms(Node inherited, Node.Mapping own) {
        Node.Mapping result = own;
        for (String key : List.of("get", "set", "do")) {
            Node.Entry entry = own.byName().get(key);
            if (entry != null
                    && !entry.value().is(REMOVED)
                    && inherited.get(key).isPresent()) {
                Node.Mapping given = CheckedMapping.longForm(entry.value());
                Node.Mapping kept = CheckedMapping.longForm(inherited.get(key).get());
                boolean hasCode = given.get("code").or(() -> given.get("codes")).isPresent();
                result = result.with(
                        overlay(entry.with(hasCode ? kept.without("code", "codes") : kept), entry.with(given)));
            }
        }
        return result;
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
        return own.with(new Node.Mapping(own.value().at(), merged));
    }

    private void remove(Map<String, ?> inherited, Node.Entry entry) {
        if (inherited.remove(entry.name()) == null && whole) {
            problems.add(entry.key().at(), Suggestions.unknown("inherited name", entry.name(), inherited.keySet()));
        }
    }
}
