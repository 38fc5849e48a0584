package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Settings;
import dev.panelwire.descriptor.Field;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.identify.LabelReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Every command of a display by name, with values as {@link Field} describes them. It is thread-safe, and each method
 * that talks to the display fails as {@link Client#send} does.
 */
public final class Controls {
    private final CommandAccess access;
    private final LabelReader labels;

    private Controls(Client client) {
        access = new CommandAccess(client);
        labels = new LabelReader(client);
    }

    /** Returns the controls of a client's display. */
    public static Controls of(Client client) {
        return new Controls(client);
    }

    /** Returns the client. */
    public Client client() {
        return access.client();
    }

    /** Returns the fields that {@link #read} takes as arguments for a command. */
    public List<Field> argumentsOf(String command) {
        return access.reader(command).arguments();
    }

    /**
     * Reads a command. One without a get is read from the reports in which its fields show.
     *
     * @throws UnsupportedException if the display shows the value only while another source is on the screen
     */
    public Map<String, Object> read(String command, Map<String, ?> arguments) {
        return access.read(command, arguments);
    }

    /**
     * Sets or does a command, and returns the report that answers it, or an empty map. A field that is left out keeps
     * what the display has. Where the protocol has no "keep", that takes a read first, and a change that another
     * controller or a typed client makes between the two is lost. Writes through this class take turns. A field
     * that a request may leave out is sent as its fallback, unless it is also optional or a read is made anyway.
     * Values may be in the forms that {@link #resolve} takes.
     */
    public Map<String, Object> write(String command, Map<String, ?> values) {
        return accessFor(command, values).write(command, values);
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
     * It reads the display only if a value {@linkplain #isRelative is relative}, or if a share depends on a platform that
     * the client does not name.
     *
     * @throws InvalidValueException if such a form has no single meaning for its field
     */
    public Map<String, Object> resolve(String command, Map<String, ?> values) {
        return accessFor(command, values).resolve(command, values);
    }

    /** Returns whether one of some values is a step or a toggle, and so depends on what the display has. */
    public boolean isRelative(String command, Map<String, ?> values) {
        return access.isRelative(command, values);
    }

    /**
     * Checks values for {@link #write} as far as that is possible without the display. Nothing is sent.
     *
     * @throws InvalidValueException if a value is wrong or missing
     * @throws UnsupportedException if the display lacks the command, a field or a value
     */
    public void check(String command, Map<String, ?> values) {
        access.check(command, values);
    }

    /**
     * Returns what a {@link #write} would have to guess about the display, and how to choose otherwise, as a note for
     * the user. So far that is the base in which a wall's size is sent. It may read the display, so ask before the write.
     */
    public Optional<String> assumptionFor(String command, Map<String, ?> values) {
        return access.assumptionFor(command, values);
    }

    /** Returns every get that the display's profile has, once for each page, window or label. Nothing is sent. */
    public List<Reading> readings() {
        return Reading.of(access.pagesOf(command -> command.get().isPresent()));
    }

    /**
     * Returns what can be read and safely set again on this display or another: nothing that is disruptive or
     * transient, and no power state, id or network address. Nothing is sent.
     */
    public List<Reading> settings() {
        return Reading.of(new Settings(client()).pages());
    }

    /**
     * Reads one of the {@link #settings} and returns the values that {@link #write} takes to restore it. The result is
     * empty if the display reports nothing that can be set, as for a sensor that it lacks or a source off screen.
     */
    public Optional<Map<String, Object>> readSetting(Reading setting) {
        return new Settings(client())
                .toSave(setting.page, access.reader(setting.command()).read(setting.arguments()));
    }

    private CommandAccess accessFor(String command, Map<String, ?> values) {
        boolean dependsOnRange = access.isRelative(command, values)
                || values.values().stream()
                        .anyMatch(value -> value.toString().strip().endsWith("%"));
        return dependsOnRange ? new CommandAccess(labels.clientFor(List.of(command))) : access;
    }
}
