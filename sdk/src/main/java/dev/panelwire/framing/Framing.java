package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.value.Hex;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Wraps frames for the wire and finds them again. {@link Framings} has the built-in ones. A dialect describes its own
 * in the spec, or names an implementation, which is stateless and has a public constructor without parameters.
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
     * {@link #NO_FRAME}. The length may reach past {@code to}, which is after {@code from}. The frame may be damaged.
     */
    int measure(Direction direction, byte[] buffer, int from, int to);

    /**
     * Returns how many bytes to pass where no sound frame starts at {@code from}: at least one, and at most those up
     * to {@code to}. With {@linkplain #hasLines lines} it is the whole line.
     */
    default int skip(Direction direction, byte[] buffer, int from, int to) {
        return 1;
    }

    /** Returns whether each frame is a line, so that none can start before the end of what is arriving. */
    default boolean hasLines(Direction direction) {
        return false;
    }

    /** Returns whether displays reply to a broadcast. No call waits for those replies. */
    default boolean isBroadcastAnswered() {
        return false;
    }

    /** Returns the group byte of a request to a single display, unless the user gives another. */
    default int defaultGroup() {
        return 0;
    }

    /** Returns whether a request to this address is answered. A broadcast is not. */
    default boolean isAnswered(int id, int group) {
        return id != broadcastId().orElse(-1);
    }

    /** Returns whether a request is meant for the display that has this id and is in this group. */
    default boolean reaches(Frame request, int id, int group) {
        return request.id() == broadcastId().orElse(-1) || request.id() == id;
    }

    /** Returns whether a reply comes from the display that a request was sent to. */
    default boolean isFromAddressee(Frame request, Frame reply) {
        return request.id() == reply.id();
    }

    /** Returns the form of this framing for a display whose group is off, if it has one. */
    default Optional<Framing> withoutGroup() {
        return Optional.empty();
    }

    /** Returns the id that addresses all displays, if one does. */
    default OptionalInt broadcastId() {
        return OptionalInt.of(0);
    }

    /** Returns the lowest id of a single display. */
    default int minId() {
        return 1;
    }

    /** Returns the highest id of a single display. The {@link #broadcastId} may lie between the two, and is none. */
    default int maxId() {
        return 0xFF;
    }

    /** Returns the highest code. A code of letters is their ASCII bytes, the first one highest. */
    default int maxCode() {
        return 0xFF;
    }

    /**
     * Checks that a request can be sent to an address.
     *
     * @throws InvalidValueException if it cannot
     */
    default void checkAddress(int id, int group) {
        if (id > maxId() && id != broadcastId().orElse(-1)) {
            throw new InvalidValueException("The id is " + id + ", but must be in 0.." + maxId() + ".");
        }
        encode(Direction.REQUEST, Frame.of(id, group, Frame.Mode.WRITE, 0, new byte[0]));
    }

    /** Returns whether frames hold a group. */
    default boolean hasGroup() {
        try {
            encode(Direction.REPLY, Frame.of(1, 1, Frame.Mode.WRITE, 0, new byte[0]));
            return true;
        } catch (InvalidValueException noGroup) {
            return false;
        }
    }

    /** Returns whether a reply could be to a request with some code. It may carry only a part of that code. */
    default boolean isReplyTo(int code, Frame reply) {
        return reply.code() == code;
    }

    /** Returns its place among the framings that detection tries, the lowest first. */
    default int detectOrder() {
        return Integer.MAX_VALUE;
    }

    /** Returns whether people write these frames as text, and not in hex. */
    default boolean isText() {
        return false;
    }

    /** Returns bytes as people write these frames: {@code 06 01 00 18 01 1E}, or {@code ka 01 ff\r}. */
    default String format(byte[] bytes) {
        return isText() ? FrameText.format(bytes) : Hex.format(bytes);
    }

    /**
     * Reads bytes as people write these frames.
     *
     * @throws InvalidValueException if the text is not such bytes
     */
    default byte[] parse(String text) {
        return isText() ? FrameText.parse(text) : Hex.parse(text);
    }

    /** Returns a code as the manual writes it: {@code 0x18}, or {@code ka}. */
    default String formatCode(int code) {
        return Hex.code(code);
    }
}
