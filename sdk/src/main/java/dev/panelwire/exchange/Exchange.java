package dev.panelwire.exchange;

import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Runs the calls of one link, one at a time. It is not thread-safe. Its owner reports each event with the time, and
 * calls {@link #advance} no later than {@link #wakeAt}.
 */
public final class Exchange {
    /** A time that never comes. */
    public static final long NEVER = Long.MAX_VALUE;

    private static final int REPLY_ALLOWANCE_BYTES = 64;
    private static final long BITS_PER_BYTE = 10;

    private final Line line;
    private final Limits limits;
    private final Dialer dialer;
    private final Backlogs backlogs;
    private final CallQueue queue = new CallQueue();
    private final ReplyScanner scanner = new ReplyScanner(new Findings());
    private @Nullable Turn turn;
    private long now;
    private long sendAt;
    private long offTheWireAt;
    private long settleNanos;
    private long quietAt;
    private boolean closed;

    /** Creates the exchange of a line that is not yet connected. */
    public Exchange(Line line, Limits limits) {
        this.line = line;
        this.limits = limits;
        dialer = new Dialer(line, limits.connectTimeoutNanos());
        backlogs = new Backlogs(limits.repeatGuard());
    }

    /**
     * Takes on a call.
     *
     * @throws LinkBusyException if the queue is full
     * @throws LinkLostException if the exchange is closed
     */
    public void submit(Call call, long time) {
        if (closed) {
            throw Failures.lost(call, Failures.closed(line), null);
        }
        now = time;
        if (turn == null) {
            begin(call);
        } else if (queue.size() < limits.queueLimit()) {
            call.startBy = now + limits.queueTimeoutNanos();
            queue.add(call);
        } else {
            throw Failures.queueFull(call, line, limits.queueLimit());
        }
        advance(time);
    }

    /** Sends no more for a call and never ends it. A reply already asked for still gets its time on the line. */
    public void cancel(Call call, long time) {
        queue.remove(call);
        if (turn != null && turn.call.equals(call)) {
            turn.cancel();
        }
        advance(time);
    }

    /** Reports that the line is connected. */
    public void connected(long time) {
        dialer.connected();
        advance(time);
    }

    /** Reports that one write which had to wait is done. */
    public void written(long time) {
        dialer.written();
        advance(time);
    }

    /** Reports bytes from the line. The array is not kept. */
    public void received(byte[] bytes, int length, long time) {
        now = time;
        quietAt = now + settleNanos;
        Turn listening = turn;
        scanner.feed(bytes, length);
        if (listening != null && listening.equals(turn)) {
            listening.note(bytes, length);
        }
        advance(time);
    }

    /** Reports that the line could not be connected or has broken, with a sentence that says why. */
    public void lost(String problem, @Nullable Throwable cause, long time) {
        now = time;
        drop(problem, cause, true);
        advance(time);
    }

    /** Fails every call and disconnects for good. */
    public void close() {
        closed = true;
        dialer.hangUp(Failures.closed(line), now);
        failAll(Failures.closed(line), null);
    }

    /** Returns the next time at which something is due, or {@link #NEVER}. */
    public long wakeAt() {
        long at = Math.min(dialer.giveUpAt(), scanner.isUndecided() ? quietAt : NEVER);
        Call oldest = queue.oldest();
        if (oldest != null) {
            at = Math.min(at, oldest.startBy);
        }
        if (turn == null) {
            return at;
        }
        if (turn.wantsToSend()) {
            at = Math.min(at, dialer.isUp() ? Math.max(sendAt, dialer.writableAt()) : dialer.dialAt());
        } else if (turn.backlog == null && !dialer.isWriting()) {
            at = Math.min(at, offTheWireAt);
        }
        return Math.min(at, Math.min(turn.slotEnd(), turn.deadline));
    }

    /** Does whatever is due. */
    public void advance(long time) {
        now = time;
        if (now >= quietAt) {
            scanner.decide();
        }
        if (now >= dialer.giveUpAt()) {
            drop(Failures.notConnected(line, limits.connectTimeoutNanos()), null, false);
        }
        for (Call call = queue.oldest(); call != null && now >= call.startBy; call = queue.oldest()) {
            queue.remove(call);
            call.fail(Failures.queuedTooLong(call, line, limits.queueTimeoutNanos()));
        }
        boolean moved = true;
        while (moved) {
            moved = turn == null ? begin(queue.poll()) : step(turn);
        }
    }

    private boolean begin(@Nullable Call call) {
        if (call == null) {
            return false;
        }
        OutgoingRequest outgoing = call.outgoing;
        // What is held back came before this call, and in the last call's framing.
        scanner.decide();
        scanner.use(outgoing.to.framing());
        settleNanos = outgoing.to.patience().settleNanos();
        Backlog backlog = outgoing.awaitsReply() ? backlogs.of(outgoing, now) : null;
        turn = new Turn(call, backlog, slotOf(outgoing), now + limits.connectTimeoutNanos());
        return true;
    }

    private boolean step(Turn current) {
        if (current.isAbandoned()) {
            turn = null;
        } else if (current.backlog == null && current.slotEnd() != NEVER && isOffTheWire()) {
            succeed(current, null);
        } else if (now >= current.slotEnd() || now >= current.deadline) {
            timeOut(current);
        } else if (current.wantsToSend() && dialer.isUp() && now >= Math.max(sendAt, dialer.writableAt())) {
            send(current);
        } else {
            if (!dialer.isUp()) {
                dialer.dial(now);
            }
            return false;
        }
        return true;
    }

    private void send(Turn current) {
        Backlog backlog = current.backlog;
        if (backlog != null && backlog.size() == 0) {
            // A frame that began before the request cannot answer it.
            scanner.clear();
        }
        OutgoingRequest outgoing = current.take(now);
        long forgetAt = current.slotEnd() + limits.memoryNanos();
        if (backlog != null) {
            backlog.add(outgoing, forgetAt);
        } else if (outgoing.frame == null) {
            backlogs.addRawBytes(outgoing, forgetAt);
        }
        offTheWireAt = now + wireTime(outgoing.bytes.length);
        sendAt = offTheWireAt + limits.gapNanos();
        dialer.write(outgoing.bytes, backlog != null, now);
    }

    private void timeOut(Turn current) {
        if (scanner.isUndecided()) {
            scanner.decide();
        } else if (acceptSuspect(current)) {
            return;
        } else if (dialer.isWriting()) {
            drop(Failures.notReading(line), null, now < current.deadline);
        } else if (now >= current.deadline && !dialer.isUp()) {
            String problem = dialer.problem();
            fail(
                    current,
                    Failures.lost(
                            current.call,
                            problem.isEmpty() ? Failures.notConnected(line, limits.connectTimeoutNanos()) : problem,
                            null));
        } else if (now >= current.deadline || !current.startOver()) {
            fail(current, Failures.noReply(current, line));
            if (dialer.isStale(now)) {
                dialer.hangUp("", now);
            }
        }
    }

    private void drop(String problem, @Nullable Throwable cause, boolean mayRetry) {
        boolean wasUp = dialer.isUp();
        scanner.clear();
        dialer.hangUp(problem, now);
        Turn current = turn;
        if (current == null || acceptSuspect(current)) {
            return;
        }
        boolean nothingInFlight = wasUp && current.wantsToSend();
        if (mayRetry && (nothingInFlight || current.survivesLoss())) {
            return;
        }
        if (wasUp) {
            fail(current, Failures.lost(current.call, problem, cause));
        } else {
            failAll(problem, cause);
        }
    }

    private boolean acceptSuspect(Turn current) {
        Reply suspect = current.suspect();
        if (suspect == null || current.backlog == null) {
            return false;
        }
        current.backlog.accept(suspect);
        answer(current, suspect);
        return true;
    }

    private void answer(Turn current, Reply reply) {
        switch (current.outgoing.match(reply)) {
            case REFUSAL -> fail(current, Failures.refused(current.outgoing, reply.frame()));
            case WRONG_ECHO -> fail(current, Failures.wrongEcho(current.outgoing, reply));
            default -> succeed(current, reply.frame());
        }
    }

    private void succeed(Turn current, @Nullable Frame answer) {
        turn = null;
        if (!current.isCancelled()) {
            current.call.succeed(answer);
        }
    }

    private void fail(Turn current, PanelwireException failure) {
        turn = null;
        if (!current.isCancelled()) {
            current.call.fail(failure);
        }
    }

    private void failAll(String problem, @Nullable Throwable cause) {
        if (turn != null) {
            fail(turn, Failures.lost(turn.call, problem, cause));
        }
        for (Call call = queue.poll(); call != null; call = queue.poll()) {
            call.fail(Failures.lost(call, problem, cause));
        }
    }

    private boolean isOffTheWire() {
        return !dialer.isWriting() && now >= offTheWireAt;
    }

    private long slotOf(OutgoingRequest outgoing) {
        return outgoing.to.patience().timeoutNanos()
                + wireTime(outgoing.bytes.length + REPLY_ALLOWANCE_BYTES)
                + limits.gapNanos();
    }

    private long wireTime(int bytes) {
        return line.baud() == 0 ? 0 : bytes * BITS_PER_BYTE * 1_000_000_000L / line.baud();
    }

    private final class Findings implements ReplyScanner.Sink {
        @Override
        public ReplyScanner.Odds oddsOf(Reply reply) {
            Backlog backlog = backlogs.from(reply);
            return backlog == null ? ReplyScanner.Odds.UNEXPECTED : backlog.oddsOf(reply);
        }

        @Override
        public void found(Reply reply) {
            line.observe(Line.Traffic.RECEIVED, reply.bytes());
            Backlog backlog = backlogs.from(reply);
            if (backlog == null) {
                return;
            }
            Turn current = turn != null && backlog.equals(turn.backlog) ? turn : null;
            Backlog.Verdict verdict = backlog.hear(reply, current == null ? null : current.outgoing, now);
            if (verdict == Backlog.Verdict.IGNORED) {
                return;
            }
            dialer.heard(now);
            if (current == null) {
                return;
            }
            sendAt = now + limits.gapNanos();
            switch (verdict) {
                case ANSWER -> answer(current, reply);
                case SUSPECT -> current.suspect(reply, now);
                default -> current.settled(reply, backlog);
            }
        }

        @Override
        public void discarded(byte[] bytes) {
            line.observe(Line.Traffic.DISCARDED, bytes);
        }
    }
}
