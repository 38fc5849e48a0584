package dev.panelwire.exchange;

import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Request.Match;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a link knows about one display: what it still owes, how fast it answers, whether it is alive, and whether
 * it repeats. When a frame may go, what that frame is, and what a reply means all follow from these four.
 * docs/architecture.md has them as a table.
 */
final class Ledger {
    /** What a reply turned out to be. */
    enum Verdict {
        /** It belongs to a frame before the last one. */
        EARLIER,
        /** It may belong to the last frame, but is not certain to answer the call. */
        LATEST,
        /** It answers the call. */
        ANSWER
    }

    private static final int SILENT_AFTER = 3;
    // A reply has its own time-out, and may be two more late.
    private static final int DRAIN_TIMEOUTS = 3;

    /** The call that has begun and not ended, whether or not it has the line. */
    @Nullable
    Transaction active;

    private final PendingReplies pending;
    private final ReplyTiming timing = new ReplyTiming();
    private final Resynchronizer resynchronizer = new Resynchronizer();
    private final RepeatDetector repeats;
    /** Whether a serial line is known to lead to it, which no new connection clears. */
    private final boolean onSerialLine;

    private OutgoingRequest latest;
    private @Nullable HeldReply held;
    private long listenEnd;
    private long heardAt;
    private int unanswered;
    private boolean everHeard;
    private boolean heardOnConnection;

    Ledger(OutgoingRequest first, PendingReplies pending, boolean repeatGuard, boolean onSerialLine) {
        this.onSerialLine = onSerialLine;
        this.pending = pending;
        latest = first;
        repeats = new RepeatDetector(repeatGuard);
    }

    /** Returns whether it answered the last frame that it was sent. */
    boolean isResponsive() {
        return everHeard && unanswered == 0;
    }

    /** Returns the last frame that it was sent. */
    OutgoingRequest latest() {
        return latest;
    }

    boolean hasEverAnswered() {
        return everHeard;
    }

    boolean isSilent(long now) {
        return unanswered >= SILENT_AFTER && now >= timing.busyUntil();
    }

    /** Returns until when a reply is due. */
    long busyUntil() {
        return timing.busyUntil();
    }

    /** Returns how long its last reply took, as far as that is known. */
    long lastWait() {
        return timing.lastWait();
    }

    /** Returns when a frame may go on behalf of a request. */
    long readyAt(OutgoingRequest request) {
        long at = Math.max(listenEnd, Math.max(timing.busyUntil(), resynchronizer.quietAt()));
        if (!request.isGet() && request.to.dialect().fences().isEmpty()) {
            at = Math.max(at, pending.oneWayForgottenAt());
        }
        if (mustDrain(request)) {
            at = Math.max(at, drainedAt());
        }
        return repeats.wantsWait(request) ? Math.max(at, repeats.quietAt(retryPolicy())) : at;
    }

    /** Returns whether replies have no id, and another display may owe one. Displays keep no order among them. */
    boolean awaitsAnother(OutgoingRequest request) {
        return pending.hasOtherAddress(request) && !request.to.repliesHaveId();
    }

    /** Gives up on the replies that a request had to wait out, if their time has passed, and returns whether it did. */
    boolean endDrain(OutgoingRequest request, long now) {
        boolean drained = mustDrain(request) && now >= drainedAt();
        if (drained) {
            pending.clear();
        }
        return drained;
    }

    /** Notes "still working". It ends no entry, and gives the next reply longer, once. */
    void stillWorking(long allowed, long now) {
        if (!pending.isEmpty() && timing.announce(now + allowed)) {
            pending.postpone(allowed);
            if (active != null) {
                active.waitUntil(now + allowed);
            }
        }
    }

    /** Returns the get that must go before a request so that no other reply passes for its answer, if one must. */
    @Nullable
    OutgoingRequest fenceFor(OutgoingRequest request, long now) {
        if (cannotFence(request)) {
            return null;
        }
        pending.forget(now);
        if (unanswered == 0 && resynchronizer.isInStep(now)) {
            pending.clear();
            timing.learn(resynchronizer.replyTime());
        }
        if (pending.isEmpty()) {
            resynchronizer.reset();
            timing.dropSuspicion();
        }
        // Few displays answer a broadcast, so a get goes at once. If its reply leaves a doubt, the fence follows.
        boolean owesOthers = !pending.areAllOf(request, unanswered > 0 && request.isGet())
                && !(request.isGet() && pending.areAllUnlikely());
        boolean needed = owesOthers || repeats.wantsFence(request);
        // A silent display would ignore the fence too, and what is safe to repeat can be fenced once it has answered.
        return !needed || (isSilent(now) && request.isRepeatable()) ? null : bestFence(request);
    }

    void sent(OutgoingRequest request, long attempt, long forgetAt, long now) {
        if (isSilent(now)) {
            timing.reset();
        }
        if (unanswered > 0) {
            resynchronizer.reset();
        }
        latest = request;
        unanswered = Math.min(unanswered + 1, SILENT_AFTER);
        pending.add(request, now, forgetAt);
        timing.sent(request, attempt, now);
    }

    /** Notes a broadcast, which some displays answer though they should not, or raw bytes. Nobody waits for a reply. */
    void sentToAll(OutgoingRequest request, long forgetAt, long now) {
        if (!cannotFence(request)) {
            pending.forget(now);
        }
        pending.add(request, now, forgetAt);
        resynchronizer.reset();
    }

    /** Notes that the connection has ended. Late replies may still come on the next, but none is waited for. */
    void disconnected(long now) {
        heardOnConnection = false;
        timing.disconnected(now);
        resynchronizer.reset();
    }

    /** Notes a new connection, and since when there was none. */
    void connected(long downSince, long now) {
        repeats.recordDeafness(downSince, retryPolicy(), now);
    }

    boolean owesNothing() {
        return pending.isEmpty();
    }

    boolean owes(Reply reply) {
        return pending.firstFit(reply) >= 0;
    }

    boolean isFrom(Reply reply) {
        return latest.isFromAddressee(reply);
    }

    /** Returns whether a reply may answer, from the new address, a request that changes the address. */
    boolean hasMovedTo(Reply reply) {
        return owes(reply) && latest.isFromNewAddress(reply);
    }

    /** Returns how likely it is that this display would send a reply now. */
    ReplyScanner.Odds oddsOf(Reply reply) {
        if (repeats.isLast(reply) || pending.isEcho(reply)) {
            return ReplyScanner.Odds.EXPECTED;
        }
        int first = pending.firstFit(reply);
        if (first < 0) {
            return ReplyScanner.Odds.UNEXPECTED;
        }
        return pending.get(first).request().isOddlyRefusedBy(reply)
                ? ReplyScanner.Odds.DUBIOUS
                : ReplyScanner.Odds.EXPECTED;
    }

    @Nullable
    HeldReply held() {
        return held;
    }

    /**
     * Takes in a reply, or returns false if it comes after the held one, which must be released first.
     *
     * @param earliest when its bytes may have arrived, which is before now if noise made them hard to read
     */
    boolean hear(Reply reply, long earliest, long now) {
        if (pending.isEcho(reply)) {
            return true;
        }
        if (awaitsAnother(latest)) {
            // Nothing shows whose it is, so it ends no entry.
            heardAt = now;
            return true;
        }
        int index = pending.firstFit(reply);
        if (index < 0) {
            boolean provoked = held == null && unanswered > 0;
            if (repeats.recordSurplus(reply, provoked, retryPolicy(), now) && provoked) {
                timing.restart(latest, now);
            }
        } else if (held == null) {
            long replyTime = pending.fitsAfter(index, reply) ? 0 : timing.lastWait();
            long listen = repeats.listenAfter(pending.get(index).request(), reply, replyTime);
            listen = heardOnConnection ? listen : Math.max(listen, retryPolicy().listenNanos());
            held = new HeldReply(
                    reply, mayBeCopy(reply, earliest), listen, retryPolicy().timeoutNanos() / 2, earliest, now);
        } else {
            return index <= pending.firstFit(held.reply()) && contest(held, reply, index, earliest, now);
        }
        return true;
    }

    /** Takes in a reply that came before anything was sent on a connection, and so answers nothing. */
    void overhear(Reply reply, long now) {
        if (repeats.isLast(reply)) {
            repeats.recordPossibleCopy(now);
        }
    }

    /** Acts on the held reply, while a request or none is waiting for its answer. */
    Verdict release(@Nullable OutgoingRequest asked) {
        HeldReply heard = Objects.requireNonNull(held);
        boolean firstSinceSent = unanswered > 0;
        held = null;
        heardAt = heard.arrivedAt();
        listenEnd = Math.max(listenEnd, heard.until());
        unanswered = 0;
        everHeard = true;
        heardOnConnection = true;

        int newest = pending.newest();
        boolean fitsNewest = newest >= 0 && pending.get(newest).fits(heard.reply());
        long sinceSent = fitsNewest ? heard.arrivedAt() - pending.get(newest).sentAt() : Exchange.NEVER;
        Verdict verdict;
        if (heard.isPossibleCopy()) {
            repeats.recordPossibleCopy(heard.arrivedAt());
            verdict = fitsNewest ? Verdict.LATEST : Verdict.EARLIER;
            if (fitsNewest && firstSinceSent) {
                timing.expectNext(latest, pending.get(newest).sentAt());
            } else if (fitsNewest && !repeats.isSeen()) {
                timing.idle();
            }
        } else {
            verdict = settle(heard, asked, sinceSent, firstSinceSent && latest.isGet());
        }
        if (verdict == Verdict.ANSWER || pending.isEmpty()) {
            resynchronizer.reset();
        } else if (verdict == Verdict.LATEST && firstSinceSent) {
            resynchronizer.replied(sinceSent, heard.isTimed(), retryPolicy(), heard.arrivedAt());
        }
        resynchronizer.heard(repeats.window(retryPolicy()), retryPolicy(), heard.arrivedAt());
        return verdict;
    }

    /** Ends the entries that a reply accounts for, and learns from its time. */
    private Verdict settle(HeldReply heard, @Nullable OutgoingRequest asked, long sinceSent, boolean followsGet) {
        Reply reply = heard.reply();
        long at = heard.arrivedAt();
        int index = pending.firstFit(reply);
        PendingReplies.Entry entry = pending.get(index);
        timing.replied(at);
        boolean prompt = timing.isPrompt(sinceSent, retryPolicy());
        // Whichever of two equal sets was accepted, the display holds that value.
        boolean certain = asked != null && pending.fitOnly(asked, prompt && isAcceptedSet(asked, reply), reply);

        boolean mayBeSlow = false;
        if (!entry.isFollowUp() && entry.request().awaitsReply()) {
            if (pending.fitsAfter(index, reply)) {
                mayBeSlow = timing.suspect(entry, prompt, at);
            } else {
                timing.measure(entry, index > 0, at);
            }
        }
        boolean caughtUp = index >= pending.newest();
        if (!caughtUp && sinceSent == Exchange.NEVER) {
            timing.extend(latest, at);
        } else if (!caughtUp && mayBeSlow && !prompt && !heard.isContested() && (certain || !followsGet)) {
            timing.expectNext(latest, at);
        } else {
            timing.idle();
        }
        // Where an echo looks like a report, one that may be either says nothing about whether echoes are repeated.
        boolean mayBeReport =
                entry.request().isAnsweredByEcho() && latest.isGet() && latest.match(reply) == Match.ANSWER;
        repeats.record(mayBeReport ? latest : entry.request(), reply, heard.isRepeated(), at);
        pending.end(index + 1);
        if (certain) {
            return Verdict.ANSWER;
        }
        return caughtUp || sinceSent != Exchange.NEVER ? Verdict.LATEST : Verdict.EARLIER;
    }

    /**
     * Keeps one of two replies that fit one entry, or returns false if each has an entry of its own. Dropping a true
     * reply is always safe: it is then as if lost.
     */
    private boolean contest(HeldReply first, Reply second, int index, long earliest, long now) {
        boolean same = second.sameAs(first.reply());
        boolean firstIsOld = repeats.isRecent(first.reply());
        boolean secondIsOld = repeats.isLast(second) || (repeats.isRecent(second) && !firstIsOld);
        boolean surplus = !pending.fitsAfter(index, second);
        if (!surplus && heardOnConnection && !same && !repeats.isLast(first.reply()) && !repeats.isLast(second)) {
            return false;
        }
        // What a new connection brings first may be left over from another, so there the later reply always wins.
        boolean keepsFirst = heardOnConnection && secondIsOld && !same;
        boolean provesRepeat = surplus && (same || (heardOnConnection && (firstIsOld || secondIsOld)));
        if (provesRepeat && keepsFirst) {
            repeats.recordSurplus(second, false, retryPolicy(), now);
        } else if (provesRepeat) {
            repeats.recordCopy(same ? now - first.arrivedAt() : 0, retryPolicy());
        }
        first.contest(keepsFirst ? first.reply() : second, mayBeCopy(second, earliest), provesRepeat || same, now);
        return true;
    }

    private boolean cannotFence(OutgoingRequest request) {
        return !request.to.dialect().canFence() || awaitsAnother(request);
    }

    /** Returns whether replies to other calls are owed that only time can rule out. */
    private boolean mustDrain(OutgoingRequest request) {
        return awaitsAnother(request)
                || (!request.to.dialect().canFence()
                        && !pending.areAllOf(request, false)
                        && !(request.isGet() && pending.areAllUnlikely()));
    }

    // A short time-out of the user's is trusted only where a new connection backs it up.
    private long drainedAt() {
        return Math.max(timing.busyUntil(), pending.timedOutAt(DRAIN_TIMEOUTS, onSerialLine, heardAt));
    }

    private boolean mayBeCopy(Reply reply, long now) {
        return repeats.mayBeCopy(reply, unanswered > 0, retryPolicy(), now);
    }

    private static boolean isAcceptedSet(OutgoingRequest request, Reply reply) {
        return request.isRepeatable() && request.isAcknowledged() && request.match(reply) == Match.ANSWER;
    }

    private @Nullable OutgoingRequest bestFence(OutgoingRequest request) {
        OutgoingRequest best = null;
        int bestReach = -1;
        for (String command : request.to.dialect().fences()) {
            Operation<?, ?> get = request.to.dialect().command(command).get().orElseThrow();
            if (get.availability().includes(request.to.profile())) {
                OutgoingRequest candidate = OutgoingRequest.of(request.to, get.requestOf(Map.of()));
                int reach = repeats.mimics(candidate) ? 0 : pending.reachOf(candidate);
                if (reach > bestReach) {
                    best = candidate;
                    bestReach = reach;
                }
            }
        }
        // A get that is the best fence itself needs no other.
        return request.isGet() && request.hasSameBytes(best) ? null : best;
    }

    private RetryPolicy retryPolicy() {
        return latest.to.retryPolicy();
    }
}
