package dev.panelwire.convert;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Condition;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.error.InvalidValueException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Fields that have an effect only while another field of their set has some value, as a timer's days need its repeat. */
final class FieldNeeds {
    private FieldNeeds() {}

    /** Returns the values with what they need, where the user has left that out. */
    static Map<String, Object> implied(Command command, Map<String, Object> given) {
        Map<String, Object> values = new LinkedHashMap<>(given);
        for (Field field : inNeed(command, given)) {
            Condition need = field.needs().orElseThrow();
            if (valueOf(command, need.field(), given).isEmpty()) {
                values.put(need.field(), need.firstValue());
            }
        }
        return values;
    }

    /** Returns a note on a value that another of them deprives of its effect. */
    static Optional<String> unmet(Command command, Map<String, ?> given) {
        for (Field field : inNeed(command, given)) {
            Condition need = field.needs().orElseThrow();
            if (valueOf(command, need.field(), given)
                    .filter(value -> !need.holds(Map.of(need.field(), value)))
                    .isPresent()) {
                return Optional.of(command + ": " + field + " has no effect unless " + need + ".");
            }
        }
        return Optional.empty();
    }

    // No days at all need no repeat.
    private static List<Field> inNeed(Command command, Map<String, ?> given) {
        return command.set().stream()
                .flatMap(set -> set.layout().fields().stream())
                .filter(field -> field.needs().isPresent()
                        && valueOf(command, field.name(), given)
                                .filter(value -> !value.equals(List.of()) && !SetValues.isKeep(field, value))
                                .isPresent())
                .collect(Collectors.toList());
    }

    private static Optional<Object> valueOf(Command command, String name, Map<String, ?> given) {
        Layout<?> layout = command.set().orElseThrow().layout();
        return given.entrySet().stream()
                .filter(entry -> layout.field(entry.getKey())
                        .filter(field -> field.name().equals(name))
                        .isPresent())
                .findFirst()
                .map(entry -> parsed(layout.field(name).orElseThrow(), entry.getValue()));
    }

    private static Object parsed(Field field, Object value) {
        try {
            return field.parse(value);
        } catch (InvalidValueException aShorthandOrToldLater) {
            return value;
        }
    }
}
