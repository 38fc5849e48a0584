package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value inside a YAML tree, with the way to it, by which the tree can be copied with that value changed. */
final class NodePath {
    private static final String ITEM = "#";

    private final @Nullable NodePath parent;
    private final String key;
    private final Location at;
    private final Node node;

    private NodePath(@Nullable NodePath parent, String key, Location at, Node node) {
        this.parent = parent;
        this.key = key;
        this.at = at;
        this.node = node;
    }

    /** Returns the innermost part of an entry whose key or value starts at a place. */
    static Optional<NodePath> find(Node.Entry root, Location place) {
        return Optional.ofNullable(new NodePath(null, "", root.key().at(), root.value()).find(place));
    }

    Node node() {
        return node;
    }

    /** Returns where its key is, or else where it starts. */
    Location at() {
        return at;
    }

    /** Returns the keys that lead here, with {@code #} for an item of a list. */
    List<String> keys() {
        List<String> keys = new ArrayList<>();
        outwards().forEach(path -> keys.add(0, path.key));
        return keys;
    }

    /** Returns this and what it is part of, without the root. */
    List<NodePath> outwards() {
        List<NodePath> paths = new ArrayList<>();
        for (NodePath path = this; path.parent != null; path = path.parent) {
            paths.add(path);
        }
        return paths;
    }

    /** Returns the entries after this one in its map. */
    List<Node.Entry> following() {
        return container().node.entries().stream()
                .dropWhile(entry -> !entry.name().equals(key))
                .skip(1)
                .toList();
    }

    /** Returns the root's value with another value here. */
    Node replace(Node other) {
        return parent == null ? other : parent.replace(siblingsWith(Optional.of(other)));
    }

    /** Returns the root's value without this. */
    Node remove() {
        return container().replace(siblingsWith(Optional.empty()));
    }

    /** Returns the root's value without this entry and those after it. */
    Node removeWithFollowing() {
        Node map = container().node;
        return container()
                .replace(Node.Mapping.of(
                        map.at(),
                        map.entries().stream()
                                .takeWhile(entry -> !entry.name().equals(key))
                                .toList()));
    }

    @Override
    public String toString() {
        return String.join("/", keys());
    }

    private NodePath container() {
        return Objects.requireNonNull(parent);
    }

    private Node siblingsWith(Optional<Node> other) {
        Node container = container().node;
        if (container instanceof Node.Mapping map) {
            return other.map(value -> map.with(
                            Objects.requireNonNull(map.byName().get(key)).with(value)))
                    .orElseGet(() -> map.without(key));
        }
        return new Node.Sequence(
                container.at(),
                container.items().stream()
                        .flatMap(item -> item.at().equals(at) ? other.stream() : Stream.of(item))
                        .toList());
    }

    private @Nullable NodePath find(Location place) {
        List<NodePath> parts = node instanceof Node.Sequence
                ? node.items().stream()
                        .map(item -> new NodePath(this, ITEM, item.at(), item))
                        .toList()
                : node.entries().stream()
                        .map(entry ->
                                new NodePath(this, entry.name(), entry.key().at(), entry.value()))
                        .toList();
        for (NodePath part : parts) {
            NodePath found = part.find(place);
            if (found != null) {
                return found;
            }
        }
        return at.equals(place) || node.at().equals(place) ? this : null;
    }
}
