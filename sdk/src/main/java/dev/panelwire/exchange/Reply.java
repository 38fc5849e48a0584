package dev.panelwire.exchange;

import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A well-formed frame that arrived, with its bytes and the framing that read them. */
@SuppressWarnings("ArrayRecordComponent") // It never leaves the package and is compared by sameAs.
record Reply(Framing framing, byte[] bytes, Frame frame) {

    /** Returns the reply that some bytes are, or null if they are none. */
    static @Nullable Reply read(Framing framing, byte[] bytes) {
        try {
            return new Reply(framing, bytes, framing.decode(Direction.REPLY, bytes));
        } catch (MalformedFrameException noFrame) {
            return null;
        }
    }

    /** Returns the frame that the bytes are in a framing, since displays on one line may differ in that. */
    @Nullable
    Frame in(Framing wanted) {
        Reply reply = wanted.equals(framing) ? this : read(wanted, bytes);
        return reply == null ? null : reply.frame;
    }

    boolean sameAs(@Nullable Reply other) {
        return other != null && Arrays.equals(bytes, other.bytes);
    }
}
