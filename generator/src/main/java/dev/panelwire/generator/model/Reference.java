package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names another command, or one of its fields.
 *
 * @param field the field's name, or nothing for the command as a whole
 * @param arguments the text of each argument of the command's get
 * @param when the condition on the referring message under which the reference applies
 * @param matching a field that must have the same value in the referring message and in the report
 */
public record Reference(
        Location at,
        String command,
        String field,
        Map<String, String> arguments,
        @Nullable Condition when,
        @Nullable String matching) {
    /** Returns a reference to a command as a whole. */
    public static Reference to(Location at, String command) {
        return new Reference(at, command, "", Map.of(), null, null);
    }
}
