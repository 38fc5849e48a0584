package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import java.util.Optional;

/**
 * Wraps frames for the wire and finds them again. {@link Framings} has the built-in ones. A dialect may name its own
 * implementation, which is stateless and has a public constructor without parameters.
 */
public interface Framing {
    /** From {@link #measure}: the bytes so far could start a frame, but do not yet tell its length. */
    int INCOMPLETE = 0;

    /** From {@link #measure}: no frame starts here. */
    int NO_FRAME = -1;

    /**
     * Returns a frame's bytes.
     *
     * @throws InvalidValueException if the framing cannot carry the frame
     */
    byte[] encode(Direction direction, Frame frame);

    /**
     * Reads exactly one frame.
     *
     * @throws MalformedFrameException if the bytes are anything else
     */
    Frame decode(Direction direction, byte[] bytes);

    /**
     * Returns the length that a frame starting at {@code from} claims to have, {@link #INCOMPLETE} or
     * {@link #NO_FRAME}. The length may reach past {@code to}, which is after {@code from}. No checksum is checked.
     */
    int measure(Direction direction, byte[] buffer, int from, int to);

    /** Returns the group byte of a request to a single display, unless the user gives another. */
    default int defaultGroup() {
        return 0;
    }

    /** Returns whether a request to this address is answered. A broadcast is not. */
    default boolean isAnswered(int id, int group) {
        return id != 0;
    }

    /** Returns whether a request is meant for the display that has this id and is in this group. */
    default boolean reaches(Frame request, int id, int group) {
        return request.id() == 0 || request.id() == id;
    }

    /** Returns whether a reply comes from the display that a request was sent to. */
    default boolean isFromAddressee(Frame request, Frame reply) {
        return request.id() == reply.id();
    }

    /** Returns the form of this framing for a display whose group is off, if it has one. */
    default Optional<Framing> withoutGroup() {
        return Optional.empty();
    }
}
