package dev.panelwire.exchange;

/**
 * How fast one display answers, and so until when a reply that it owes is still due. Nothing is sent to it before then.
 *
 * <p>A reply to a request that went out twice was either slow for the first or quick for the second. The slow reading is
 * only suspected, until the other reply comes or is proved lost.
 */
final class ReplyTiming {
    // A longer wait would leave no time for a retry within the call's deadline.
    private static final int MOST_TIMEOUTS = 4;

    private long slowest;
    private long pace;
    private long suspectedPace;
    private long lastWait;
    private long repliedAt;
    private long disconnectedAt;
    private long busyUntil;
    /** Until when the display has said that the next reply may take, or 0. */
    private long workingUntil;

    long busyUntil() {
        return Math.max(busyUntil, workingUntil);
    }

    /** Notes "still working", and returns whether it is the first before the next reply. */
    boolean announce(long until) {
        boolean first = workingUntil == 0;
        workingUntil = first ? until : workingUntil;
        return first;
    }

    /** Notes any reply. The time that the display has announced says nothing about its usual speed. */
    void replied(long at) {
        repliedAt = workingUntil == 0 ? repliedAt : at;
        workingUntil = 0;
    }

    /** Returns how long the last reply took, as far as that is known. */
    long lastWait() {
        return lastWait;
    }

    /** Returns whether a reply came about as soon after a frame as that frame's own reply would. */
    boolean isPrompt(long sinceSent, RetryPolicy retryPolicy) {
        long quarter = retryPolicy.timeoutNanos() / 4;
        return sinceSent <= Math.min(Math.max(2 * pace, quarter), 3 * quarter);
    }

    void sent(OutgoingRequest request, long attempt, long now) {
        workingUntil = now < workingUntil ? workingUntil : 0;
        busyUntil = now + Math.max(attempt, allowance(Math.max(pace, suspectedPace), request));
    }

    /** Notes a reply that can only be to this entry, and whether it proves older entries lost. */
    void measure(PendingReplies.Entry entry, boolean provesLoss, long at) {
        lastWait = waitOf(entry, at);
        long waited = Math.min(lastWait, longestWait(entry.request()));
        slowest = Math.max(faded(slowest), provesLoss ? 0 : suspectedPace);
        // From a display that has been quick, one late reply is a mishap. It takes two to make it slow.
        boolean mishap = slowest > 0 && waited > 2 * slowest;
        pace = Math.max(faded(pace), mishap ? slowest : Math.max(waited, waited > slowest / 4 ? slowest : 0));
        slowest = Math.max(slowest, waited);
        suspectedPace = 0;
        repliedAt = at;
    }

    /** Notes a reply that is to this entry or a later one, and returns whether the display can be that slow. */
    boolean suspect(PendingReplies.Entry entry, boolean prompt, long at) {
        long waited = waitOf(entry, at);
        boolean plausible = waited <= longestWait(entry.request());
        if (plausible) {
            suspectedPace = Math.max(suspectedPace, waited);
            lastWait = prompt ? lastWait : Math.min(waited, at - disconnectedAt);
        }
        repliedAt = at;
        return plausible;
    }

    /** Notes a reply time that was proved in another way. */
    void learn(long wait) {
        lastWait = wait;
        slowest = Math.max(slowest, wait);
        pace = Math.max(pace, wait);
    }

    /** Notes that the next reply is due as long after a time as the last one took. */
    void expectNext(OutgoingRequest request, long at) {
        busyUntil = at + allowance(lastWait, request) + request.to.retryPolicy().listenNanos();
    }

    /** Notes that the display has not yet come to the last frame, whose time begins now at the earliest. */
    void extend(OutgoingRequest request, long at) {
        busyUntil = Math.max(busyUntil, at + allowance(Math.max(pace, suspectedPace), request));
    }

    /** Notes that the display was still at an earlier request, so that the last frame gets a whole time-out from now. */
    void restart(OutgoingRequest request, long at) {
        busyUntil = Math.max(busyUntil, at + request.to.retryPolicy().timeoutNanos());
    }

    /** Notes that no reply is due any more. */
    void idle() {
        busyUntil = 0;
    }

    /** Notes that the connection has ended, and with it most likely the replies that were due. */
    void disconnected(long now) {
        busyUntil = 0;
        disconnectedAt = now;
    }

    /** Notes that the replies which a slow display would have given are not coming. */
    void dropSuspicion() {
        suspectedPace = 0;
    }

    /** Forgets the speed of a display that has gone silent, so that no call waits long for it. */
    void reset() {
        slowest = 0;
        pace = 0;
        suspectedPace = 0;
        lastWait = 0;
    }

    // A display that takes one request at a time starts on the next when it has answered the last.
    private long waitOf(PendingReplies.Entry entry, long at) {
        return at - Math.max(entry.sentAt(), repliedAt);
    }

    private static long faded(long wait) {
        return wait - wait / 8;
    }

    private static long allowance(long wait, OutgoingRequest request) {
        return Math.min(wait + wait / 2, longestWait(request));
    }

    private static long longestWait(OutgoingRequest request) {
        Destination to = request.to;
        return MOST_TIMEOUTS
                * Math.max(
                        to.retryPolicy().timeoutNanos(), to.dialect().timeout().toNanos());
    }
}
