package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Frame;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** How a {@link Poller} reaches its display. No method waits for the display. */
public interface PolledDisplay {
    /** How far the display's dialect is known. */
    enum Identity {
        /** The user has named it. */
        GIVEN,
        /** It was detected, and so may be another after a loss. */
        DETECTED,
        /** The last detection left a doubt, as standby does. */
        IN_DOUBT,
        /** It must be detected before a poll. */
        UNKNOWN
    }

    /**
     * Begins a poll, and returns a client of low priority for each dialect that the display may speak. The list is empty,
     * and no poll has begun, if the line cannot be used just now.
     */
    List<Client> beginPoll();

    /** Sends one get of a poll. */
    default CompletableFuture<Frame> send(Client client, Request<Frame> get) {
        return client.sendAsync(get);
    }

    /** Ends a poll that has begun. */
    default void endPoll() {}

    /** Returns how far the dialect is known now. */
    default Identity identity() {
        return Identity.GIVEN;
    }

    /** Detects the display. The result is false if the line was needed for something else. Cancelling it stops that. */
    default CompletableFuture<Boolean> detect() {
        return CompletableFuture.completedFuture(true);
    }

    /** Notes that another display may answer from now on. */
    default void forget() {}

    /** Notes that it is polled no more. */
    default void close() {}
}
