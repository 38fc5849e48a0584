package dev.panelwire.simulator;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.simulator.display.Device;
import java.util.List;
import java.util.Map;

/**
 * One display of a {@link Simulator}, whose values a test can read and preset without sending a frame. Names and values
 * are those of the spec: an {@link Integer} for a number, a {@code List<String>} for a list or flags, and otherwise a
 * {@link String}. It is thread-safe.
 */
public final class SimulatedDisplay {
    private final SharedState shared;
    private final Device device;

    SimulatedDisplay(SharedState shared, Device device) {
        this.shared = shared;
        this.device = device;
    }

    /** Returns the monitor id that it has now. */
    public int id() {
        synchronized (shared) {
            return device.address().id();
        }
    }

    /** Returns the group that it is in now, which is 0 if the group is off or the dialect has none. */
    public int group() {
        synchronized (shared) {
            return device.address().group();
        }
    }

    /**
     * Returns what a command reports, such as {@code {state=on}} for {@code power}. For a command with no get, it is
     * what was set.
     *
     * @throws UnsupportedException if the display has no such command
     * @throws InvalidValueException if its get needs arguments
     */
    public Map<String, Object> get(String command) {
        return get(command, Map.of());
    }

    /**
     * Returns what a command reports for the arguments of its get, such as a schedule's {@code page}.
     *
     * @throws UnsupportedException if the display has no such command
     * @throws InvalidValueException if an argument is unknown, missing or out of range
     */
    public Map<String, Object> get(String command, Map<String, ?> arguments) {
        synchronized (shared) {
            return device.accessor().get(command, arguments);
        }
    }

    /**
     * Changes some of what a command reports. It works on read-only commands too, and takes whatever a report can
     * carry, even an unlisted code such as {@code 0x26}. A change that has a notice is told to every connection.
     * Presetting the power ends a slow boot and any busy
     * time.
     *
     * @param values fields, and the get's arguments; an argument that is left out stands for all its values
     * @return this display
     * @throws UnsupportedException if the display has no such command
     * @throws InvalidValueException if a field is unknown or a value does not fit; nothing is changed
     */
    public SimulatedDisplay preset(String command, Map<String, ?> values) {
        synchronized (shared) {
            device.accessor().preset(command, values);
            shared.sendNotices();
        }
        return this;
    }

    /**
     * Makes the display show just these troubles, in the words of the portable health, such as {@code fan} or
     * {@code no-signal}. With no word it is well again.
     *
     * @return this display
     * @throws UnsupportedException if it has no way to show one of them; nothing is changed
     */
    public SimulatedDisplay presetHealth(String... words) {
        synchronized (shared) {
            device.accessor().presetHealth(List.of(words));
            shared.sendNotices();
        }
        return this;
    }

    /**
     * Returns every report that the display can give now, under names such as {@code power} and
     * {@code schedule page=2}. Two snapshots are equal if no get could tell the displays apart.
     */
    public Map<String, Map<String, Object>> snapshot() {
        synchronized (shared) {
            return device.accessor().snapshot();
        }
    }

    /** Makes it hear and answer nothing, as if it had no mains power. The others on its chain work on. */
    public void unplug() {
        synchronized (shared) {
            shared.chain.setUnplugged(device, true);
        }
    }

    /** Undoes {@link #unplug}. It has the values that it had before. */
    public void plugIn() {
        synchronized (shared) {
            shared.chain.setUnplugged(device, false);
        }
    }

    /** Returns the display as a phrase, such as {@code simulated display 1 (sicp-1.88)}. */
    @Override
    public String toString() {
        return "simulated display " + id() + " (" + shared.chain.config().dialect() + ")";
    }
}
