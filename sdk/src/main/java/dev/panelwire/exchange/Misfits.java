package dev.panelwire.exchange;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import java.util.Arrays;
import java.util.Optional;

/** Says why the bytes that arrived in a call were no answer. It runs only once the call has failed. */
final class Misfits {
    private Misfits() {}

    /** Returns a sentence on the first sound frame that was not the answer or, failing that, on the first other bytes. */
    static Optional<String> explain(OutgoingRequest asked, byte[] bytes) {
        Framing framing = asked.to.framing();
        String damage = null;
        int at = 0;
        while (at < bytes.length) {
            int length = framing.measure(Direction.REPLY, bytes, at, bytes.length);
            boolean whole = length > 0 && length <= bytes.length - at;
            byte[] piece = Arrays.copyOfRange(bytes, at, whole ? at + length : bytes.length);
            try {
                Reply reply = new Reply(framing, piece, framing.decode(Direction.REPLY, piece));
                Optional<String> reason = whyNot(asked, reply);
                if (reason.isPresent()) {
                    return Optional.of("The frame " + framing.format(piece) + " is no answer: " + reason.get() + ".");
                }
                at += piece.length;
            } catch (MalformedFrameException noFrame) {
                boolean blank = length == Framing.NO_FRAME && framing.hasLines(Direction.REPLY);
                if (damage == null && !blank) {
                    damage = whole || length == Framing.NO_FRAME
                            ? noFrame.getMessage()
                            : "The frame is cut short, or ends in another way than the dialect says.";
                }
                at += framing.skip(Direction.REPLY, bytes, at, bytes.length);
            }
        }
        return Optional.ofNullable(damage);
    }

    private static Optional<String> whyNot(OutgoingRequest asked, Reply reply) {
        Dialect dialect = asked.to.dialect();
        if (asked.request == null
                || asked.frame == null
                || asked.isEchoedBy(reply)
                || dialect.isNotice(reply.frame())
                || dialect.isWorking(reply.frame())) {
            return Optional.empty();
        }
        if (!asked.isFromAddressee(reply)) {
            int group = reply.frame().group();
            return Optional.of("it is from display " + reply.frame().id() + (group == 0 ? "" : " in group " + group));
        }
        return asked.fits(reply) ? Optional.empty() : asked.request.whyNot(asked.frame, reply.frame());
    }
}
