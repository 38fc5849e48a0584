package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chain of number fields and numbers that must not descend, always or under a condition. */
public record Rule(
        Location at, List<String> terms, @Nullable Condition when) {
    /** Returns whether a term is a number and not a field's name. */
    public static boolean isNumber(String term) {
        return !Character.isLetter(term.charAt(0));
    }

    @Override
    public String toString() {
        return String.join(" <= ", terms) + (when == null ? "" : " when " + when);
    }
}
