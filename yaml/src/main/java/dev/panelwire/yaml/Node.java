package dev.panelwire.yaml;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A YAML value. Every scalar is text, so that {@code on}, {@code 16:9} and {@code 2.10} mean what they look like. */
public sealed interface Node {
    /** Returns where the value starts. */
    Location at();

    /** Returns the text of a scalar, and rejects anything else. */
    default String text() {
        throw new Rejection(at(), "Expected a single value here. Put text that starts with { or [ in quotes.");
    }

    /** Returns the items of a list. A single value counts as a list of one. */
    default List<Node> items() {
        return isEmpty() ? List.of() : List.of(this);
    }

    /** Returns this as a map, and rejects anything else. Nothing at all counts as an empty map. */
    default Mapping mapping() {
        if (isEmpty()) {
            return new Mapping(at(), Map.of());
        }
        throw new Rejection(
                at(),
                MissingSpace.in(this instanceof Scalar ? text() : "")
                        .orElse("Expected keys with values here, like {key: value}."));
    }

    /** Returns whether nothing was written. */
    default boolean isEmpty() {
        return is("");
    }

    /** Returns whether this is a scalar with some text. */
    default boolean is(String expected) {
        return this instanceof Scalar scalar && scalar.text().equals(expected);
    }

    /** Returns a key's value, if this is a map that has the key. */
    default Optional<Node> get(String key) {
        return Optional.empty();
    }

    /** Returns the entries, which are none unless this is a map. */
    default Collection<Entry> entries() {
        return List.of();
    }

    /** Returns the text of a scalar, and for anything else a list of the same for its parts, without their places. */
    default Object content() {
        if (this instanceof Mapping) {
            return entries().stream()
                    .map(entry -> Map.entry(entry.name(), entry.value().content()))
                    .toList();
        }
        return this instanceof Sequence ? items().stream().map(Node::content).toList() : text();
    }

    /** Returns this as maps, lists and text. */
    default Object plain() {
        if (this instanceof Mapping) {
            Map<String, Object> members = new LinkedHashMap<>();
            entries().forEach(entry -> members.put(entry.name(), entry.value().plain()));
            return members;
        }
        return this instanceof Sequence ? items().stream().map(Node::plain).toList() : text();
    }

    /** A single value. */
    record Scalar(Location at, String text) implements Node {}

    /** A list. */
    record Sequence(Location at, List<Node> items) implements Node {}

    /** A key with its value. */
    record Entry(Scalar key, Node value) {
        /** Returns the key's text. */
        public String name() {
            return key.text();
        }

        /** Returns this key with another value. */
        public Entry with(Node other) {
            return new Entry(key, other);
        }
    }

    /** Entries by the text of their keys, in the file's order. */
    record Mapping(Location at, Map<String, Entry> byName) implements Node {
        /** Returns a map of entries. A later one takes the place of an earlier one of its name. */
        public static Mapping of(Location at, Collection<Entry> entries) {
            Map<String, Entry> byName = new LinkedHashMap<>();
            entries.forEach(entry -> byName.put(entry.name(), entry));
            return new Mapping(at, Collections.unmodifiableMap(byName));
        }

        /** Returns this with an entry added or replaced. */
        public Mapping with(Entry entry) {
            return of(at, Stream.concat(entries().stream(), Stream.of(entry)).toList());
        }

        /** Returns this without some keys. */
        public Mapping without(String... keys) {
            List<String> unwanted = List.of(keys);
            return of(
                    at,
                    entries().stream()
                            .filter(entry -> !unwanted.contains(entry.name()))
                            .toList());
        }

        @Override
        public Mapping mapping() {
            return this;
        }

        @Override
        public Collection<Entry> entries() {
            return byName.values();
        }

        @Override
        public Optional<Node> get(String key) {
            return Optional.ofNullable(byName.get(key)).map(Entry::value);
        }
    }
}
