package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.codec.DataWriter;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.value.Profile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets one command so that the fields which are left out keep what the display has. */
final class CommandWriter {
    private final Client client;
    private final Profile profile;
    private final Operation<?, ?> set;
    private final CommandReader reader;

    CommandWriter(Client client, Command command) {
        this.client = client;
        profile = client.profile();
        set = command.set()
                .orElseThrow(() -> new UnsupportedException(
                        command + " cannot be set in " + client.dialect() + ". It can only be read."));
        reader = new CommandReader(client, command);
    }

    Map<String, Object> write(Map<String, ?> given) {
        Map<String, Object> values = check(given);
        if (needsReading(values)) {
            Map<String, Object> current = reader.read(argumentsIn(values));
            for (Field field : set.layout().fields()) {
                if (isOpen(field, values)) {
                    boolean needed = !field.canKeep(profile) && field.fallback().isEmpty();
                    carriedOver(field, current)
                            .filter(value -> needed || isSendable(field, value))
                            .ifPresent(value -> values.put(field.name(), value));
                }
            }
        }
        return client.send(set.requestOf(values));
    }

    /** Checks all that can be known without the display, and returns the values under their fields' own names. */
    Map<String, Object> check(Map<String, ?> given) {
        Map<String, Object> values = parse(given);
        if (!needsReading(values)) {
            encode(values);
            return values;
        }
        // With stand-ins for the rest, a rule across fields could fail for no reason. So each value is checked alone.
        if (!set.availability().includes(profile)) {
            encode(withStandIns(values));
        }
        set.layout().fields().stream()
                .filter(field -> values.containsKey(field.name()))
                .forEach(field -> checkAlone(field, Objects.requireNonNull(values.get(field.name()))));
        return values;
    }

    /** Returns the values that would set what a reading showed, if the set can say it. */
    Optional<Map<String, Object>> asSet(Map<String, ?> arguments, Map<String, Object> report) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : set.layout().fields()) {
            if (field.applies(profile, values)) {
                Optional.<Object>ofNullable(arguments.get(field.name()))
                        .or(() -> carriedOver(field, report).filter(value -> isSendable(field, value)))
                        .ifPresent(value -> values.put(field.name(), value));
            }
        }
        return canEncode(values) ? Optional.of(Collections.unmodifiableMap(values)) : Optional.empty();
    }

    private Map<String, Object> parse(Map<String, ?> given) {
        // This words the errors for an unknown name or a value of the wrong kind.
        set.requestOf(withStandIns(given));
        Map<String, Object> values = new LinkedHashMap<>();
        given.forEach((name, value) -> {
            Field field = set.layout().field(name).orElseThrow();
            values.put(field.name(), field.parse(value));
        });
        return values;
    }

    private Map<String, Object> withStandIns(Map<String, ?> given) {
        Set<Field> named = given.keySet().stream()
                .flatMap(name -> set.layout().field(name).stream())
                .collect(Collectors.toSet());
        Map<String, Object> filled = new LinkedHashMap<>(given);
        set.layout().fields().stream()
                .filter(field -> !named.contains(field))
                .forEach(field -> filled.put(field.name(), field.initialValue(null)));
        return filled;
    }

    /** Returns whether a field that is left out would lose its value, or stop the request, unless it is read first. */
    private boolean needsReading(Map<String, Object> values) {
        List<Field> open = set.layout().fields().stream()
                .filter(field -> isOpen(field, values) && field.fallback().isEmpty())
                .toList();
        boolean answered = client.dialect().framing().isAnswered(client.id(), client.group());
        if (open.isEmpty() || !answered || !canPickReading(values)) {
            return false;
        }
        return open.stream().anyMatch(field -> !field.canKeep(profile)) || !canEncode(values);
    }

    private boolean isOpen(Field field, Map<String, Object> values) {
        return !values.containsKey(field.name())
                && field.applies(profile, values)
                && set.kind() == Operation.Kind.SET
                && reader.source(field.name()).isPresent();
    }

    private boolean canPickReading(Map<String, Object> values) {
        return reader.arguments().stream()
                .filter(argument ->
                        argument.applies(profile, values) && argument.fallback().isEmpty())
                .allMatch(argument -> values.containsKey(argument.name()));
    }

    private Map<String, Object> argumentsIn(Map<String, Object> values) {
        Map<String, Object> arguments = new LinkedHashMap<>(values);
        arguments
                .keySet()
                .retainAll(reader.arguments().stream().map(Field::name).toList());
        return arguments;
    }

    /** Returns a reported value as one for the set. An unlisted code goes back only where both number alike. */
    private Optional<Object> carriedOver(Field field, Map<String, Object> report) {
        Object value = report.get(field.name());
        Field source = reader.source(field.name()).orElse(null);
        if (value == null || source == null || source.kind() != field.kind()) {
            return Optional.empty();
        }
        if (field.kind() == Field.Kind.LIST && value instanceof List<?> items) {
            value = List.copyOf(
                    items.subList(0, Math.min(items.size(), field.range(profile).max())));
        }
        boolean listed = names(field, value).allMatch(name -> field.choice(name).isPresent());
        return listed || numbering(field).equals(numbering(source)) ? Optional.of(value) : Optional.empty();
    }

    private boolean isSendable(Field field, Object value) {
        try {
            checkAlone(field, value);
            return true;
        } catch (InvalidValueException | UnsupportedException cannotBeSent) {
            return false;
        }
    }

    private void checkAlone(Field field, Object value) {
        DataWriter checks = new DataWriter(set.command(), profile, 0);
        Range range = field.range(profile);
        checks.require(field.name(), field.availability());
        if (value instanceof Integer number) {
            checks.scaled(field.name(), number, range.min(), range.max(), range.step());
        }
        names(field, value).flatMap(name -> field.choice(name).stream()).forEach(choice -> {
            checks.require(field + " " + choice, choice.availability());
            if (choice.isReportOnly()) {
                throw checks.invalid(field.name(), "cannot be set to " + choice);
            }
        });
    }

    private boolean canEncode(Map<String, Object> values) {
        try {
            encode(values);
            return true;
        } catch (InvalidValueException | UnsupportedException incomplete) {
            return false;
        }
    }

    private void encode(Map<String, Object> values) {
        set.requestOf(values).toFrame(profile, client.id(), client.group());
    }

    private static Stream<String> names(Field field, Object value) {
        if (field.choices().isEmpty() || value instanceof Integer) {
            return Stream.empty();
        }
        return (value instanceof List<?> items ? items.stream() : Stream.of(value)).map(Object::toString);
    }

    private static Map<String, Integer> numbering(Field field) {
        return field.choices().stream().collect(Collectors.toMap(Choice::name, Choice::code));
    }
}
