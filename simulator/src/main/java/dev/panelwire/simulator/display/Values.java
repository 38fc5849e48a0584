package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Range;
import dev.panelwire.value.Profile;
import java.util.List;
import java.util.Map;

/** Fits named values to fields. */
final class Values {
    private Values() {}

    /** Returns whether a field has a value under the name that another field gave it. */
    static boolean fits(Field field, Object value) {
        return switch (field.kind()) {
            case NUMBER ->
                value instanceof Integer || field.choice(value.toString()).isPresent();
            case ENUM -> field.choice(value.toString()).isPresent();
            case LIST, FLAGS ->
                value instanceof List<?> items
                        && items.stream()
                                .allMatch(item -> field.choice(item.toString()).isPresent());
            default -> value instanceof String;
        };
    }

    /** Returns what a fresh display holds: the spec's default, as far as the platform and the version allow it. */
    static Object initial(Field field, Map<String, Object> arguments, Profile profile) {
        Object value =
                field.initialValue(arguments.values().stream().findFirst().orElse(null));
        if (value instanceof Integer number) {
            return clamp(number, field.range(profile));
        }
        if (value instanceof List<?> items) {
            List<?> present =
                    items.stream().filter(item -> !lacks(field, item, profile)).toList();
            return field.kind() == Field.Kind.FLAGS
                            || present.size() >= field.range(profile).min()
                    ? present
                    : items;
        }
        if (!lacks(field, value, profile)) {
            return value;
        }
        if (field.kind() == Field.Kind.NUMBER) {
            return field.range(profile).min();
        }
        return field.choices().stream()
                .filter(choice -> choice.availability().includes(profile))
                .<Object>map(Choice::name)
                .findFirst()
                .orElse(value);
    }

    static int clamp(int value, Range range) {
        int within = Math.max(range.min(), Math.min(range.max(), value));
        return within - (within - range.min()) % range.step();
    }

    private static boolean lacks(Field field, Object value, Profile profile) {
        return field.choice(value.toString())
                .filter(choice -> !choice.availability().includes(profile))
                .isPresent();
    }
}
