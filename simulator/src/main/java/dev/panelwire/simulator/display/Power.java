package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whether a display is on, in standby or booting. It is always on in a dialect with no portable {@code power}. */
final class Power {
    private final Dialect dialect;
    private final Memory memory;
    private final @Nullable FieldPath state;
    private final long bootNanos;
    private boolean booting;
    private long bootStart;

    Power(DisplayConfig config, Memory memory) {
        this.dialect = config.dialect();
        this.memory = memory;
        this.state = config.dialect().portable("power").orElse(null);
        this.bootNanos = config.bootNanos();
    }

    boolean isInStandby() {
        return state != null && wordOf(memory.read(state)).equals("off");
    }

    boolean isBooting() {
        booting = booting && System.nanoTime() - bootStart < bootNanos;
        return booting;
    }

    boolean isSubjectOf(String command) {
        return state != null && state.command().equals(command);
    }

    boolean isSwitchedOnBy(String command, Map<String, Object> values) {
        return isSetTo("on", command, values);
    }

    boolean isSwitchedOffBy(String command, Map<String, Object> values) {
        return isSetTo("off", command, values);
    }

    /** After a set: a display that was in standby starts, and one that was told to restart ends up on. */
    void follow(String command, Map<String, Object> values, boolean wasInStandby, long nanoTime) {
        boolean restarts = isSetTo("starting", command, values);
        if (state != null && restarts) {
            memory.write(
                    dialect.command(command),
                    Memory.fieldAt(state, dialect),
                    dialect.portableValue("power", "on"),
                    values);
        }
        if (restarts || (wasInStandby && isSwitchedOnBy(command, values))) {
            booting = true;
            bootStart = nanoTime;
        }
    }

    void endBoot() {
        booting = false;
    }

    private boolean isSetTo(String word, String command, Map<String, Object> values) {
        return state != null
                && isSubjectOf(command)
                && wordOf(values.get(state.field())).equals(word);
    }

    private String wordOf(@Nullable Object value) {
        return dialect.portableWord("power", String.valueOf(value));
    }
}
