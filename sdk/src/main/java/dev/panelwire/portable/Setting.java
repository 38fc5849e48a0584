package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.SavedSetting;
import dev.panelwire.convert.Settings;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import java.util.Map;

/** The values of one command, or of one of its pages, in a {@link Backup}. It is immutable. */
public final class Setting {
    final SavedSetting saved;

    Setting(SavedSetting saved) {
        this.saved = saved;
    }

    /**
     * Returns a setting of the kind of display that a client is for. Nothing is sent.
     *
     * @throws InvalidValueException if a value is wrong, or the command is none of the {@link Controls#settings}
     * @throws UnsupportedException if such a display lacks the command, a field or a value
     */
    public static Setting of(Client client, String command, Map<String, ?> values) {
        return new Setting(new Settings(client).parse(command, values));
    }

    /** Returns the command's name. */
    public String command() {
        return saved.command();
    }

    /** Returns the values as {@link Controls#write} takes them, with any that say which page is meant. */
    public Map<String, Object> values() {
        return saved.values();
    }

    /** Returns whether it belongs to one display's place, such as its tile. */
    public boolean isPlacement() {
        return saved.placement();
    }

    /** Returns its name, in the form {@code schedule page=1}. */
    @Override
    public String toString() {
        return saved.toString();
    }
}
