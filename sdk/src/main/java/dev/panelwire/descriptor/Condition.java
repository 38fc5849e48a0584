package dev.panelwire.descriptor;

import java.util.List;
import java.util.Map;

/** A test on another field of the same message: that it has one of some values or, with none listed, any value. */
public final class Condition {
    private final String field;
    private final List<String> values;

    private Condition(String field, List<String> values) {
        this.field = field;
        this.values = values;
    }

    /** For generated code: returns the condition that a field has one of some values, or any value if none is given. */
    public static Condition of(String field, String... values) {
        return new Condition(field, List.of(values));
    }

    /** Returns whether the condition holds for a message's values. */
    public boolean holds(Map<String, ?> message) {
        Object value = message.get(field);
        return value != null && (values.isEmpty() || values.contains(value));
    }

    /** Returns the name of the field that is tested. */
    public String field() {
        return field;
    }

    /** Returns the values for which the condition holds. If empty, any will do. */
    public List<String> values() {
        return values;
    }

    /** Returns the condition as a clause, such as {@code source is vga or dvi-d}. */
    @Override
    public String toString() {
        return field + " is " + (values.isEmpty() ? "given" : String.join(" or ", values));
    }
}
