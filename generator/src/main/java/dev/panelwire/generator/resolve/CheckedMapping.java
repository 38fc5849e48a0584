package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.MissingSpace;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A map of a spec whose keys have been checked. */
final class CheckedMapping {
    private final Node.Mapping mapping;
    private final boolean clean;

    private CheckedMapping(Node.Mapping mapping, boolean clean) {
        this.mapping = mapping;
        this.clean = clean;
    }

    /** Reports each key that is not one of {@code keys}. */
    static CheckedMapping of(Node node, Keys keys, Problems problems) {
        boolean clean = true;
        List<String> known = keys.names();
        for (Node.Entry entry : node.mapping().entries()) {
            if (!known.contains(entry.name())) {
                clean = false;
                boolean splitText = entry.value().isEmpty() && entry.name().contains(" ");
                problems.add(
                        entry.key().at(),
                        splitText
                                ? "'" + entry.name()
                                        + "' is read as a key. Inside { }, put text that has a comma in quotes."
                                : MissingSpace.in(entry.name())
                                        .orElseGet(() -> Suggestions.unknown("key", entry.name(), known)));
            }
        }
        return new CheckedMapping(node.mapping(), clean);
    }

    /** Like {@link #of}, where a single value is short for a map that has only a code. */
    static CheckedMapping ofCode(Node node, Keys keys, Problems problems) {
        return of(longForm(node), keys, problems);
    }

    /** Returns a map, where a single value is short for one that has only a code. */
    static Node.Mapping longForm(Node node) {
        return node instanceof Node.Scalar
                ? Node.Mapping.of(node.at(), List.of(new Node.Entry(new Node.Scalar(node.at(), "code"), node)))
                : node.mapping();
    }

    Location at() {
        return mapping.at();
    }

    /** Returns whether every key is known. */
    boolean isClean() {
        return clean;
    }

    boolean has(String key) {
        return mapping.byName().containsKey(key);
    }

    Location keyAt(String key) {
        Node.Entry entry = mapping.byName().get(key);
        return entry == null ? at() : entry.key().at();
    }

    Optional<Node> get(String key) {
        return mapping.get(key);
    }

    Node required(String key, String example) {
        return get(key).orElseThrow(() ->
                missing(at(), "'" + key + "' is missing here. Add it, like " + key + ": " + example + "."));
    }

    /** Rejects the lack of a key, unless a mistyped key has been reported and is the likely cause. */
    Rejection missing(Location at, String message) {
        return clean ? new Rejection(at, message) : Rejection.alreadyReported();
    }

    /** Returns prose on one line, or nothing if the key is absent. */
    String prose(String key) {
        return get(key).map(Scalars::prose).orElse("");
    }

    boolean flag(String key, boolean otherwise) {
        return get(key).map(Scalars::flag).orElse(otherwise);
    }

    int integer(String key, int min, int max, int otherwise) {
        return get(key).map(node -> Scalars.integer(node, min, max)).orElse(otherwise);
    }

    /** Returns one of some words, the first if the key is absent. */
    String word(String key, String... words) {
        return get(key).map(node -> Scalars.oneOf(node, key, List.of(words))).orElse(words[0]);
    }

    List<Node> list(String key) {
        return get(key).map(Node::items).orElse(List.of());
    }

    Collection<Node.Entry> entries(String key) {
        return get(key).map(node -> node.mapping().entries()).orElse(List.of());
    }
}
