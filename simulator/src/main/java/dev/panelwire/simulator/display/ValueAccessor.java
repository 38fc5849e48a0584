package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads and presets a display's values by name, past the protocol. */
public final class ValueAccessor {
    private final DisplayConfig config;
    private final Memory memory;
    private final Power power;
    private final Behaviour behaviour;

    ValueAccessor(DisplayConfig config, Memory memory, Power power, Behaviour behaviour) {
        this.config = config;
        this.memory = memory;
        this.power = power;
        this.behaviour = behaviour;
    }

    /** Returns a command's values. The arguments are those of its get. */
    public Map<String, Object> get(String name, Map<String, ?> arguments) {
        Command command = available(name);
        Map<String, Object> parsed = parse(command, arguments, GetArguments.fieldsOf(command), "argument");
        command.get().ifPresent(get -> get.requestOf(parsed).toFrame(config.profile(), 0, 0));
        Map<String, Object> inWireOrder = parsed.isEmpty() && memory.isList(command)
                ? parsed
                : GetArguments.addressedBy(parsed, command, config.profile()).get(0);
        return Collections.unmodifiableMap(memory.read(command, inWireOrder));
    }

    /** Stores values, all or none. Anything that a report can carry is taken, even outside the spec's range. */
    public void preset(String name, Map<String, ?> values) {
        Command command = available(name);
        List<Field> fields = new ArrayList<>(GetArguments.fieldsOf(command));
        fields.addAll(Memory.fieldsOf(command));
        Map<String, Object> parsed = parse(command, values, fields, "field");
        memory.atomically(() -> {
            Map<String, Object> message = new HashMap<>(command.get().isEmpty() ? get(name, Map.of()) : Map.of());
            message.putAll(parsed);
            for (Field field : Memory.fieldsOf(command)) {
                Object value = parsed.get(field.name());
                if (value != null && !(value.equals(Field.KEEP) && field.canKeep(Profile.ANY))) {
                    store(command, field, value, message);
                }
            }
            checkReportable(command, parsed);
        });
        if (power.isSubjectOf(command.name())) {
            power.endBoot();
            behaviour.endBusyTimes();
        }
    }

    /** Makes just these words of the portable health hold. */
    public void presetHealth(List<String> words) {
        new Health(config, memory).preset(words);
    }

    /** Returns every report that the display can give, under names such as {@code schedule page=2}. */
    public Map<String, Map<String, Object>> snapshot() {
        Map<String, Map<String, Object>> reports = new LinkedHashMap<>();
        for (Command command : config.commands()) {
            if (command.get().isPresent() && command.availability().includes(config.profile())) {
                for (Map<String, Object> arguments : GetArguments.addressedBy(Map.of(), command, config.profile())) {
                    StringBuilder name = new StringBuilder(command.name());
                    arguments.forEach((field, value) ->
                            name.append(' ').append(field).append('=').append(value));
                    reports.put(name.toString(), Collections.unmodifiableMap(memory.read(command, arguments)));
                }
            }
        }
        return Collections.unmodifiableMap(reports);
    }

    void label(FieldPath path, String text) {
        if (config.dialect().command(path.command()).availability().includes(config.profile())) {
            Map<String, Object> values = new HashMap<>(path.arguments());
            // A version may be a whole number, as PJLink's class is.
            boolean isNumber = config.dialect()
                    .command(path.command())
                    .get()
                    .flatMap(Operation::report)
                    .flatMap(report -> report.field(path.field()))
                    .filter(field -> field.kind() == Field.Kind.NUMBER)
                    .isPresent();
            values.put(path.field(), isNumber ? text.replaceFirst("\\.\\d+$", "") : text);
            preset(path.command(), values);
        }
    }

    private void store(Command command, Field field, Object value, Map<String, Object> message) {
        if (!field.availability().includes(config.profile())) {
            throw new UnsupportedException(command + ": " + field + " is not available on " + config.profile() + ".");
        }
        boolean movesAddress = field.changesId() || field.changesGroup();
        if (movesAddress
                && RefusalReason.against(field, value, config.profile()).isPresent()) {
            throw new InvalidValueException(
                    command + ": " + field + " is " + value + ", but takes " + field.range(config.profile()) + ".");
        }
        memory.write(command, field, value, message);
        for (FieldPath path : field.showsIn()) {
            checkReportable(config.dialect().command(path.command()), path.arguments());
        }
    }

    private void checkReportable(Command command, Map<String, Object> message) {
        if (command.get().isEmpty()) {
            return;
        }
        for (Map<String, Object> arguments : GetArguments.addressedBy(message, command, config.profile())) {
            command.get().get().requestOf(arguments).toFrame(config.profile(), 0, 0);
            Meaning report = Meaning.of(Meaning.Action.REPORT, command.name(), memory.read(command, arguments));
            DeviceAddress address = memory.address();
            address.framing()
                    .encode(Direction.REPLY, config.interpreter().encode(report, address.id(), address.group()));
        }
    }

    private Command available(String name) {
        Command command = config.dialect().command(name);
        if (!command.availability().includes(config.profile())) {
            throw new UnsupportedException(
                    command + " is not available on " + config.profile() + " (" + command.availability() + ").");
        }
        return command;
    }

    private static Map<String, Object> parse(Command command, Map<String, ?> values, List<Field> fields, String what) {
        Map<String, Object> parsed = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            Field field = fields.stream()
                    .filter(known -> known.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new InvalidValueException(command + " has no " + what + " '" + name
                            + "'. It has " + (fields.isEmpty() ? "none" : names(fields)) + "."));
            parsed.put(field.name(), field.parse(value));
        });
        return parsed;
    }

    private static String names(List<Field> fields) {
        return fields.stream().map(Field::name).distinct().collect(Collectors.joining(", "));
    }
}
