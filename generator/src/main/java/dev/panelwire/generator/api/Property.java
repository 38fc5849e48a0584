package dev.panelwire.generator.api;

import dev.panelwire.generator.model.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * A field as a message class holds it.
 *
 * @param mayBeAbsent whether some frames of the class lack the field
 */
public record Property(Field field, boolean mayBeAbsent) {
    /** Returns the name of its accessor. */
    public String name() {
        return JavaNames.member(field.name());
    }

    /** Returns the type of its value. */
    public ValueType type() {
        return ValueType.of(field.kind());
    }

    /** Returns whether {@code of} takes it. */
    public boolean isRequired() {
        return !mayBeAbsent && field.fallback() == null;
    }

    /** Returns whether its accessor returns an optional. */
    public boolean isOptional() {
        return mayBeAbsent || field.kind().mayBeUnreadable();
    }

    /** Returns whether a message can have no value for it: it is absent, unreadable or kept. */
    public boolean isNullable() {
        return isOptional() || field.keep() != null;
    }

    /** Returns a method's name that has the field's after a verb, such as {@code withTint}. */
    public String method(String verb) {
        return verb + JavaNames.type(field.name());
    }

    /** Returns the name of every method that the class has for it. */
    public List<String> methodNames() {
        List<String> names = new ArrayList<>(List.of(name(), method("with"), method("without"), method("keeping")));
        if (!type().suffix().isEmpty()) {
            names.add(name() + type().suffix());
            names.add(method("with") + type().suffix());
        }
        return names;
    }
}
