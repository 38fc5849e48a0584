package dev.panelwire;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.exchange.Destination;
import dev.panelwire.exchange.OutgoingRequest;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests to one address on a link. Each dialect has a generated subclass with a method for each command. A
 * client is immutable, thread-safe and cheap, and has nothing to close.
 *
 * <p>Every call ends in a limited time, with the answer or with a {@link PanelwireException}.
 */
public class Client {
    private final Link link;
    final Destination destination;
    final Dialect spoken;

    /** For generated subclasses. */
    protected Client(ClientBuilder<?, ?> builder) {
        link = builder.link;
        spoken = builder.spoken;
        destination = builder.destination();
    }

    /** Starts to build a client for a dialect that is chosen at run time. */
    public static Builder on(Link link, Dialect dialect) {
        return new Builder(link, dialect);
    }

    /**
     * Starts to build a client that has no display, for checking and encoding requests. Its {@link #link} leads nowhere
     * and need not be closed. Whatever would send through it fails with a {@link LinkLostException}.
     */
    public static Builder offline(Dialect dialect) {
        return new Builder(Link.offline(), dialect);
    }

    /**
     * Sends a request and waits for its answer. Where none comes, as to a broadcast, it returns once the request is
     * written. A get that has a {@linkplain Request#selector selector} sends that first, and fails if that does.
     *
     * @throws InvalidValueException if a value is out of range; nothing is sent
     * @throws UnsupportedException if the request cannot go to this display or address; nothing is sent
     * @throws RefusedException if the display refuses
     * @throws WrongEchoException if the display echoes other data
     * @throws MalformedFrameException if the report lacks a required field
     * @throws NoReplyException if no answer comes
     * @throws LinkLostException if there is no connection
     * @throws LinkBusyException if too many calls are waiting; nothing is sent
     * @throws CallInterruptedException if the thread is interrupted
     */
    public final <R extends @Nullable Object> R send(Request<R> request) {
        if (request.operation().after().isPresent()) {
            return link.selectedGets.send(this, request);
        }
        return resultOf(request, BlockingCall.ask(link.driver, outgoingOf(request), dialect()));
    }

    /**
     * Sends a request without waiting. The future fails wherever {@link #send} would throw, and cancelling it stops
     * whatever is not yet sent. Its callbacks may block.
     */
    public final <R extends @Nullable Object> CompletableFuture<R> sendAsync(Request<R> request) {
        return request.operation().after().isPresent()
                ? link.selectedGets.sendAsync(this, request)
                : FutureCall.ask(this, request);
    }

    /**
     * Frames a code and its data, sends them once, and returns the display's next frame, even if that is a refusal.
     * The result is empty for an address that gives no reply.
     *
     * @param mode whether it reads or writes; framings that do not say so ignore it
     */
    public final Optional<Frame> sendRaw(Frame.Mode mode, int code, byte[] data) {
        return Optional.ofNullable(
                BlockingCall.ask(link.driver, OutgoingRequest.raw(destination, mode, code, data), dialect()));
    }

    /** Returns the dialect. */
    public final Dialect dialect() {
        return destination.dialect();
    }

    /** Returns the display's platforms and protocol version, as far as they were given. */
    public final Profile profile() {
        return destination.profile();
    }

    /** Returns the framing of its requests, which is the dialect's unless the group is off. */
    public final Framing framing() {
        return destination.framing();
    }

    /** Returns the link. */
    public final Link link() {
        return link;
    }

    /** Returns the monitor id, which for all displays is the framing's {@link Framing#broadcastId}. */
    public final int id() {
        return destination.id();
    }

    /** Returns the group byte of its requests, which is 0 where they have none. */
    public final int group() {
        return destination.group();
    }

    /** Returns the client as a phrase, such as {@code display 1 (sicp-1.88) on tcp://192.0.2.10:5000}. */
    @Override
    public String toString() {
        return destination.name() + " (" + dialect() + ") on " + link;
    }

    final OutgoingRequest outgoingOf(Request<?> request) {
        if (!spoken.equals(dialect()) && !request.isValidIn(spoken, profile())) {
            throw new UnsupportedException(
                    "The display speaks " + spoken + ", which has changed " + request + ". Use that dialect's client.");
        }
        return OutgoingRequest.of(destination, request);
    }

    final <R extends @Nullable Object> R resultOf(Request<R> request, @Nullable Frame answer) {
        return answer == null ? request.readNothing() : request.read(answer, profile());
    }

    /** Builds a client that has no typed methods. */
    public static final class Builder extends ClientBuilder<Builder, Client> {
        private Builder(Link link, Dialect dialect) {
            super(link, dialect);
        }

        @Override
        public Client build() {
            return new Client(this);
        }
    }
}
