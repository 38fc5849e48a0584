package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Condition;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one command: by its get or, if it has none, from the reports in which its fields show. */
public final class CommandReader {
    // A wider argument is a value to choose, not a list of pages to go through.
    private static final int MOST_PAGES = 32;
    private static final int MOST_NAMED_PAGES = 128;

    private final Client client;
    private final Command command;
    private final List<Field> setFields;

    public CommandReader(Client client, Command command) {
        this.client = client;
        this.command = command;
        setFields = command.set()
                .filter(set -> set.kind() == Operation.Kind.SET)
                .map(set -> set.layout().fields())
                .orElse(List.of());
    }

    /** Returns the fields that say what is read: the get's arguments, or those that choose where a value shows. */
    public List<Field> arguments() {
        if (command.get().isPresent()) {
            return command.get().get().layout().fields();
        }
        Set<String> tested = setFields.stream()
                .flatMap(field -> blocks(field).stream())
                .flatMap(path ->
                        Stream.concat(path.condition().map(Condition::field).stream(), path.matchingField().stream()))
                .collect(Collectors.toSet());
        return setFields.stream()
                .filter(field -> tested.contains(field.name()))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Returns the field of a report that holds a field's value, if one does. */
    public Optional<Field> source(String field) {
        if (command.get().isPresent()) {
            return command.get().get().report().orElseThrow().field(field);
        }
        return setFields.stream()
                .filter(own -> own.name().equals(field))
                .flatMap(own -> blocks(own).stream())
                .findFirst()
                .flatMap(path -> get(path).report().orElseThrow().field(path.field()));
    }

    public boolean canRead() {
        return command.get().isPresent()
                || setFields.stream().anyMatch(field -> !blocks(field).isEmpty());
    }

    /** Returns the page that a set with these values is about, unless they leave that open. */
    public Optional<Page> pageOf(Map<String, Object> values) {
        Map<String, Object> addressed = new HashMap<>(values);
        arguments().forEach(field -> field.fallback().ifPresent(value -> addressed.putIfAbsent(field.name(), value)));
        return pages().stream()
                .filter(page ->
                        addressed.entrySet().containsAll(page.arguments().entrySet()))
                .findFirst();
    }

    /** Returns the page that some of a set's values name, whether or not the display has it. */
    public Page pageNamedIn(Map<String, Object> values) {
        Map<String, Object> named = new LinkedHashMap<>(values);
        named.keySet().retainAll(arguments().stream().map(Field::name).collect(Collectors.toSet()));
        return new Page(command.name(), named);
    }

    /** Returns a page for each combination of arguments that the display takes. */
    List<Page> pages() {
        List<Map<String, Object>> combinations = List.of(Map.of());
        for (Field argument : arguments()) {
            List<Map<String, Object>> longer = new ArrayList<>();
            for (Map<String, Object> earlier : combinations) {
                if (!argument.applies(client.profile(), earlier)) {
                    longer.add(earlier);
                    continue;
                }
                for (Object value : valuesOf(argument)) {
                    Map<String, Object> next = new LinkedHashMap<>(earlier);
                    next.put(argument.name(), value);
                    longer.add(next);
                }
            }
            combinations = longer.size() > MOST_PAGES * MOST_PAGES ? List.of() : longer;
        }
        return combinations.stream()
                .map(arguments -> new Page(command.name(), arguments))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Leaves out a value that the display does not show at present, such as that of a source off screen. */
    public Map<String, Object> read(Map<String, ?> arguments) {
        return read(arguments, ReportSource.DISPLAY);
    }

    /** Reads the command from reports that come from elsewhere. */
    Map<String, Object> read(Map<String, ?> arguments, ReportSource from) {
        if (command.get().isPresent()) {
            return from.report(client, command, arguments);
        }
        if (!canRead()) {
            throw new UnsupportedException(
                    command + " cannot be read in " + client.dialect() + ". It can only be set.");
        }
        Map<String, Object> values = parse(arguments);
        Map<String, Map<String, Object>> reports = new HashMap<>();
        for (Field field : setFields) {
            blocks(field).stream()
                    .filter(path -> path.condition()
                            .map(condition -> condition.holds(values))
                            .orElse(true))
                    .findFirst()
                    .map(path -> {
                        Map<String, Object> report = reports.computeIfAbsent(
                                path.command(),
                                unused -> from.report(
                                        client, client.dialect().command(path.command()), path.arguments()));
                        boolean shown = path.matchingField()
                                .map(name -> Objects.equals(values.get(name), report.get(name)))
                                .orElse(true);
                        return shown ? report.get(path.field()) : null;
                    })
                    .ifPresent(value -> values.put(field.name(), value));
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns whether a reading holds nothing but its arguments, because they name what is not on the screen. */
    public boolean isOffScreen(Map<String, Object> reading) {
        return command.get().isEmpty()
                && !reading.isEmpty()
                && arguments().stream()
                        .map(Field::name)
                        .collect(Collectors.toSet())
                        .containsAll(reading.keySet())
                && setFields.stream()
                        .flatMap(field -> blocks(field).stream())
                        .anyMatch(path -> path.matchingField().isPresent());
    }

    private Map<String, Object> parse(Map<String, ?> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        Layout<?> layout = command.set().orElseThrow().layout();
        given.forEach((name, value) -> {
            Field field = layout.field(name)
                    .filter(arguments()::contains)
                    .orElseThrow(() -> new InvalidValueException(
                            command + ": there is no argument '" + name + "' to read it by."));
            values.put(field.name(), field.parse(value));
        });
        for (Field argument : arguments()) {
            if (!values.containsKey(argument.name())) {
                throw new InvalidValueException(command + ": " + argument + " needs a value.");
            }
        }
        return values;
    }

    private List<Object> valuesOf(Field argument) {
        List<Object> values = new ArrayList<>();
        Range range = argument.range(client.profile());
        if (argument.kind() == Field.Kind.NUMBER && (range.max() - range.min()) / range.step() < MOST_PAGES) {
            IntStream.iterate(range.min(), value -> value <= range.max(), value -> value + range.step())
                    .forEach(values::add);
        } else if (argument.kind() == Field.Kind.ENUM && argument.choices().size() <= MOST_NAMED_PAGES) {
            argument.choices().stream()
                    .filter(choice -> choice.canBeSent(client.profile()))
                    .map(Choice::name)
                    .forEach(values::add);
        }
        return values;
    }

    private List<FieldPath> blocks(Field field) {
        return field.showsIn().stream()
                .filter(path -> client.dialect().command(path.command()).get().isPresent())
                .collect(Collectors.toUnmodifiableList());
    }

    private Operation<?, ?> get(FieldPath path) {
        return client.dialect().command(path.command()).get().orElseThrow();
    }
}
