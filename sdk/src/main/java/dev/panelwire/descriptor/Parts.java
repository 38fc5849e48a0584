package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: the parts of one message by field name, on their way between a generated codec and named values.
 */
public final class Parts {
    private final Map<String, Object> byField = new HashMap<>();

    Parts() {}

    /** Stores a field's part, unless it is absent. */
    public void put(String field, @Nullable Object part) {
        if (part != null) {
            byField.put(field, part);
        }
    }

    /** Returns a field's part, or null if it was left out. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // One generator writes both sides.
    public <T> @Nullable T optional(String field) {
        return (T) byField.get(field);
    }

    /** Returns a field's part, or its fallback if it was left out. */
    public <T> T orElse(String field, T fallback) {
        T part = optional(field);
        return part == null ? fallback : part;
    }

    /**
     * Returns a field's part.
     *
     * @throws InvalidValueException if it was left out
     */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T required(String field) {
        T part = optional(field);
        if (part == null) {
            throw new InvalidValueException(field + " needs a value.");
        }
        return part;
    }
}
