package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every command of a display by name, with values as {@link Field} describes them. It is thread-safe, and each method
 * that talks to the display fails as {@link Client#send} does.
 */
public final class Controls {
    private final Client client;

    /** Null if reads go to the display. */
    private final @Nullable ReportSource reports;

    Controls(Client client, @Nullable ReportSource reports) {
        this.client = client;
        this.reports = reports;
    }

    /** Returns the controls of a client's display. */
    public static Controls of(Client client) {
        return new Controls(client, null);
    }

    /** Returns the client. */
    public Client client() {
        return client;
    }

    /** Returns the fields that {@link #read} takes as arguments for a command. */
    public List<Field> argumentsOf(String command) {
        return reader(command).arguments();
    }

    /**
     * Reads a command. One without a get is read from the reports in which its fields show.
     *
     * @throws UnsupportedException if the display shows the value only while another source is on the screen
     */
    public Map<String, Object> read(String command, Map<String, ?> arguments) {
        CommandReader reader = reader(command);
        Map<String, Object> values = reports == null ? reader.read(arguments) : reader.read(arguments, reports);
        if (reader.isOffScreen(values)) {
            throw new UnsupportedException("The display reports " + command + " only for what is on its screen, and "
                    + values.values().iterator().next() + " is not. Switch to that first.");
        }
        return TilingBase.of(client, command)
                .flatMap(base -> base.shownBy(values))
                .map(otherBase -> of(otherBase).read(command, arguments))
                .orElse(values);
    }

    /**
     * Sets or does a command, and returns the report that answers it, or an empty map. A field that is left out keeps
     * what the display has. Where the protocol has no "keep", that takes a read first, and a change that another
     * controller or a typed client makes between the two is lost. Writes through this class take turns. A field
     * that a request may leave out is sent as its fallback, unless it is also optional or a read is made anyway.
     * Values may be in the forms that {@link #resolve} takes.
     */
    public Map<String, Object> write(String command, Map<String, ?> values) {
        return DisplayLocks.exclusively(client, () -> writer(command).write(resolve(command, values)));
    }

    /**
     * Returns the plain values for what a person typed. Other values are returned as they are.
     *
     * <ul>
     *   <li>{@code "70%"} is a share of the field's range on this display.
     *   <li>{@code "+5"} and {@code "-5"} are steps where the field has no negative values, and {@code "+5%"} is always
     *       one. A step stops at the end of the range.
     *   <li>{@code "toggle"} is the opposite of what a switch has, and {@code "standby"} is off for the power.
     *   <li>{@code "07:30"} gives an hour and its minute, and {@code "now"} sets a clock or a date by this computer.
     * </ul>
     *
     * It reads the display only if a value {@linkplain #isRelative is relative}.
     *
     * @throws InvalidValueException if such a form has no single meaning for its field
     */
    public Map<String, Object> resolve(String command, Map<String, ?> values) {
        return new ValueShorthand(this, command, values).resolve();
    }

    /** Returns whether one of some values is a step or a toggle, and so depends on what the display has. */
    public boolean isRelative(String command, Map<String, ?> values) {
        return new ValueShorthand(this, command, values).isRelative();
    }

    /**
     * Checks values for {@link #write} as far as that is possible without the display. Nothing is sent.
     *
     * @throws InvalidValueException if a value is wrong or missing
     * @throws UnsupportedException if the display lacks the command, a field or a value
     */
    public void check(String command, Map<String, ?> values) {
        writer(command).check(new ValueShorthand(this, command, values).withStandIns());
    }

    /**
     * Returns what a {@link #write} would have to guess about the display, and how to choose otherwise, as a note for
     * the user. So far that is the base in which a wall's size is sent. It may read the display, so ask before the write.
     */
    public Optional<String> assumptionFor(String command, Map<String, ?> values) {
        return TilingBase.of(client, command).flatMap(base -> base.assumption(values));
    }

    /** Returns every get that the display's profile has, once for each page, window or label. Nothing is sent. */
    public List<Reading> readings() {
        return readingsOf(command -> command.get().isPresent());
    }

    /**
     * Returns what can be read and safely set again on this display or another: nothing that is disruptive or
     * transient, and no power state, id or network address. Nothing is sent.
     */
    public List<Reading> settings() {
        return readingsOf(this::isSetting).stream()
                .filter(setting -> !PowerField.isAllOf(client, setting))
                .collect(Collectors.toUnmodifiableList());
    }

    /**
     * Reads one of the {@link #settings} and returns the values that {@link #write} takes to restore it. The result is
     * empty if the display reports nothing that can be set, as for a sensor that it lacks or a source off screen.
     */
    public Optional<Map<String, Object>> readSetting(Reading setting) {
        return readWithPower(setting).flatMap(values -> PowerField.without(client, setting, values));
    }

    /** Like {@link #readSetting}, for comparing with a stored setting, which may hold the power. */
    Optional<Map<String, Object>> readWithPower(Reading setting) {
        CommandWriter writer = writer(setting.command());
        return asSetting(writer, setting, reader(setting.command()).read(setting.arguments()));
    }

    Optional<Map<String, Object>> asSetting(Reading setting, Map<String, Object> report) {
        return asSetting(writer(setting.command()), setting, report)
                .flatMap(values -> PowerField.without(client, setting, values));
    }

    private Optional<Map<String, Object>> asSetting(CommandWriter writer, Reading setting, Map<String, Object> report) {
        return writer.asSet(setting.arguments(), TileControl.asSetting(this, setting.command(), report));
    }

    private List<Reading> readingsOf(Predicate<Command> wanted) {
        return client.dialect().commands().stream()
                .filter(command -> command.availability().includes(client.profile()))
                .filter(wanted)
                .flatMap(command -> new CommandReader(client, command).readings().stream())
                .collect(Collectors.toUnmodifiableList());
    }

    boolean isSetting(Command command) {
        Operation<?, ?> set = command.set().orElse(null);
        return set != null
                && set.kind() == Operation.Kind.SET
                && !command.isDisruptive()
                && !command.isTransient()
                && new CommandReader(client, command).canRead()
                && set.layout().fields().stream().noneMatch(Controls::isIdentity);
    }

    private static boolean isIdentity(Field field) {
        return field.changesId()
                || field.changesGroup()
                || field.kind() == Field.Kind.IPV4
                || field.kind() == Field.Kind.MAC;
    }

    CommandReader reader(String command) {
        return new CommandReader(client, client.dialect().command(command));
    }

    private CommandWriter writer(String command) {
        return new CommandWriter(client, client.dialect().command(command));
    }
}
