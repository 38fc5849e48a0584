package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import java.util.Map;

/** A test on a field of the same message: that it has one of some values or, with none listed, any value. */
public record Condition(Location at, String field, List<String> values) {
    /** Returns whether it holds for a message's values. */
    public boolean holds(Map<String, Object> message) {
        Object value = message.get(field);
        return value != null && !value.equals(Field.KEEP) && (values.isEmpty() || values.contains(value.toString()));
    }

    @Override
    public String toString() {
        return field + " is " + (values.isEmpty() ? "given" : String.join(" or ", values));
    }
}
