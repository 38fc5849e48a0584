package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Busy;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.FieldState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Acts out a spec's {@code busy}, {@code needs}, {@code disturbs} and {@code in-standby}. Unless that was asked for,
 * it changes nothing.
 */
final class Behaviour {
    private final DisplayConfig config;
    private final Memory memory;
    private final boolean played;
    private final Map<Busy, Long> busyUntil = new HashMap<>();

    Behaviour(DisplayConfig config, Memory memory) {
        this.config = config;
        this.memory = memory;
        played = config.busyScale().isPresent();
        if (played) {
            config.commands().forEach(this::endRivalsOf);
        }
    }

    /** Returns whether it is busy for every command, and so answers nothing. */
    boolean isSilent() {
        endDueBusyTimes();
        return !busyUntil.isEmpty() && busyUntil.keySet().stream().anyMatch(Busy::blocksAll);
    }

    /** Returns whether a set is refused, as the display is busy for it or lacks what it needs. */
    boolean refusesSet(Command command) {
        endDueBusyTimes();
        return played
                && (busyUntil.keySet().stream().anyMatch(busy -> busy.blocks(command.name()))
                        || command.needs().stream().anyMatch(need -> memory.has(need.path()) && !memory.holds(need)));
    }

    /** Starts the busy times of a set that is about to be carried out. */
    void startBusyTimes(Command command, Map<String, Object> values) {
        if (!played || command.busy().isEmpty()) {
            return;
        }
        Map<String, Object> held = memory.heldFor(command, values);
        boolean alreadySo = !held.isEmpty() && held.entrySet().containsAll(values.entrySet());
        for (Busy busy : command.busy()) {
            // A display that is on does not start again.
            if (busy.follows(values) && !(alreadySo && busy.blocksAll())) {
                long nanos =
                        (long) (busy.duration().toNanos() * config.busyScale().orElseThrow());
                busyUntil.put(busy, System.nanoTime() + nanos);
            }
        }
    }

    void endBusyTimes() {
        busyUntil.clear();
    }

    /** Changes what a set disturbs. Where the spec does not know the new value, that is the default. */
    void disturb(Command command) {
        if (!played) {
            return;
        }
        for (Command other : config.commands()) {
            if (command.disturbs(other.name())
                    && command.leaves().stream()
                            .noneMatch(left -> left.path().command().equals(other.name()))) {
                memory.reset(other, Map.of());
            }
        }
        command.leaves().forEach(this::leave);
    }

    /** Returns what a command reports in standby. */
    Map<String, Object> inStandby(Command command, Map<String, Object> held) {
        if (!played) {
            return held;
        }
        Map<String, Object> reported = new LinkedHashMap<>(held);
        command.inStandby().forEach(reported::replace);
        return reported;
    }

    // Of two settings that end each other, a fresh display has the one that the spec lists last.
    private void endRivalsOf(Command command) {
        for (FieldState left : command.leaves()) {
            Command rival = config.dialect().command(left.path().command());
            if (rival.disturbs(command.name())
                    && config.commands().indexOf(rival) < config.commands().indexOf(command)) {
                leave(left);
            }
        }
    }

    private void leave(FieldState state) {
        FieldPath path = state.path();
        if (memory.has(path)) {
            Field field = Memory.fieldAt(path, config.dialect());
            Object value = field.parse(state.condition().firstValue());
            memory.write(config.dialect().command(path.command()), field, value, path.arguments());
        }
    }

    private void endDueBusyTimes() {
        if (!busyUntil.isEmpty()) {
            long now = System.nanoTime();
            busyUntil.values().removeIf(end -> now - end >= 0);
        }
    }
}
