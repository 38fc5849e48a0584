package dev.panelwire.portable;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that can be read from a display: a command, with the arguments that pick a page, a window or a label. */
public final class Reading {
    private final String command;
    private final Map<String, Object> arguments;

    Reading(String command, Map<String, Object> arguments) {
        this.command = command;
        this.arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    }

    /** Returns the command's name. */
    public String command() {
        return command;
    }

    /** Returns the arguments, by field name. */
    public Map<String, Object> arguments() {
        return arguments;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reading that && command.equals(that.command) && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(command, arguments);
    }

    /** Returns the reading in the form {@code schedule page=1}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(command);
        arguments.forEach(
                (name, value) -> text.append(' ').append(name).append('=').append(value));
        return text.toString();
    }
}
