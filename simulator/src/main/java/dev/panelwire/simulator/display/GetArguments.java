package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Range;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The arguments of a command's get, which tell its pages, windows or labels apart. */
final class GetArguments {
    private GetArguments() {}

    static List<Field> fieldsOf(Command command) {
        return command.get().map(get -> get.layout().fields()).orElse(List.of());
    }

    /**
     * Returns the sets of arguments that a message is about. Where it gives no value that the get takes, as with
     * {@code all}, it is about every one.
     */
    static List<Map<String, Object>> addressedBy(Map<String, ?> message, Command command, Profile profile) {
        List<Map<String, Object>> sets = List.of(Map.of());
        for (Field field : fieldsOf(command)) {
            Object given = message.get(field.name());
            List<?> values = given != null && Values.fits(field, given) ? List.of(given) : everyValue(field, profile);
            List<Map<String, Object>> longer = new ArrayList<>();
            for (Map<String, Object> set : sets) {
                if (field.applies(profile, set)) {
                    values.forEach(value -> longer.add(with(set, field.name(), value)));
                } else {
                    longer.add(set);
                }
            }
            sets = longer;
        }
        return sets;
    }

    private static Map<String, Object> with(Map<String, Object> set, String name, Object value) {
        Map<String, Object> longer = new LinkedHashMap<>(set);
        longer.put(name, value);
        return longer;
    }

    private static List<Object> everyValue(Field field, Profile profile) {
        List<Object> values = new ArrayList<>();
        if (field.kind() == Field.Kind.NUMBER) {
            Range range = field.range(profile);
            for (int value = range.min(); value <= range.max(); value += range.step()) {
                values.add(value);
            }
        } else if (field.kind() != Field.Kind.ENUM) {
            return List.of(field.initialValue(null));
        }
        field.choices().stream()
                .filter(choice -> choice.canBeSent(profile))
                .forEach(choice -> values.add(choice.name()));
        return values;
    }
}
