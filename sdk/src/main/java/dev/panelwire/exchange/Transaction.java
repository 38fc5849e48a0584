package dev.panelwire.exchange;

import dev.panelwire.descriptor.Request.Match;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One call from its first turn on the line to its end: what it has sent, and what it may still send.
 *
 * <p>It has an attempt for the request and each retry, and a spare one for fences. The request goes out even if they
 * are unanswered, so that power-on reaches a display that is silent in standby. A request that cannot be repeated
 * spends its retries on more fences, and then on waiting.
 */
final class Transaction {
    private static final int MOST_BYTES_KEPT = 512;
    private static final long NEVER = Exchange.NEVER;

    final Call call;
    final OutgoingRequest outgoing;

    /** Null if the address gives no reply. */
    final @Nullable Ledger display;

    /** How long one attempt takes, unless the display is slow. */
    final long attempt;

    private final RetryPolicy retryPolicy;
    private final long turn;
    private final int mostSends;
    private long deadline;
    private long startedAt = NEVER;
    private long firstSentAt;
    private long attemptAt = NEVER;
    private long sentAt = -1;
    private long notBefore;
    private long pausedAt;
    private long workingUntil;
    private long firstLossAt = NEVER;
    private int sends;
    private int arrivedBeforeRequest;
    private int attemptsSpent;
    private int losses;
    private boolean fencing;
    private boolean spareSpent;
    private boolean skipsFence;
    private boolean lastChance;
    private boolean extended;
    private boolean hasWaited;
    private boolean silentSoFar;
    private boolean doubted;
    private boolean doubtedSuccess;
    private boolean cancelled;
    private byte[] arrived = {};
    private boolean loggedIn;

    Transaction(Call call, long attempt, long connectTimeout, long now) {
        this.call = call;
        this.attempt = attempt;
        outgoing = call.outgoing;
        display = call.display;
        retryPolicy = outgoing.to.retryPolicy();
        turn = connectTimeout + (retryPolicy.retries() + 2) * attempt;
        deadline = deadlineFrom(now);
        mostSends = outgoing.isRepeatable() ? retryPolicy.retries() + 1 : 1;
        silentSoFar = display != null && display.isSilent(now);
    }

    long deadline() {
        return deadline;
    }

    int sends() {
        return sends;
    }

    /** Returns whether a frame is out, and its reply or its write is waited for. */
    boolean isAwaiting() {
        return attemptAt != NEVER;
    }

    /** Returns whether the display was silent before this call, so that its silence says nothing about the line. */
    boolean expectsSilence() {
        return silentSoFar;
    }

    /** Returns whether it changes something, and no retry would mend its loss. */
    boolean isSentOnce() {
        return !outgoing.isGet() && mostSends == 1;
    }

    /** Returns whether an attempt has gone unanswered, and the next is the last. */
    boolean isLastChance() {
        return lastChance;
    }

    /** Returns whether a reply came that fitted the request but could have been another's. */
    boolean hasDoubted() {
        return doubted;
    }

    /** Returns whether such a reply said that a set was carried out. */
    boolean hasDoubtedSuccess() {
        return doubtedSuccess;
    }

    /** Returns the first bytes that arrived in this call. */
    byte[] arrived() {
        return arrived;
    }

    /** Returns those of them that came after the request, and not after a fence. */
    byte[] arrivedSinceRequest() {
        return Arrays.copyOfRange(arrived, sends == 0 ? arrived.length : arrivedBeforeRequest, arrived.length);
    }

    /** Waits for a display that says it is still working, whatever the time-out. Once before the request, and once after. */
    void waitUntil(long time) {
        workingUntil = hasWaited ? workingUntil : time;
        hasWaited = true;
        deadline = Math.max(deadline, workingUntil);
    }

    boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
    }

    /** Gives the call the time of one login on top of its own. */
    void allowLogin(long nanos, long now) {
        deadline = loggedIn ? deadline : Math.max(deadline, now + nanos + turn);
        loggedIn = true;
    }

    /** Notes that the line is connected, which is when a time-out that the user gave starts to run. */
    void start(long now) {
        startedAt = Math.min(startedAt, now);
    }

    /** Returns when the next frame may go. */
    long sendAt() {
        if (isAwaiting() || (display != null && display.held() != null)) {
            return NEVER;
        }
        if (display == null || skipsFence) {
            return 0;
        }
        long ready = Math.max(notBefore, display.readyAt(outgoing));
        long end = patienceEnd();
        if (ready < end) {
            return ready;
        }
        return sends == 0 && display.busyUntil() <= end && !display.awaitsAnother(outgoing) ? end : NEVER;
    }

    /** Returns when the attempt under way, or the wait for a display that is behind, ends. */
    long timeOutAt(boolean writing) {
        if (display == null || (writing && isAwaiting())) {
            return isAwaiting() ? attemptAt + attempt : NEVER;
        }
        if (display.held() != null) {
            return NEVER;
        }
        if (isAwaiting()) {
            return Math.max(attemptAt + attempt, Math.min(display.busyUntil(), patienceEnd()));
        }
        return sendAt() == NEVER ? patienceEnd() : NEVER;
    }

    /** Returns the frame to send now: a fence or the request. */
    OutgoingRequest take(long now) {
        OutgoingRequest fence =
                display == null || skipsFence || now >= patienceEnd() ? null : display.fenceFor(outgoing, now);
        fencing = fence != null;
        skipsFence = false;
        lastChance = false;
        attemptAt = now;
        sentAt = now;
        if (fence != null) {
            return fence;
        }
        if (sends++ == 0) {
            firstSentAt = now;
            arrivedBeforeRequest = arrived.length;
            hasWaited = false;
        }
        call.sent = true;
        return outgoing;
    }

    void note(byte[] bytes, int length) {
        int held = arrived.length;
        int taken = Math.min(length, MOST_BYTES_KEPT - held);
        if (taken > 0) {
            arrived = Arrays.copyOf(arrived, held + taken);
            System.arraycopy(bytes, 0, arrived, held, taken);
        }
    }

    /** Reacts to a reply from the display that is not the answer. */
    void heard(Reply reply, Ledger.Verdict verdict, long now) {
        silentSoFar = false;
        firstLossAt = NEVER;
        skipsFence = false;
        boolean behind = !call.sent && (!isAwaiting() || verdict == Ledger.Verdict.EARLIER);
        boolean slow = display != null && Math.max(display.lastWait(), now - attemptAt) > attempt / 4;
        if (!retryPolicy.timeoutGiven() && (behind || slow)) {
            deadline = deadlineFrom(now);
            pausedAt = now;
        }
        if (sends > 0 && outgoing.fits(reply)) {
            doubted = true;
            doubtedSuccess |= !outgoing.isGet() && outgoing.match(reply) == Match.ANSWER;
            notBefore = fencing || outgoing.isGet() ? 0 : now + retryPolicy.listenNanos();
        }
        if (verdict == Ledger.Verdict.LATEST && maySend()) {
            attemptAt = NEVER;
        }
    }

    /** Ends an attempt or a wait that brought no answer, and returns whether the call goes on. */
    boolean survivesTimeOut(long now) {
        if (!isAwaiting() || display == null || now < display.busyUntil()) {
            return false;
        }
        long took = now - attemptAt;
        attemptAt = NEVER;
        firstLossAt = NEVER;
        if (fencing && !spareSpent) {
            spareSpent = true;
        } else {
            attemptsSpent++;
        }
        skipsFence = outgoing.isRepeatable() || attemptsSpent >= retryPolicy.retries();
        lastChance = attemptsSpent >= retryPolicy.retries() || deadline - now < 2 * took;
        int retries = silentSoFar && outgoing.isGet() && !retryPolicy.retriesGiven() ? 0 : retryPolicy.retries();
        return sends == 0 || (attemptsSpent <= retries && (maySend() || !retryPolicy.timeoutGiven()));
    }

    /** Notes that the connection broke while a frame was out, and returns whether the call goes on. */
    boolean survivesLoss() {
        attemptAt = NEVER;
        attemptsSpent += fencing ? 0 : 1;
        return ++losses <= retryPolicy.retries() && attemptsSpent <= retryPolicy.retries() && maySend();
    }

    /**
     * Notes that a connection was turned away before anything on it was read, and returns whether the call goes on.
     *
     * @param redialPeriod how long that may last, whatever the retries, since a display frees its one connection late
     */
    boolean survivesRejection(long redialPeriod, long now) {
        if (attemptAt == sentAt && !fencing && outgoing.isRepeatable()) {
            sends--;
        }
        attemptAt = NEVER;
        startedAt = sends == 0 ? NEVER : startedAt;
        firstLossAt = Math.min(firstLossAt, now);
        return (++losses <= retryPolicy.retries() || now - firstLossAt < redialPeriod) && maySend();
    }

    /**
     * Notes that the connection is suspect, and returns whether to make it anew now. A slow reply would be lost by
     * that, so the default policy has one more attempt for it: before, if the connection was busy, or else after.
     */
    boolean reconnects(boolean busy, long now) {
        boolean extra = attemptsSpent > 0 && !extended && !retryPolicy.timeoutGiven() && !retryPolicy.retriesGiven();
        if (extra) {
            extended = true;
            attemptsSpent--;
            attemptAt = busy && deadline - now > 3 * attempt ? now : NEVER;
        }
        return !isAwaiting();
    }

    /** Gives up the line between two attempts. */
    void pause(long now) {
        pausedAt = now;
    }

    /** Takes the line again. The pause was time in the queue, and does not count against the attempts. */
    void resume(long now) {
        long pause = now - pausedAt;
        deadline = Math.max(workingUntil, Math.min(deadline + pause, call.startBy + turn));
        startedAt = startedAt == NEVER ? NEVER : startedAt + pause;
        firstSentAt += pause;
        if (!maySend()) {
            attemptAt = now;
        }
    }

    // A display that works off earlier calls is a queue, and a queue has a limit of its own.
    private long deadlineFrom(long now) {
        long start = display == null || retryPolicy.timeoutGiven() ? now : Math.max(now, display.readyAt(outgoing));
        return Math.max(deadline, Math.min(start, call.startBy) + turn);
    }

    private boolean maySend() {
        return outgoing.isGet() || sends < mostSends;
    }

    /** Returns how long to bear with a display that is behind. Before the request is out, an attempt is kept for it. */
    private long patienceEnd() {
        long end = deadline;
        if (retryPolicy.timeoutGiven() && startedAt != NEVER) {
            end = Math.min(end, startedAt + (retryPolicy.retries() + 2) * attempt);
            end = sends == 0 || doubted ? end : Math.min(end, firstSentAt + mostSends * attempt);
        }
        end = Math.max(end, workingUntil);
        return sends == 0 ? end - attempt : end;
    }
}
