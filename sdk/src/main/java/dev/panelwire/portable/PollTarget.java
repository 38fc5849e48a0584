package dev.panelwire.portable;

import dev.panelwire.descriptor.Dialect;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** How a {@link Poller} reaches its display. No method blocks. */
interface PollTarget {
    Member member();

    /**
     * Begins a poll, and returns the display with a client of low priority: as each dialect that it may speak, if that
     * is in doubt. The list is empty, and no poll has begun, if the line cannot be used just now.
     */
    List<Display> beginPoll();

    default void endPoll() {}

    /** Returns whether the dialect comes from detection, and so may be another after a loss. */
    default boolean isDetected() {
        return false;
    }

    /** Returns whether enough is known to poll. */
    default boolean isKnown() {
        return true;
    }

    /** Returns whether the last detection left a doubt, as standby does. */
    default boolean isInDoubt() {
        return false;
    }

    /** Detects the display. The result is false if the line was needed for something else. */
    default CompletableFuture<Boolean> detect() {
        return CompletableFuture.completedFuture(true);
    }

    /** Notes the platforms that a poll has found the display to have. */
    default void learnt(Dialect dialect, List<String> platforms) {}

    /** Notes that the watch has ended. */
    default void close() {}
}
