package dev.panelwire.descriptor;

import dev.panelwire.framing.Direction;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a frame says, in a dialect's names. {@link Interpreter} converts between the two. It is immutable. */
public final class Meaning {
    /** The kinds of frame. */
    public enum Action {
        /** A request that reads. */
        GET,
        /** A request that sets or does. */
        SET,
        /** A reply with values. */
        REPORT,
        /** A reply that repeats a set. */
        ECHO,
        /** A reply that acknowledges or refuses. */
        STATUS;

        /** Returns which way such a frame travels. */
        public Direction direction() {
            return this == GET || this == SET ? Direction.REQUEST : Direction.REPLY;
        }
    }

    private final Action action;
    private final @Nullable String command;
    private final Map<String, Object> values;
    private final @Nullable String status;

    private Meaning(Action action, @Nullable String command, Map<String, ?> values, @Nullable String status) {
        this.action = action;
        this.command = command;
        this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        this.status = status;
    }

    /** Returns a get, a set, a report or an echo. */
    public static Meaning of(Action action, String command, Map<String, ?> values) {
        if (action == Action.STATUS) {
            throw new IllegalArgumentException("A status has no values. Use ofStatus.");
        }
        return new Meaning(action, command, values, null);
    }

    /** Returns a status, with the command that it answers if that is known. */
    public static Meaning ofStatus(String status, @Nullable String command) {
        return new Meaning(Action.STATUS, command, Map.of(), status);
    }

    /** Returns the kind of frame. */
    public Action action() {
        return action;
    }

    /** Returns the command's name. Most status frames do not tell it. */
    public Optional<String> command() {
        return Optional.ofNullable(command);
    }

    /** Returns the named values in wire order. */
    public Map<String, Object> values() {
        return values;
    }

    /** Returns the name of a status. */
    public Optional<String> status() {
        return Optional.ofNullable(status);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Meaning that
                && action == that.action
                && Objects.equals(command, that.command)
                && values.equals(that.values)
                && Objects.equals(status, that.status);
    }

    @Override
    public int hashCode() {
        return Objects.hash(action, command, values, status);
    }

    /** Returns the meaning in the form {@code set power state=on}, or a status's name. */
    @Override
    public String toString() {
        if (status != null) {
            return command == null ? status : status + " " + command;
        }
        StringBuilder text = new StringBuilder(action.name().toLowerCase(Locale.ROOT) + " " + command);
        values.forEach((field, value) -> text.append(' ')
                .append(field)
                .append('=')
                .append(
                        value instanceof List<?> items
                                ? items.stream().map(Object::toString).collect(Collectors.joining(","))
                                : value));
        return text.toString();
    }
}
