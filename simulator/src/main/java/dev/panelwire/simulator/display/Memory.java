package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.FieldState;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.value.Profile;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of one display, by command, get arguments and field. Only those that differ from the defaults are held.
 * A field that shows in another command's report lives there, and the id and the group live in the address.
 */
final class Memory {
    private record Cell(String command, Map<String, Object> arguments, String field) {
        static Cell at(FieldPath path) {
            return new Cell(path.command(), path.arguments(), path.field());
        }

        /** Returns the cell that stands for this one while another field of its report has a value. */
        Cell whileField(String other, @Nullable Object value) {
            Map<String, Object> longer = new HashMap<>(arguments);
            longer.put(other, String.valueOf(value));
            return new Cell(command, longer, field);
        }
    }

    private static final String GROUP_OFF = "off";
    private static final String UNKNOWN = "unknown";

    private final Dialect dialect;
    private final Profile profile;
    private final List<Command> commands;
    private final List<EntryList> lists;
    private final Map<Cell, Object> cells = new HashMap<>();
    private final Map<Cell, String> matchingFields = new HashMap<>();
    private DeviceAddress address;

    Memory(DisplayConfig config, DeviceAddress address) {
        this.dialect = config.dialect();
        this.profile = config.profile();
        this.commands = config.commands();
        this.lists = EntryList.among(commands);
        this.address = address;
    }

    /** Returns the fields that hold a command's state: those of its report, or else those of its set. */
    static List<Field> fieldsOf(Command command) {
        for (Operation<?, ?> operation : command.operations()) {
            if (operation.report().isPresent()) {
                return operation.report().get().fields();
            }
        }
        return command.operations().get(0).layout().fields();
    }

    DeviceAddress address() {
        return address;
    }

    /** Returns a command's values in wire order. */
    Map<String, Object> read(Command command, Map<String, Object> arguments) {
        for (EntryList list : lists) {
            if (arguments.isEmpty() && list.reader().name().equals(command.name())) {
                return list.count(this, list.index().range(profile));
            }
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : fieldsOf(command)) {
            if (field.applies(profile, values)) {
                Object argument = arguments.get(field.name());
                boolean repeated = argument != null && Values.fits(field, argument);
                values.put(field.name(), repeated ? argument : read(command, arguments, field, values));
            }
        }
        return values;
    }

    /** Returns the reported values that a set would replace, or none if it does not name one page that exists. */
    Map<String, Object> heldFor(Command command, Map<String, Object> set) {
        boolean namesPage = command.get().isPresent()
                && GetArguments.fieldsOf(command).stream()
                        .filter(argument -> set.containsKey(argument.name()))
                        .allMatch(argument -> RefusalReason.against(
                                        argument, Objects.requireNonNull(set.get(argument.name())), profile)
                                .isEmpty());
        List<Map<String, Object>> pages = namesPage ? GetArguments.addressedBy(set, command, profile) : List.of();
        return pages.size() == 1 ? read(command, pages.get(0)) : Map.of();
    }

    Object read(FieldPath path) {
        return read(dialect.command(path.command()), path.arguments(), fieldAt(path, dialect), Map.of());
    }

    /** Returns whether this display's platform and version have a field. */
    boolean has(FieldPath path) {
        return dialect.command(path.command()).availability().includes(profile)
                && fieldAt(path, dialect).availability().includes(profile);
    }

    boolean holds(FieldState state) {
        return state.holds(
                read(dialect.command(state.path().command()), state.path().arguments()));
    }

    /** Returns whether a command reads a list, and so has a report of its own for a get without arguments. */
    boolean isList(Command command) {
        return lists.stream().anyMatch(list -> list.reader().name().equals(command.name()));
    }

    /** Carries out an accepted set. */
    void apply(Command command, Operation<?, ?> set, Map<String, Object> values) {
        for (Command other : commands) {
            if (command.resets(other.name())) {
                reset(other, values);
            }
        }
        for (Field field : set.layout().fields()) {
            Object value = values.get(field.name());
            if (value != null && !(value.equals(Field.KEEP) && field.canKeep(profile))) {
                field.steps().ifPresent(path -> step(path, value));
                write(command, field, value, values);
            }
        }
        for (EntryList list : lists) {
            if (list.editor().name().equals(command.name())) {
                list.edit(values, this, list.index().range(profile));
            }
        }
    }

    /** Puts all of a command back to its defaults, even what cannot be set. */
    void forget(Command command) {
        cells.keySet().removeIf(cell -> cell.command().equals(command.name()));
    }

    /** Stores a value wherever a message with this field puts it. */
    void write(Command command, Field field, Object value, Map<String, Object> message) {
        moveAddress(field, value);
        for (Field held : fieldsOf(command)) {
            if (held.name().equals(field.name())) {
                for (Map<String, Object> arguments : GetArguments.addressedBy(message, command, profile)) {
                    // An unlisted code gets this far only if it is one that the display reports.
                    boolean unlisted = field.kind() == Field.Kind.ENUM && !Values.fits(field, value);
                    put(
                            current(new Cell(command.name(), arguments, held.name())),
                            held,
                            unlisted ? held : field,
                            value);
                }
            }
        }
        for (FieldPath path : field.showsIn()) {
            if (applies(path, message)) {
                path.matchingField().ifPresent(name -> matchingFields.put(Cell.at(path), name));
                put(cellOf(path, message), fieldAt(path, dialect), field, value);
            }
        }
    }

    static Field fieldAt(FieldPath path, Dialect dialect) {
        return fieldsOf(dialect.command(path.command())).stream()
                .filter(field -> field.name().equals(path.field()))
                .findFirst()
                .orElseThrow();
    }

    /** Runs a change, and undoes all of it if it throws. */
    void atomically(Runnable change) {
        Map<Cell, Object> cellsBefore = new HashMap<>(cells);
        DeviceAddress addressBefore = address;
        try {
            change.run();
        } catch (RuntimeException failure) {
            cells.clear();
            cells.putAll(cellsBefore);
            address = addressBefore;
            throw failure;
        }
    }

    private Object read(Command command, Map<String, Object> arguments, Field field, Map<String, Object> message) {
        if (field.changesId() || field.changesGroup()) {
            return addressPart(field);
        }
        for (FieldPath path : field.showsIn()) {
            if (applies(path, message)) {
                Object shown = cells.getOrDefault(cellOf(path, message), held(Cell.at(path), fieldAt(path, dialect)));
                if (Values.fits(field, shown)) {
                    return shown;
                }
            }
        }
        Cell cell = new Cell(command.name(), arguments, field.name());
        return cells.getOrDefault(current(cell), held(cell, field));
    }

    private static Cell cellOf(FieldPath path, Map<String, Object> message) {
        Cell cell = Cell.at(path);
        return path.matchingField()
                .map(name -> cell.whileField(name, message.get(name)))
                .orElse(cell);
    }

    // A report may show one of several values, such as that of the source on screen.
    private Cell current(Cell cell) {
        String name = matchingFields.get(cell);
        if (name == null) {
            return cell;
        }
        Field field = fieldAt(FieldPath.of(cell.command(), name), dialect);
        return cell.whileField(name, held(new Cell(cell.command(), cell.arguments(), name), field));
    }

    // A report may have no name for a value that can be set.
    private void put(Cell cell, Field held, Field given, Object value) {
        if (held.equals(given) || Values.fits(held, value)) {
            cells.put(cell, value);
        } else if (held.choice(UNKNOWN).isPresent()) {
            cells.put(cell, UNKNOWN);
        }
    }

    private Object held(Cell cell, Field field) {
        Object value = cells.get(cell);
        return value != null ? value : Values.initial(field, cell.arguments(), profile);
    }

    private Object addressPart(Field field) {
        if (field.changesId()) {
            return address.id();
        }
        return address.group() == 0 && Values.fits(field, GROUP_OFF) ? GROUP_OFF : address.group();
    }

    private void moveAddress(Field field, Object value) {
        if (field.changesId() && value instanceof Integer id) {
            address = new DeviceAddress(id, address.group(), address.framing());
        } else if (field.changesGroup()) {
            address = value instanceof Integer group
                    ? new DeviceAddress(address.id(), group, dialect.framing())
                    : new DeviceAddress(address.id(), 0, dialect.framingWithGroupOff(profile));
        }
    }

    private void step(FieldPath path, Object direction) {
        int sign = direction.equals("up") ? 1 : direction.equals("down") ? -1 : 0;
        if (read(path) instanceof Integer now) {
            Field number = fieldAt(path, dialect);
            Range range = number.range(profile);
            int next = Values.clamp(now + sign * range.step(), range);
            write(dialect.command(path.command()), number, next, path.arguments());
        }
    }

    // What cannot be set, such as the model or the temperature, is no setting, and a reset leaves it alone.
    void reset(Command command, Map<String, Object> request) {
        if (command.set().isEmpty()) {
            return;
        }
        List<Map<String, Object>> pages = GetArguments.addressedBy(request, command, profile);
        cells.keySet().removeIf(cell -> cell.command().equals(command.name()) && pages.contains(cell.arguments()));
        Stream.concat(command.set().get().layout().fields().stream(), fieldsOf(command).stream())
                .flatMap(field -> field.showsIn().stream())
                .forEach(path -> cells.keySet()
                        .removeIf(cell -> cell.command().equals(path.command())
                                && cell.field().equals(path.field())
                                && cell.arguments()
                                        .entrySet()
                                        .containsAll(path.arguments().entrySet())));
    }

    private static boolean applies(FieldPath path, Map<String, Object> message) {
        return path.condition().map(condition -> condition.holds(message)).orElse(true);
    }
}
