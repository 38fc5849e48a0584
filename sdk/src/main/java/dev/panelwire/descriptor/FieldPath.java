package dev.panelwire.descriptor;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names a field of some command, with the arguments of the get that reads it, and when the reference applies. */
public final class FieldPath {
    private final String command;
    private final String field;
    private final Map<String, Object> arguments;
    private final @Nullable Condition condition;
    private final @Nullable String matchingField;

    private FieldPath(
            String command,
            String field,
            Map<String, Object> arguments,
            @Nullable Condition condition,
            @Nullable String matchingField) {
        this.command = command;
        this.field = field;
        this.arguments = arguments;
        this.condition = condition;
        this.matchingField = matchingField;
    }

    /** For generated code: returns the path of a command's field. */
    public static FieldPath of(String command, String field) {
        return new FieldPath(command, field, Map.of(), null, null);
    }

    /** For generated code: returns this with one more argument for the get. */
    public FieldPath withArgument(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(arguments);
        more.put(name, value);
        return new FieldPath(command, field, Collections.unmodifiableMap(more), condition, matchingField);
    }

    /** For generated code: returns this, limited by a condition on the message that refers to it. */
    public FieldPath withCondition(Condition condition) {
        return new FieldPath(command, field, arguments, condition, matchingField);
    }

    /**
     * For generated code: returns this, limited to the times when the report and the referring message agree on a
     * field.
     */
    public FieldPath withMatchingField(String name) {
        return new FieldPath(command, field, arguments, condition, name);
    }

    /** Returns the command's name. */
    public String command() {
        return command;
    }

    /** Returns the field's name. */
    public String field() {
        return field;
    }

    /** Returns the arguments of the get. */
    public Map<String, Object> arguments() {
        return arguments;
    }

    /** Returns the condition on the referring message, if there is one. */
    public Optional<Condition> condition() {
        return Optional.ofNullable(condition);
    }

    /** Returns the field on which the report and the referring message must agree, such as the source on screen. */
    public Optional<String> matchingField() {
        return Optional.ofNullable(matchingField);
    }

    @Override
    public String toString() {
        return command + "." + field;
    }
}
