package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The values of one command, or of one of its pages, in a {@link Backup}. It is immutable. */
public final class Setting {
    private final Reading page;
    private final Map<String, Object> values;
    private final boolean placement;

    Setting(Dialect dialect, Reading page, Map<String, Object> values) {
        this.page = page;
        this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        placement = dialect.command(page.command()).isPlacement()
                || dialect.portable("tile-position")
                        .filter(tile -> tile.command().equals(page.command()))
                        .isPresent();
    }

    /**
     * Returns a setting of the kind of display that a client is for. Nothing is sent.
     *
     * @throws InvalidValueException if a value is wrong, or the command is none of the {@link Controls#settings}
     * @throws UnsupportedException if such a display lacks the command, a field or a value
     */
    public static Setting of(Client client, String command, Map<String, ?> values) {
        Command known = client.dialect().command(command);
        Controls controls = Controls.of(client);
        if (!controls.isSetting(known) && known.availability().includes(client.profile())) {
            throw new InvalidValueException(known + " is no setting that a restore sends: it is disruptive, passing or"
                    + " unreadable, or it holds an id or an address. Remove it, and set it by itself.");
        }
        Map<String, Object> plain = new CommandWriter(client, known).parseSetting(values);
        CommandReader reader = new CommandReader(client, known);
        Map<String, Object> addressed = new HashMap<>(plain);
        reader.arguments()
                .forEach(field -> field.fallback().ifPresent(value -> addressed.putIfAbsent(field.name(), value)));
        for (Reading page : reader.readings()) {
            if (addressed.entrySet().containsAll(page.arguments().entrySet())) {
                return new Setting(client.dialect(), page, plain);
            }
        }
        throw new InvalidValueException("Say which " + known + " is meant, with "
                + reader.arguments().stream().map(Field::name).collect(Collectors.joining(", ")) + ".");
    }

    /** Returns the command's name. */
    public String command() {
        return page.command();
    }

    /** Returns the values as {@link Controls#write} takes them, with any that say which page is meant. */
    public Map<String, Object> values() {
        return values;
    }

    /** Returns whether it belongs to one display's place, such as its tile. */
    public boolean isPlacement() {
        return placement;
    }

    Reading page() {
        return page;
    }

    boolean isMetBy(Map<String, Object> current) {
        return values.entrySet().stream()
                .allMatch(field ->
                        field.getValue().equals(Field.KEEP) || field.getValue().equals(current.get(field.getKey())));
    }

    /** Returns its name, in the form {@code schedule page=1}. */
    @Override
    public String toString() {
        return page.toString();
    }
}
