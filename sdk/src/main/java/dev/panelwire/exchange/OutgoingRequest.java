package dev.panelwire.exchange;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Request;
import dev.panelwire.descriptor.Request.Match;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One call's request, checked and encoded. It knows which replies could answer it. */
public final class OutgoingRequest {
    final Destination to;
    final byte[] bytes;

    /** Null for a raw frame or raw bytes, which any reply could answer. */
    final @Nullable Request<?> request;

    /** Null for raw bytes. */
    final @Nullable Frame frame;

    private final boolean repeatable;

    // One reply is matched several times, and matching may decode it.
    private @Nullable Reply matched;
    private Match match = Match.OTHER;

    private OutgoingRequest(Destination to, @Nullable Request<?> request, @Nullable Frame frame, byte[] bytes) {
        this.to = to;
        this.request = request;
        this.frame = frame;
        this.bytes = bytes;
        repeatable = request != null && request.operation().kind() != Operation.Kind.DO && !request.isDisruptive();
    }

    /**
     * Checks and encodes a request.
     *
     * @throws InvalidValueException if a value is wrong
     * @throws UnsupportedException if the request cannot go to this destination
     */
    public static OutgoingRequest of(Destination to, Request<?> request) {
        Operation<?, ?> operation = request.operation();
        if (!request.isValidIn(to.dialect(), to.profile())) {
            throw new UnsupportedException("This " + request + " is a request of " + operation.dialect()
                    + ", but the client speaks " + to.dialect()
                    + (to.dialect().descendsFrom(operation.dialect()) ? ", which has changed it." : "."));
        }
        if (!to.answers()) {
            if (!operation.canBroadcast()) {
                boolean get = operation.kind() == Operation.Kind.GET;
                throw new UnsupportedException("Cannot send " + request + " to " + to.name() + ": "
                        + (get ? "no reply would come" : "the command does not allow it")
                        + ". Address one display by its id.");
            }
        }
        if (!to.answers() || !operation.isAnswered()) {
            // A request that has no result without a reply must fail before it is sent.
            request.readNothing();
        }
        Frame frame = request.toFrame(to.profile(), to.id(), to.group());
        return new OutgoingRequest(to, request, frame, to.framing().encode(Direction.REQUEST, frame));
    }

    /** Returns the outgoing request for a code and data that the dialect need not know. */
    public static OutgoingRequest raw(Destination to, Frame.Mode mode, int code, byte[] data) {
        if (code > to.framing().maxCode()) {
            throw new InvalidValueException("The code is " + code + ", but must be in 0.."
                    + to.framing().maxCode() + ".");
        }
        Frame frame = Frame.of(to.id(), to.group(), mode, code, data);
        return new OutgoingRequest(to, null, frame, to.framing().encode(Direction.REQUEST, frame));
    }

    /** Returns the outgoing request for bytes that are sent as they are, with no wait for a reply. */
    public static OutgoingRequest bytes(Dialect dialect, byte[] bytes) {
        RetryPolicy once = new RetryPolicy(dialect.timeout().toNanos(), false, 0, true);
        Destination anyone = new Destination(
                dialect,
                Profile.ANY,
                dialect.framing(),
                dialect.framing().broadcastId().orElse(0),
                0,
                once);
        return new OutgoingRequest(anyone, null, null, bytes.clone());
    }

    boolean awaitsReply() {
        return frame != null
                && to.answers()
                && (request == null || request.operation().isAnswered());
    }

    /** Returns whether it is a broadcast, or a set that gets no answer. Some displays reply all the same. */
    boolean isOneWay() {
        return frame != null && !awaitsReply();
    }

    /** Returns whether its framing says that replies will come though no call waits for them. */
    boolean isAnsweredBroadcast() {
        return !to.answers() && to.framing().isBroadcastAnswered();
    }

    boolean isGet() {
        return request != null && request.operation().kind() == Operation.Kind.GET;
    }

    boolean isRepeatable() {
        return repeatable;
    }

    /** Returns whether its answer is a bare acknowledgement, the same as that of any other set. */
    boolean isAcknowledged() {
        return request != null && request.operation().report().isEmpty();
    }

    boolean isAnsweredByEcho() {
        return isAcknowledged() && to.dialect().echoesSets();
    }

    /** Returns whether a reply is this very request, sent back by the line. An ack that repeats its set is not. */
    boolean isEchoedBy(Reply reply) {
        if (frame == null || !to.dialect().hasMessages()) {
            return Arrays.equals(bytes, reply.bytes()) && !isAnsweredByEcho();
        }
        // The echo of a line may end in another way.
        return frame.code() == reply.frame().code()
                && Arrays.equals(frame.data(), reply.frame().data())
                && !(isAcknowledged() && match(reply) == Match.ANSWER);
    }

    OptionalInt followUpCode() {
        return request == null ? OptionalInt.empty() : request.followUpCode(to.profile());
    }

    /** Returns whether a reply has the address of the display that was asked. */
    boolean isFromAddressee(Reply reply) {
        Frame read = reply.in(to.framing());
        return frame != null && read != null && to.framing().isFromAddressee(frame, read);
    }

    /** Returns whether a reply has the address that this request gives to the display. */
    boolean isFromNewAddress(Reply reply) {
        Frame read = reply.in(to.framing());
        if (request == null || frame == null || read == null || isGet()) {
            return false;
        }
        int id = frame.id();
        int group = frame.group();
        for (Field field : request.operation().layout().fields()) {
            if ((field.changesId() || field.changesGroup()) && sentValue(frame, field) instanceof Integer value) {
                id = field.changesId() ? value : id;
                group = field.changesGroup() ? value : group;
            }
        }
        return to.framing().isFromAddressee(Frame.of(id, group, frame.mode(), frame.code(), frame.data()), read);
    }

    private @Nullable Object sentValue(Frame sent, Field field) {
        return Interpreter.of(to.dialect(), to.profile())
                .decode(Direction.REQUEST, sent)
                .values()
                .get(field.name());
    }

    boolean hasSameBytes(@Nullable OutgoingRequest other) {
        return other != null && Arrays.equals(bytes, other.bytes);
    }

    /** Tells what a reply from the destination would be to this request. */
    @SuppressWarnings("ReferenceEquality") // It is a cache for one instance.
    Match match(Reply reply) {
        if (reply != matched) {
            matched = reply;
            match = compare(reply);
        }
        return match;
    }

    private Match compare(Reply reply) {
        Frame read = reply.in(to.framing());
        if (read == null) {
            return Match.OTHER;
        }
        return request == null || frame == null ? Match.ANSWER : request.match(frame, read, to.profile());
    }

    /** Returns whether a reply would be a refusal with a status that the dialect does not list. */
    boolean isOddlyRefusedBy(Reply reply) {
        Dialect dialect = to.dialect();
        return match(reply) == Match.REFUSAL
                && !dialect.echoesSets()
                && !dialect.statuses()
                        .contains(dialect.status(
                                Objects.requireNonNull(reply.in(to.framing())).dataAt(0)));
    }

    /** Returns the status of a reply that refuses this request. */
    Choice statusOf(Frame refusal) {
        return request == null || frame == null
                ? to.dialect().statusOf(refusal)
                : request.statusOf(frame, withoutSubCommand(refusal));
    }

    // Some displays repeat the sub-command before the reason.
    private Frame withoutSubCommand(Frame refusal) {
        boolean repeated = request != null
                && refusal.isRefusal()
                && refusal.dataLength() > 1
                && request.operation().subCommand().equals(OptionalInt.of(refusal.dataAt(0)));
        return repeated ? refusal.withData(Arrays.copyOfRange(refusal.data(), 1, refusal.dataLength())) : refusal;
    }

    boolean fits(Reply reply) {
        return match(reply) != Match.OTHER;
    }

    /** Returns the request as a phrase, such as {@code set power}. */
    @Override
    public String toString() {
        if (request != null) {
            return request.toString();
        }
        return frame == null ? "raw bytes" : "raw code " + to.framing().formatCode(frame.code());
    }
}
