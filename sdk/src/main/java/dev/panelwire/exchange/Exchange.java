package dev.panelwire.exchange;

import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Runs the calls of one link, one attempt at a time. It is not thread-safe. Its owner reports each event with the time,
 * and calls {@link #advance} no later than {@link #wakeAt}.
 */
public final class Exchange {
    /** A time that never comes. */
    public static final long NEVER = Long.MAX_VALUE;

    private final Transport transport;
    private final LinkLimits limits;
    private final Dialer dialer;
    private final Ledgers displays;
    private final ReplyRouter replies;
    private final PriorityCallQueue queue = new PriorityCallQueue();
    private final KeepAlive keepAlive = new KeepAlive();

    /** The call that has the line. */
    private @Nullable Transaction current;

    private long now;
    private long gapEnd;
    private long offTheWireAt;
    private boolean closed;

    /** Creates the exchange of a line that is not yet connected. */
    public Exchange(Transport transport, LinkLimits limits) {
        this.transport = transport;
        this.limits = limits;
        dialer = new Dialer(transport, limits);
        displays = new Ledgers(transport, limits.repeatGuard());
        replies = new ReplyRouter(transport, dialer, displays, this::receive);
    }

    /**
     * Takes on a call.
     *
     * @throws LinkBusyException if the queue is full
     * @throws LinkLostException if the exchange is closed
     */
    public void submit(Call call, long time) {
        if (closed) {
            throw Failures.lost(call, Failures.closed(transport), null);
        }
        if (current != null && queue.countAhead(call, current.call) > limits.queueLimit()) {
            throw Failures.queueFull(call, transport, limits.queueLimit());
        }
        now = time;
        keepAlive.called(call.outgoing);
        dialer.called(call.outgoing.to.dialect());
        admit(call);
        advance(time);
    }

    /** Sets whether someone waits for notices, so that a connection on which they can come is kept and regained. */
    public void keepOpen(boolean wanted, long time) {
        keepAlive.want(wanted);
        advance(time);
    }

    /** Sends no more for a call and never ends it. A reply already asked for still gets its time on the line. */
    public void cancel(Call call, long time) {
        if (current != null && current.call.equals(call)) {
            current.cancel();
        } else {
            queue.withdraw(call);
        }
        advance(time);
    }

    /** Reports that a login is under way, which the time for connecting does not cover. */
    public void loggingIn(long time) {
        dialer.loggingIn(time);
        if (current != null) {
            current.allowLogin(Dialer.LONGEST_LOGIN, time);
        }
    }

    /** Reports that the line is connected. */
    public void connected(long time) {

        dialer.connected(time);
        displays.connected(time);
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

        Transaction listening = current;
        replies.received(bytes, length, now);
        replies.advance(now);
        if (listening != null && listening.equals(current)) {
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

    /**
     * Reports that the far end will not be controlled, which no retry would mend. The calls that wait fail, and the next
     * connects anew, since the display may have been changed.
     */
    public void denied(String problem, Throwable cause, long time) {
        now = time;
        keepAlive.denied();
        hangUp();
        failAll(problem, cause);
    }

    /** Fails every call that has no answer yet, and disconnects for good. */
    public void close() {
        closed = true;
        keepAlive.denied();
        dialer.hangUp();
        failAll(Failures.closed(transport), null);
    }

    /** Returns the next time at which something is due, or {@link #NEVER}. */
    public long wakeAt() {
        long at = Math.min(dialer.giveUpAt(), replies.wakeAt());
        Call oldest = queue.oldest();
        if (oldest != null) {
            at = Math.min(at, oldest.startBy);
        }
        if (current == null) {
            return Math.min(at, keepAlive.isOn() ? keepAlive.dueAt(dialer.isUp()) : dialer.idleAt());
        }
        if (!current.isAwaiting()) {
            at = Math.min(at, dialer.isUp() ? sendAt(current) : dialer.dialAt());
        } else if (current.display == null && !dialer.isWriting()) {
            at = Math.min(at, offTheWireAt);
        }
        return Math.min(at, Math.min(current.timeOutAt(dialer.isWriting()), current.deadline()));
    }

    /** Does whatever is due. */
    public void advance(long time) {
        now = time;
        if (now >= dialer.giveUpAt()) {
            drop(Failures.notConnected(transport, limits.connectTimeoutNanos()), null, false);
        }
        if (current == null && now >= keepAlive.dueAt(dialer.isUp())) {
            admit(keepAlive.take(dialer.isUp(), now));
        }
        boolean moved = true;
        while (moved) {
            replies.advance(now);
            queue.expire(transport, limits.queueTimeoutNanos(), now);
            moved = current == null ? giveLineTo(queue.poll()) : step(current);
        }
        if (current == null && now >= dialer.idleAt() && !keepAlive.isOn()) {
            hangUp();
        }
    }

    private void admit(Call call) {
        call.startBy = now + limits.queueTimeoutNanos();
        if (current == null) {
            // What is undecided came before this call, and must not be put down to a display that is new.
            replies.decide();
        }
        call.display = displays.of(call.outgoing);
        queue.admit(call);
        if (current == null) {
            giveLineTo(call);
        } else {
            queue.add(call);
        }
    }

    private boolean giveLineTo(@Nullable Call call) {
        if (call == null) {
            return false;
        }
        Transaction next = call.begun();
        if (next != null) {
            next.resume(now);
        } else {
            next = new Transaction(call, limits.attemptOf(call.outgoing, transport), limits.connectTimeoutNanos(), now);
        }
        current = next;
        if (call.display != null) {
            call.display.active = next;
        }
        replies.use(call.outgoing.to);
        return true;
    }

    /** Does the next thing for the call that has the line, and returns whether there was any. */
    private boolean step(Transaction transaction) {
        if (dialer.isUp()) {

            transaction.start(Math.max(now, dialer.writableAt(transaction.outgoing)));
        }
        if (transaction.isCancelled() && !transaction.isAwaiting()) {
            end(transaction);
        } else if (!transaction.isAwaiting() && queue.outranks(transaction.call)) {
            // If the other call is for the same display, it replaces this transaction, and the get begins again.
            transaction.pause(now);
            requeue(transaction);
        } else if (transaction.display == null && transaction.isAwaiting() && isOffTheWire()) {
            succeed(transaction, null);
        } else if (now >= transaction.timeOutAt(dialer.isWriting()) || now >= transaction.deadline()) {
            timeOut(transaction);
        } else if (dialer.isUp() && now >= sendAt(transaction)) {
            send(transaction);
        } else {
            if (!dialer.isUp() && !transaction.isAwaiting()) {
                dialer.dial(now);
            }
            return false;
        }
        return true;
    }

    private long sendAt(Transaction transaction) {
        return Math.max(transaction.sendAt(), Math.max(gapEnd, dialer.writableAt(transaction.outgoing)));
    }

    private void send(Transaction transaction) {
        Ledger display = transaction.display;
        if (replies.decide()) {
            return;
        }
        if (display != null
                && display.endDrain(transaction.outgoing, now)
                && dialer.isWrittenTo()
                && !transport.isSerial()) {
            // A reply that is later still goes to the old connection, unless a converter is in between.
            hangUp();
            return;
        }
        if (dialer.isSuspect(transaction, now)) {
            if (transaction.reconnects(dialer.isBusy(now), now)) {
                hangUp();
            }
            return;
        }
        replies.beforeSending(!dialer.isWrittenTo() || (display != null && display.owesNothing()), now);
        OutgoingRequest frame = transaction.take(now);
        displays.sent(display, frame, transaction.attempt, now + transaction.attempt + limits.memoryOf(frame), now);
        offTheWireAt = now + transport.wireTime(frame.bytes.length);
        gapEnd = offTheWireAt + limits.gapAfter(frame);
        dialer.write(frame.bytes, transaction, now);
    }

    private void timeOut(Transaction transaction) {
        boolean overdue = now >= transaction.deadline();
        if (overdue ? replies.releaseAll() : replies.decide()) {
            return;
        }
        if (dialer.isWriting()) {
            drop(Failures.notReading(transport), null, !overdue);
        } else if (!dialer.isUp() && !transaction.isAwaiting()) {
            String problem = dialer.problem().isEmpty()
                    ? Failures.notConnected(transport, limits.connectTimeoutNanos())
                    : dialer.problem();
            fail(transaction, Failures.lost(transaction.call, problem, null));
        } else {
            queue.timedOut(transaction.display);
            if (!overdue && !transaction.isCancelled() && transaction.survivesTimeOut(now)) {
                yieldLine(transaction);
                return;
            }
            fail(transaction, Failures.noReply(transaction, transport));
            if (dialer.isStale(now)) {
                hangUp();
            }
        }
    }

    private void yieldLine(Transaction transaction) {
        transaction.pause(now);
        if (queue.size() == 0 || now >= transaction.call.startBy) {
            transaction.resume(now);
        } else {
            requeue(transaction);
        }
    }

    private void requeue(Transaction transaction) {
        current = null;
        queue.add(transaction.call);
    }

    private void receive(Ledger display, HeldReply heard, Ledger.Verdict verdict) {
        Reply reply = heard.reply();
        gapEnd = Math.max(gapEnd, heard.arrivedAt() + limits.gapAfter(display.latest()));
        Transaction waiting = display.active;
        if (waiting == null) {
            return;
        }
        if (verdict != Ledger.Verdict.ANSWER) {
            waiting.heard(reply, verdict, now);
            return;
        }
        switch (waiting.outgoing.match(reply)) {
            case REFUSAL -> fail(waiting, Failures.refused(waiting, reply.frame(), transport));
            case WRONG_ECHO -> fail(waiting, Failures.wrongEcho(waiting.outgoing, reply));
            default -> succeed(waiting, reply.frame());
        }
    }

    /** Ends a connection that has done nothing wrong, or nothing that is proved. */
    private void hangUp() {
        flushReplies();
        dialer.hangUp();
    }

    private void drop(String problem, @Nullable Throwable cause, boolean mayRetry) {
        flushReplies();
        boolean turnedAway = dialer.isTurnedAway(cause != null);
        dialer.lost(problem, now);
        keepAlive.restart(now);
        transport.reportLoss(problem, cause);
        Transaction transaction = current;
        if (transaction == null || (!turnedAway && !transaction.isAwaiting())) {
            return;
        }
        boolean inFlight = transaction.isAwaiting();
        if (mayRetry
                && (turnedAway
                        ? transaction.survivesRejection(dialer.redialPeriod(), now)
                        : transaction.survivesLoss())) {
            return;
        }
        if (inFlight) {
            fail(transaction, Failures.lost(transaction.call, problem, cause));
        } else {
            failAll(problem, cause);
            dialer.startAfresh();
        }
    }

    private void flushReplies() {
        replies.releaseAll();
        replies.discardUnfinished();
        displays.disconnected(now);
    }

    private void succeed(Transaction transaction, @Nullable Frame answer) {
        end(transaction);
        if (!transaction.isCancelled()) {
            transaction.call.succeed(answer);
        }
    }

    private void fail(Transaction transaction, PanelwireException failure) {
        end(transaction);
        if (!transaction.isCancelled()) {
            transaction.call.fail(failure);
        }
    }

    private void end(Transaction transaction) {
        if (transaction.equals(current)) {
            current = null;
            dialer.callEnded(now);
            keepAlive.restart(now);
        } else {
            queue.remove(transaction.call);
        }
        if (transaction.display != null) {
            transaction.display.active = null;
        }
    }

    private void failAll(String problem, @Nullable Throwable cause) {
        if (current != null) {
            fail(current, Failures.lost(current.call, problem, cause));
        }
        queue.failAll(problem, cause);
    }

    private boolean isOffTheWire() {
        return !dialer.isWriting() && now >= offTheWireAt;
    }
}
