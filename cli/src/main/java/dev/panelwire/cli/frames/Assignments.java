package dev.panelwire.cli.frames;

import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Operation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns the words after a command's name into named values. */
public final class Assignments {
    private Assignments() {}

    /** Reads {@code field=value} words, and one bare value, which goes to the first field. */
    public static Map<String, Object> parse(String command, List<Field> fields, List<String> words) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String word : words) {
            if (fields.isEmpty()) {
                throw Failure.badInput(command + " takes no value here, but was given '" + word + "'.");
            }
            int equals = word.indexOf('=');
            String field = equals < 0 ? fields.get(0).name() : word.substring(0, equals);
            if (values.put(field, word.substring(equals + 1)) != null) {
                throw Failure.badInput(command + ": " + field + " is given twice. Write each value as field=value."
                        + " The fields are " + names(fields) + ".");
            }
        }
        return values;
    }

    /** Returns checked values under their fields' own names, in the form that a report has them. */
    public static Map<String, Object> normalized(Layout<?> layout, Map<String, Object> values) {
        Map<String, Object> named = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            Field field = layout.field(name).orElseThrow();
            named.put(field.name(), field.parse(value));
        });
        return named;
    }

    /** Refuses an operation for a broadcast or a group, unless it may go to several displays at once. */
    public static void requireAddressable(Operation<?, ?> operation, boolean answered) {
        if (!answered && !operation.canBroadcast()) {
            throw Failure.badInput(
                    operation + " cannot go to several displays at once. Address one display by its id.");
        }
    }

    /** Returns a command's own get. */
    public static Operation<?, ?> getOf(Command command) {
        if (command.get().isEmpty()) {
            throw Failure.badInput(command + " has no get of its own.");
        }
        return command.get().get();
    }

    /** Returns a command's set. */
    public static Operation<?, ?> setOf(Command command) {
        if (command.set().isEmpty()) {
            throw Failure.badInput(command + " can only be read. Use get.");
        }
        return command.set().get();
    }

    public static String names(List<Field> fields) {
        return fields.stream().map(Field::name).collect(Collectors.joining(", "));
    }
}
