package dev.panelwire.exchange;

/**
 * Proves by timing that a display owes nothing, where its replies cannot: a refusal fits every request, so a display
 * that refuses the fences too would be in doubt for ever.
 *
 * <p>Frames are sent after pauses of different lengths. A display that is working off older requests keeps its own
 * rhythm. One that is quiet in each pause, and answers several frames equally soon, is answering those frames.
 */
final class Resynchronizer {
    private static final int MEASURED = 2;
    private static final int PROVED = 4;
    private static final int MOST_TIMEOUTS = 3;
    private static final long QUICK_NANOS = 60_000_000L;

    private int step;
    private long replyTime;
    private long interval;
    private long lastPause;
    private long heardAt;
    private long quietAt;

    /** Returns when the next frame may go. */
    long quietAt() {
        return quietAt;
    }

    long replyTime() {
        return replyTime;
    }

    boolean isInStep(long now) {
        return isProved() && now >= quietAt;
    }

    /** Notes the first reply after a frame, which may be that frame's or an older one's. Only a timed one can count. */
    void replied(long sinceSent, boolean timed, RetryPolicy retryPolicy, long at) {
        long pause = at - sinceSent - heardAt;
        long tolerance = tolerance(retryPolicy);
        interval = 0;
        if (step < MEASURED || !timed || Math.abs(sinceSent - replyTime) > tolerance) {
            // If that was an older request's reply, a pause of one such interval lets the display catch up.
            interval = step > 0 && at - heardAt <= MOST_TIMEOUTS * retryPolicy.timeoutNanos() ? at - heardAt : 0;
            step = Math.min(step + 1, MEASURED);
            replyTime = sinceSent;
        } else if (Math.abs(pause - lastPause) > tolerance) {
            step++;
        }
        lastPause = pause;
    }

    /** Notes any reply, after which the pause begins anew. It lasts at least as long as a copy may take. */
    void heard(long copyWindow, RetryPolicy retryPolicy, long at) {
        heardAt = at;
        if (step >= MEASURED) {
            long difference = 2 * tolerance(retryPolicy);
            long pause = Math.max(Math.max(replyTime, interval) + difference, copyWindow);
            quietAt = at
                    + (!isProved() && Math.abs(pause - lastPause) < difference * 3 / 4
                            ? lastPause + difference
                            : pause);
        }
    }

    void reset() {
        step = 0;
        quietAt = 0;
    }

    // The slower the replies, the wider the tolerance, and the likelier that chance meets it.
    private boolean isProved() {
        return step >= (replyTime <= QUICK_NANOS ? PROVED : PROVED + 1);
    }

    private long tolerance(RetryPolicy retryPolicy) {
        return replyTime / 8 + retryPolicy.listenNanos() / 2;
    }
}
