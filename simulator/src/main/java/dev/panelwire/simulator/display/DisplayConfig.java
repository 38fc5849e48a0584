package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.value.Profile;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What all displays of one simulator have in common.
 *
 * @param silentStandby whether standby ignores everything but a power-on
 * @param bootNanos how long a display refuses after a power-on
 * @param lagNanos how long after its ack a change takes effect
 * @param busyScale the factor on the busy times, or nothing if the spec's behaviour is not played
 */
public record DisplayConfig(
        Dialect dialect,
        Profile profile,
        List<Command> commands,
        Interpreter interpreter,
        boolean silentStandby,
        long bootNanos,
        long lagNanos,
        OptionalDouble busyScale) {
    /** Loads the dialect's commands once for all displays. */
    public DisplayConfig(
            Dialect dialect,
            Profile profile,
            boolean silentStandby,
            long bootNanos,
            long lagNanos,
            OptionalDouble busyScale) {
        this(
                dialect,
                profile,
                dialect.commands(),
                Interpreter.of(dialect, profile),
                silentStandby,
                bootNanos,
                lagNanos,
                busyScale);
    }
}
