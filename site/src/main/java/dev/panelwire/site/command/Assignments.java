package dev.panelwire.site.command;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns the words after a command's name into named values. */
public final class Assignments {
    private Assignments() {}

    /** Reads {@code field=value} words, and one bare value, which goes to the first field that the display has. */
    public static Map<String, Object> parse(String command, List<Field> fields, List<String> words, Profile profile) {
        Map<String, Object> values = new LinkedHashMap<>();
        String last = null;
        for (String word : words) {
            if (fields.isEmpty()) {
                throw SiteErrors.badInput(command + " takes no value here, but was given '" + word + "'.");
            }
            int equals = word.indexOf('=');
            if (equals < 0 && last != null && continues(fields, last, values.get(last) + " " + word)) {
                values.put(last, values.get(last) + " " + word);
                continue;
            }
            last = equals < 0 ? first(fields, profile).name() : word.substring(0, equals);
            if (values.put(last, word.substring(equals + 1)) != null) {
                throw SiteErrors.badInput(command + ": " + last + " is given twice. Write each value as field=value."
                        + " The fields are " + names(fields) + ".");
            }
        }
        return values;
    }

    private static Field first(List<Field> fields, Profile profile) {
        return fields.stream()
                .filter(field -> field.availability().includes(profile))
                .findFirst()
                .orElse(fields.get(0));
    }

    /** Returns whether two words are one value that a shell has split, such as {@code hdmi 2}. */
    private static boolean continues(List<Field> fields, String name, String joined) {
        for (Field field : fields) {
            if (field.name().equalsIgnoreCase(name) && field.kind() != Field.Kind.TEXT) {
                try {
                    field.parse(joined);
                    return true;
                } catch (InvalidValueException twoValues) {
                    // A socket's number belongs to its name even where there is no such socket, and the error says so.
                    return field.kind() == Field.Kind.ENUM && field.equals(fields.get(0)) && joined.matches("\\S+ \\d");
                }
            }
        }
        return false;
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
            throw SiteErrors.badInput(
                    operation + " cannot go to several displays at once. Address one display by its id.");
        }
    }

    /** Returns a command's own get. */
    public static Operation<?, ?> getOf(Command command) {
        if (command.get().isEmpty()) {
            throw SiteErrors.badInput(command + " has no get of its own.");
        }
        return command.get().get();
    }

    /** Returns a command's set. */
    public static Operation<?, ?> setOf(Command command) {
        if (command.set().isEmpty()) {
            throw SiteErrors.badInput(command + " can only be read. Use get.");
        }
        return command.set().get();
    }

    public static String names(List<Field> fields) {
        return fields.stream().map(Field::name).collect(Collectors.joining(", "));
    }
}
