package dev.panelwire.exchange;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.framing.Frame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Words the ways in which a call fails. */
final class Failures {
    private static final int MOST_BYTES_SHOWN = 48;

    private Failures() {}

    static PanelwireException refused(Transaction transaction, Frame reply, Transport transport) {
        if (transaction.hasDoubtedSuccess()) {
            // A display that took the first attempt may refuse the second for that very reason, as while it boots.
            return noReply(transaction, transport);
        }
        OutgoingRequest request = transaction.outgoing;
        Choice status = request.statusOf(reply);
        String doc = status.doc().isEmpty() ? "" : " " + status.doc();
        String answer = reply.isRefusal() && reply.dataLength() > 0 ? "a refusal: " + status.name() : status.name();
        String earlier = transaction.sends() > 1 && !request.isGet()
                ? " It was sent " + transaction.sends() + " times, and another of them may have been carried out."
                : "";
        return new RefusedException(
                "The answer of " + request.to.name() + " to " + request + " is " + answer + "." + doc + earlier,
                status.name(),
                status.code());
    }

    static PanelwireException wrongEcho(OutgoingRequest outgoing, Reply reply) {
        return new WrongEchoException("The echo of " + outgoing + " from " + outgoing.to.name() + " has other data: "
                + outgoing.to.framing().format(outgoing.bytes) + " was sent and "
                + outgoing.to.framing().format(reply.bytes())
                + " came back. Read the setting to see what the display holds.");
    }

    static PanelwireException noReply(Transaction transaction, Transport transport) {
        Destination to = transaction.outgoing.to;
        Call call = transaction.call;
        long timeout = to.retryPolicy().timeoutNanos();
        int sends = transaction.sends();
        StringBuilder text = new StringBuilder("No reply to " + call + " from " + to.name() + " on " + transport.name())
                .append(
                        sends == 0
                                ? ": it was not sent, since earlier requests were still unanswered."
                                : " after " + sends + (sends == 1 ? " attempt of " : " attempts of ") + millis(timeout)
                                        + ".")
                .append(consequence(call));
        if (transaction.arrived().length > 0) {
            byte[] shown =
                    Arrays.copyOf(transaction.arrived(), Math.min(transaction.arrived().length, MOST_BYTES_SHOWN));
            text.append(" These bytes arrived: " + to.framing().format(shown) + ".");
        }
        if (transaction.hasDoubted()) {
            text.append(" A reply among them may belong to an earlier request that went unanswered, so it was not"
                    + " trusted.");
        }
        long wait = transaction.display == null ? 0 : transaction.display.lastWait();
        if (wait > timeout) {
            text.append(" The display's replies came late, the last after " + millis(wait) + ". Raise the time-out")
                    .append(to.retryPolicy().timeoutGiven() ? ", or leave it out so that it adapts." : ".");
        } else if (transaction.hasDoubted()) {
            text.append(" Try again.");
        } else {
            Misfits.explain(transaction.outgoing, transaction.arrivedSinceRequest())
                    .ifPresent(reason -> text.append(' ').append(reason));
            text.append(" Check that the display has id " + to.id() + " and speaks " + to.dialect()
                    + ", and that it is not in a standby that keeps it silent. " + lineAdvice(to.dialect(), transport));
        }
        return new NoReplyException(text.toString(), call.mayHaveBeenCarriedOut());
    }

    static PanelwireException lost(Call call, String problem, @Nullable Throwable cause) {
        return new LinkLostException(problem + consequence(call), cause, call.mayHaveBeenCarriedOut());
    }

    static PanelwireException queueFull(Call call, Transport transport, int limit) {
        return new LinkBusyException("The queue of " + transport.name() + " is full with " + limit + " calls, so "
                + call + " was not sent. Wait for some to end, or raise the queue limit.");
    }

    static PanelwireException queuedTooLong(Call call, Transport transport, long nanos) {
        return new LinkBusyException("Other calls kept " + transport.name() + " busy for " + millis(nanos) + ", so "
                + call + " was not sent. Send fewer at once, or raise the queue time-out.");
    }

    static String notConnected(Transport transport, long nanos) {
        String advice = !transport.isSerial()
                ? "Check the address, and that the display is not in a standby that turns its network off."
                : "Check the adapter and its driver.";
        return "Cannot connect to " + transport.name() + ": no answer in " + millis(nanos) + ". " + advice;
    }

    static String notReading(Transport transport) {
        return "Cannot write to " + transport.name() + ": the other end takes no more bytes.";
    }

    static String closed(Transport transport) {
        return "The link to " + transport.name() + " is closed.";
    }

    private static String consequence(Call call) {
        if (!call.mayHaveBeenCarriedOut()) {
            return "";
        }
        return " The request (" + call + ") may have been carried out"
                + (call.outgoing.isRepeatable() ? "." : "; it is not safe to repeat, so it was sent once.");
    }

    private static String lineAdvice(Dialect dialect, Transport transport) {
        if (!transport.isSerial()) {
            return "Another controller may be connected: some displays reply only to the newest connection.";
        }
        return "Check that it is set to " + transport.baud() + " baud, and that the cable is "
                + (dialect.needsNullModem() ? "a null-modem (crossed) one." : "straight, not a null-modem one.")
                + " Another program that reads the port, such as a terminal, would take the replies.";
    }

    private static String millis(long nanos) {
        return nanos / 1_000_000 + " ms";
    }
}
