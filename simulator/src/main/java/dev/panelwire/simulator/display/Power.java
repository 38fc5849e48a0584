package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.FieldPath;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whether a display is on, in standby or booting. It is always on in a dialect with no portable {@code power}. */
final class Power {
    private final Memory memory;
    private final @Nullable FieldPath state;
    private final long bootNanos;
    private boolean booting;
    private long bootStart;

    Power(DisplayConfig config, Memory memory) {
        this.memory = memory;
        this.state = config.dialect().portable("power").orElse(null);
        this.bootNanos = config.bootNanos();
    }

    boolean isInStandby() {
        return state != null && memory.read(state).equals("off");
    }

    boolean isBooting() {
        booting = booting && System.nanoTime() - bootStart < bootNanos;
        return booting;
    }

    boolean isSubjectOf(String command) {
        return state != null && state.command().equals(command);
    }

    boolean isSwitchedOnBy(String command, Map<String, Object> values) {
        return state != null && isSubjectOf(command) && "on".equals(values.get(state.field()));
    }

    boolean isSwitchedOffBy(String command, Map<String, Object> values) {
        return state != null && isSubjectOf(command) && "off".equals(values.get(state.field()));
    }

    void startBoot(long nanoTime) {
        booting = true;
        bootStart = nanoTime;
    }

    void endBoot() {
        booting = false;
    }
}
