package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import java.util.Optional;

/** Named wire values. */
public record EnumType(Location at, String name, List<Value> values) {
    /**
     * One named wire value.
     *
     * @param words what stands for it in a message, if that is no number. The first is sent, and the code is its index
     */
    public record Value(
            Location at,
            String name,
            int code,
            String doc,
            Availability availability,
            boolean reportOnly,
            boolean disruptive,
            List<Integer> also,
            List<String> words) {}

    /** Returns the value with a name. */
    public Optional<Value> value(String wanted) {
        return values.stream().filter(value -> value.name().equals(wanted)).findFirst();
    }

    /** Returns the values' names. */
    public List<String> names() {
        return values.stream().map(Value::name).toList();
    }

    /** Returns whether its values are words. */
    public boolean hasWords() {
        return !values.get(0).words().isEmpty();
    }
}
