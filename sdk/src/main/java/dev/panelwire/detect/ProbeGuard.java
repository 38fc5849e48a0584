package dev.panelwire.detect;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells whether bytes are harmless to a display of unknown dialect: a read, or meaningless, in every one. */
final class ProbeGuard {
    private final List<Dialect> dialects;
    private final Map<Dialect, Interpreter> interpreters = new HashMap<>();

    ProbeGuard(List<Dialect> dialects) {
        this.dialects = dialects;
    }

    /** Returns whether no window of the bytes is a set. A display that has lost its place may start at any byte. */
    boolean isHarmless(byte[] bytes) {
        for (Dialect dialect : dialects) {
            for (Framing framing : Route.framingsOf(dialect)) {
                for (int from = 0; from < bytes.length; from++) {
                    if (isSet(dialect, framing, bytes, from)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean isSet(Dialect dialect, Framing framing, byte[] bytes, int from) {
        int length = framing.measure(Direction.REQUEST, bytes, from, bytes.length);
        if (length <= 0 || from + length > bytes.length) {
            return false;
        }
        Frame frame;
        try {
            frame = framing.decode(Direction.REQUEST, Arrays.copyOfRange(bytes, from, from + length));
        } catch (MalformedFrameException meaningless) {
            return false;
        }
        // Asking that first spares loading every command of a text dialect, to which any line is a frame.
        if (!dialect.couldBeSet(frame)) {
            return false;
        }
        Interpreter interpreter = interpreters.computeIfAbsent(dialect, unused -> Interpreter.of(dialect, Profile.ANY));
        return interpreter
                        .operationOf(frame)
                        .filter(operation -> operation.kind() != Operation.Kind.GET)
                        .isPresent()
                && (!dialect.hasMessages() || holdsValues(interpreter, frame));
    }

    // Sharp's POWR stands within the gets of Sony and PJLink, but what follows it there is no value.
    private static boolean holdsValues(Interpreter interpreter, Frame message) {
        try {
            interpreter.decode(Direction.REQUEST, message);
            return true;
        } catch (MalformedFrameException meaningless) {
            return false;
        }
    }
}
