package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Refuses values of a set that each field allows, always or under a condition.
 *
 * @param terms the fields that it is about, and in an order any numbers among them
 * @param values the names that {@link Kind#NEVER} and {@link Kind#ONLY_LAST} are about
 */
public record Rule(
        Location at,
        Kind kind,
        List<String> terms,
        List<String> values,
        @Nullable Condition when) {
    /** What a rule requires. */
    public enum Kind {
        /** The terms do not descend. */
        ORDER,
        /** A day exists in a month, and in a year if there is a third term. */
        DATE,
        /** An enum has none of the values. */
        NEVER,
        /** A list has the values only as its last entry. */
        ONLY_LAST
    }

    /** Returns whether a term is a number and not a field's name. */
    public static boolean isNumber(String term) {
        return !Character.isLetter(term.charAt(0));
    }

    /** Returns what it requires of its first term, such as {@code cannot be usb}. */
    public String demand() {
        String names = String.join(" or ", values);
        return switch (kind) {
                    case ORDER -> "<= " + String.join(" <= ", terms.subList(1, terms.size()));
                    case DATE -> "must exist in " + String.join(" of ", terms.subList(1, terms.size()));
                    case NEVER -> "cannot be " + names;
                    case ONLY_LAST -> "can have " + names + " only as its last entry";
                }
                + (when == null ? "" : " when " + when);
    }

    @Override
    public String toString() {
        return terms.get(0) + " " + demand();
    }
}
