package dev.panelwire.generator.read;

import dev.panelwire.generator.problem.Location;
import dev.panelwire.generator.problem.Rejection;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
        throw new Rejection(at(), "Expected keys with values here, like {key: value}.");
    }

    /** Returns whether nothing was written. */
    default boolean isEmpty() {
        return is("");
    }

    /** Returns whether this is a scalar with some text. */
    default boolean is(String expected) {
        return this instanceof Scalar scalar && scalar.text().equals(expected);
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
    }

    /** Entries by the text of their keys, in the file's order. */
    record Mapping(Location at, Map<String, Entry> byName) implements Node {
        @Override
        public Mapping mapping() {
            return this;
        }

        /** Returns the entries. */
        public Collection<Entry> entries() {
            return byName.values();
        }

        /** Returns a key's value. */
        public Optional<Node> get(String key) {
            return Optional.ofNullable(byName.get(key)).map(Entry::value);
        }
    }
}
