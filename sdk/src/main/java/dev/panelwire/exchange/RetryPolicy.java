package dev.panelwire.exchange;

/**
 * How long and how often a client tries. What the user gave is kept; a default adapts to the display.
 *
 * @param timeoutGiven false lets an attempt last as long as a slow display needs
 * @param retriesGiven false spares a silent display the retries of a get
 * @param lowPriority whether its gets let every other call go first
 */
public record RetryPolicy(
        long timeoutNanos, boolean timeoutGiven, int retries, boolean retriesGiven, boolean lowPriority) {
    private static final long LISTEN_NANOS = 60_000_000L;

    /** Creates the policy of a client with the usual priority. */
    public RetryPolicy(long timeoutNanos, boolean timeoutGiven, int retries, boolean retriesGiven) {
        this(timeoutNanos, timeoutGiven, retries, retriesGiven, false);
    }

    /** The pause after which the line is taken to have nothing more to say for now. */
    long settleNanos() {
        return timeoutNanos / 10;
    }

    /** How long to wait for a reply that may be just behind another. */
    long listenNanos() {
        return Math.min(LISTEN_NANOS, timeoutNanos / 2);
    }
}
