package dev.panelwire.tests.reference;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One frame to read, in hex.
 *
 * @param request the request that it follows, or nothing
 */
record SampleFrame(String frame, Direction direction, String request, Profile profile) {
    /** What stands for the meanings of bytes that have none. */
    static final String NONE = "unreadable";

    static SampleFrame of(Example example) {
        return new SampleFrame(
                dev.panelwire.generator.model.Hex.bytes(example.frame()),
                example.action().isRequest() ? Direction.REQUEST : Direction.REPLY,
                "",
                example.profile());
    }

    static Interpreter interpreter(Dialect dialect, Profile profile) {
        return Interpreter.of(
                dialect, dialect.profile(profile.platforms(), Objects.toString(profile.protocol(), null)));
    }

    /** Returns what the SDK says that it means. */
    String meaningIn(Dialect dialect) {
        try {
            Frame read = dialect.framing().decode(direction, Hex.parse(frame));
            return meanings(dialect, read).stream()
                    .map(meaning -> "id %d, group %d: %s".formatted(read.id(), read.group(), meaning))
                    .collect(Collectors.joining("; "));
        } catch (MalformedFrameException unreadable) {
            return NONE;
        }
    }

    Map<String, Object> forScript() {
        return Map.of(
                "frame",
                frame,
                "isRequest",
                direction == Direction.REQUEST,
                "request",
                request,
                "platforms",
                profile.platforms(),
                "protocol",
                Objects.toString(profile.protocol(), ""));
    }

    private List<Meaning> meanings(Dialect dialect, Frame read) {
        Interpreter interpreter = interpreter(dialect, profile);
        Framing framing = dialect.framing();
        Frame asked = request.isEmpty() ? null : framing.decode(Direction.REQUEST, Hex.parse(request));
        if (asked != null
                && framing.isFromAddressee(asked, read)
                && (dialect.hasMessages() || framing.isReplyTo(asked.code(), read))) {
            try {
                return List.of(interpreter.decodeReply(asked, read));
            } catch (MalformedFrameException toAnotherRequest) {
                return interpreter.meanings(direction, read);
            }
        }
        return interpreter.meanings(direction, read);
    }
}
