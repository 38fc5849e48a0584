package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.value.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Sets one command so that the fields which are left out keep what the display has. */
final class CommandWriter {
    private final Client client;
    private final Profile profile;
    private final Command command;
    private final Operation<?, ?> set;
    private final CommandReader reader;

    CommandWriter(Client client, Command command) {
        this.client = client;
        this.command = command;
        profile = client.profile();
        set = command.set()
                .orElseThrow(() -> new UnsupportedException(
                        command + " cannot be set in " + client.dialect() + ". It can only be read."));
        reader = new CommandReader(client, command);
    }

    Map<String, Object> write(Map<String, ?> given) {
        SetValues values = check(given);
        SetValues parsed = values;
        Optional<Client> otherBase =
                PackingBase.of(client, command.name()).flatMap(base -> base.shownFor(parsed.toSetting()));
        if (otherBase.isPresent()) {
            return new CommandWriter(otherBase.get(), command).write(given);
        }
        if (!new ListedInputs(client, set).confirms(values)) {
            values = checked(SetValues.parse(set, profile, given));
        }
        if (needsReading(values)) {
            complete(values, new ReportedValues(client, reader, reader.read(argumentsIn(values))));
        }
        return client.send(values.request());
    }

    /** Checks all that can be known without the display. */
    SetValues check(Map<String, ?> given) {
        SetValues values = SetValues.parse(set, profile, given);
        new ListedInputs(client, set).admit(values);
        try {
            return checked(values);
        } catch (InvalidValueException invalid) {
            throw PackingBase.of(client, command.name())
                    .map(base -> new InvalidValueException(invalid.getMessage() + base.adviceOn(values.byName())))
                    .orElse(invalid);
        }
    }

    /** Returns values under their fields' own names, each in its one spelling. */
    Map<String, Object> spelledOut(Map<String, ?> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        given.forEach((name, value) -> {
            Field field = set.layout()
                    .field(name)
                    .orElseThrow(() -> new InvalidValueException(command + ": there is no field '" + name + "'."));
            values.put(field.name(), field.parse(value));
        });
        return values;
    }

    /** Checks a stored setting, and returns it in the form of {@link #asSet}. */
    Map<String, Object> parseSetting(Map<String, ?> given) {
        SetValues values = SetValues.parse(set, profile, given);
        for (Field field : set.layout().fields()) {
            if (!field.availability().includes(profile) && holdsFallback(values, field)) {
                values.remove(field);
            }
        }
        return checked(values).toSetting();
    }

    /** Returns the values that would set what a reading showed, as far as the set can say it. */
    Optional<Map<String, Object>> asSet(Map<String, Object> arguments, Map<String, Object> report) {
        ReportedValues reported = new ReportedValues(client, reader, report);
        SetValues values = new SetValues(set, profile);
        for (Field field : set.layout().fields()) {
            if (field.applies(profile, values.byName())) {
                Optional.ofNullable(arguments.get(field.name()))
                        .or(() -> reported.valueFor(field))
                        .ifPresent(value -> values.putReported(field, value));
            }
        }
        values.exemptReportedFromRules();
        Map<String, Object> setting = values.toSetting();
        boolean saysSomething = set.layout().fields().stream()
                .anyMatch(field ->
                        setting.containsKey(field.name()) && !arguments.containsKey(field.name()) && isSetting(field));
        // A restore takes the fields that are left out from the display that it goes to.
        for (Field field : set.layout().fields()) {
            if (isOpen(field, values) && !field.canKeep(profile)) {
                values.putReported(field, field.initialValue(null));
            }
        }
        return saysSomething && values.canEncode() ? Optional.of(setting) : Optional.empty();
    }

    private SetValues checked(SetValues values) {
        for (Field field : set.layout().fields()) {
            // Where the protocol cannot say "keep", a read does the same.
            if (!field.canKeep(profile)
                    && SetValues.isKeep(field, values.byName().getOrDefault(field.name(), ""))) {
                values.remove(field);
            }
        }
        if (needsReading(values)) {
            values.checkEach();
        } else {
            values.encode();
        }
        return values;
    }

    private void complete(SetValues values, ReportedValues reported) {
        for (Field field : set.layout().fields()) {
            if (reported.showsLackOf(field)) {
                if (values.has(field) && !holdsFallback(values, field)) {
                    throw new UnsupportedException(
                            set.command() + ": this display has no " + field + ", as its report shows. Leave it out.");
                }
                values.markAbsent(field);
            } else if (isOpen(field, values)) {
                reported.valueFor(field)
                        .ifPresentOrElse(value -> values.putReported(field, value), () -> replace(field, values));
            }
        }
        List<String> missing = set.layout().fields().stream()
                .filter(field -> isOpen(field, values) && isRequired(field))
                .map(field -> field + " needs a value, since " + reported.whyNoValueFor(field))
                .collect(Collectors.toList());
        if (!missing.isEmpty()) {
            throw new InvalidValueException(set.command() + ": " + String.join("; ", missing) + ".");
        }
        values.exemptReportedFromRules();
    }

    private void replace(Field field, SetValues values) {
        if (!field.canKeep(profile) && field.isDontCare(values.byName())) {
            values.put(field, field.initialValue(null));
        }
    }

    /** Returns whether a field that is left out would lose its value, or stop the request, unless it is read first. */
    private boolean needsReading(SetValues values) {
        List<Field> open = set.layout().fields().stream()
                .filter(field -> isOpen(field, values) && isSetting(field))
                .collect(Collectors.toList());
        boolean answered = client.dialect().framing().isAnswered(client.id(), client.group());
        if (open.isEmpty() || !answered || !canPickReading(values)) {
            return false;
        }
        return open.stream().anyMatch(field -> !field.canKeep(profile)) || !values.canEncode();
    }

    private boolean isOpen(Field field, SetValues values) {
        return !values.has(field)
                && !values.isAbsent(field)
                && field.applies(profile, values.byName())
                && set.kind() == Operation.Kind.SET
                && reader.source(field.name()).isPresent();
    }

    private boolean isRequired(Field field) {
        return !field.canKeep(profile) && field.fallback().isEmpty() && !field.isOptional();
    }

    // A fallback marks a detail of the request, except on an optional field: a setting that callers need not know of.
    private static boolean isSetting(Field field) {
        return field.fallback().isEmpty() || field.isOptional();
    }

    private static boolean holdsFallback(SetValues values, Field field) {
        return field.fallback()
                .filter(fallback -> fallback.equals(values.byName().get(field.name())))
                .isPresent();
    }

    private boolean canPickReading(SetValues values) {
        return reader.arguments().stream()
                .filter(argument -> argument.applies(profile, values.byName())
                        && argument.fallback().isEmpty())
                .allMatch(values::has);
    }

    private Map<String, Object> argumentsIn(SetValues values) {
        Map<String, Object> arguments = new LinkedHashMap<>(values.byName());
        arguments
                .keySet()
                .retainAll(reader.arguments().stream().map(Field::name).collect(Collectors.toSet()));
        return arguments;
    }
}
