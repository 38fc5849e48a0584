package dev.panelwire.generator.model;

import java.util.List;

/**
 * How one field is written in a message. Fields that share a byte are the slot of the first.
 *
 * @param size how many bytes the codec has for it, or {@link #REST} or {@link #COUNTED}
 * @param optional whether a message may lack it
 */
public record Slot(Field field, Kind kind, int size, boolean optional) {
    /** The size of a field that takes all the bytes that are left. */
    public static final int REST = -1;

    /** The size of a field whose first byte counts the others. */
    public static final int COUNTED = -2;

    /** What stands in the message. */
    public enum Kind {
        BYTES,
        HEX,
        NUMBER,
        WORDS,
        TEXT,
        IPV4,
        MAC,
        /** Nothing: it is an argument of a get, and goes out in the set before that. */
        UNSENT
    }

    public String name() {
        return field.name();
    }

    /** Returns whether it holds several numbers or words. */
    public boolean isList() {
        return field.kind() instanceof FieldKind.Listed && (kind == Kind.NUMBER || kind == Kind.WORDS);
    }

    public boolean isSigned() {
        return field.kind() instanceof FieldKind.Numeric number
                && number.scales().stream().anyMatch(Scale::isSigned);
    }

    /** Returns the words of each value, by its code. The first is sent. */
    public List<List<String>> words() {
        return field.kind().choices().stream()
                .flatMap(type -> type.values().stream())
                .map(EnumType.Value::words)
                .toList();
    }
}
