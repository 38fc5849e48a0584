package dev.panelwire.survey;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.util.Optional;

/** All that is needed to read a display's frames. */
record DisplayType(Dialect dialect, Profile profile, Framing framing, Interpreter interpreter) {
    DisplayType(Dialect dialect, Profile profile, Framing framing) {
        this(dialect, profile, framing, Interpreter.of(dialect, profile));
    }

    /** Returns what a request asks for, if it is a get of the dialect. */
    Optional<Meaning> getOf(Frame request) {
        try {
            return Optional.of(interpreter.decode(Direction.REQUEST, request))
                    .filter(meaning -> meaning.action() == Meaning.Action.GET);
        } catch (MalformedFrameException unknown) {
            return Optional.empty();
        }
    }

    /** Returns the name of the status, if a reply is one. */
    Optional<String> statusOf(Frame request, Frame reply) {
        try {
            return dialect.hasMessages()
                    ? interpreter.decodeReply(request, reply).status()
                    : interpreter.decode(Direction.REPLY, reply).status();
        } catch (MalformedFrameException unknown) {
            return Optional.empty();
        }
    }

    static Frame withData(Frame frame, byte[] data) {
        return frame.withData(data);
    }
}
