package dev.panelwire.exchange;

import dev.panelwire.descriptor.Operation;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One call's time on the line, and the choice of what to send next.
 *
 * <p>Time passes in slots of one attempt. A display that owes replies is first sent fences, for one slot at most, and
 * then the request goes out whether or not they were answered. A request that cannot be repeated spends its retries
 * on more slots of fences.
 */
final class Turn {
    /** What is to be sent as soon as the line allows. */
    private enum Step {
        NOTHING,
        FENCE,
        REQUEST,
        /** The get once more within its slot, because the last reply may have been an older request's. */
        GET_AGAIN
    }

    private static final int MOST_BYTES_SHOWN = 48;

    final Call call;
    final OutgoingRequest outgoing;
    final long deadline;

    /** Null if the address gives no reply. */
    final @Nullable Backlog backlog;

    private final long slot;
    private final int mostSends;
    private Step next;
    private @Nullable OutgoingRequest fence;
    private @Nullable Reply suspect;
    private long slotEnd = Exchange.NEVER;
    private int sends;
    private int fenceSlots;
    private int extras;
    private int losses;
    private boolean doubted;
    private boolean cancelled;
    private byte[] arrived = {};

    Turn(Call call, @Nullable Backlog backlog, long slot, long start) {
        this.call = call;
        this.outgoing = call.outgoing;
        this.backlog = backlog;
        this.slot = slot;
        int retries = outgoing.to.patience().retries();
        deadline = start + (retries + 2) * slot;
        mostSends = outgoing.isRepeatable() ? retries + 1 : 1;
        fenceSlots = retries + 2 - mostSends;
        // Each refused extra frame ends one debt, so this many can outlast them all, as fences and again as gets.
        extras = backlog == null ? 0 : 2 * (backlog.size() + 4);
        next = opening();
    }

    boolean wantsToSend() {
        return next != Step.NOTHING && !cancelled;
    }

    long slotEnd() {
        return slotEnd;
    }

    int sends() {
        return sends;
    }

    /** Returns whether a reply came that fitted the request but could have been another's. */
    boolean hasDoubted() {
        return doubted;
    }

    @Nullable
    Reply suspect() {
        return suspect;
    }

    /** Returns the first bytes that arrived in this turn. */
    byte[] arrived() {
        return arrived;
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** Returns whether the call is cancelled and no reply is still to be kept clear of the next call's. */
    boolean isAbandoned() {
        return cancelled && next != Step.NOTHING;
    }

    void cancel() {
        cancelled = true;
    }

    /** Returns the frame to send now. */
    OutgoingRequest take(long now) {
        Step step = next;
        next = Step.NOTHING;
        fence = step == Step.FENCE && backlog != null ? bestFence(backlog) : null;
        if (fence == null && step != Step.GET_AGAIN) {
            sends++;
            slotEnd = now + slot;
        } else if (slotEnd == Exchange.NEVER) {
            fenceSlots--;
            slotEnd = now + slot;
        } else {
            extras--;
        }
        call.sent |= fence == null;
        return fence == null ? outgoing : fence;
    }

    void note(byte[] bytes, int length) {
        int held = arrived.length;
        int taken = Math.min(length, MOST_BYTES_SHOWN - held);
        if (taken > 0) {
            arrived = Arrays.copyOf(arrived, held + taken);
            System.arraycopy(bytes, 0, arrived, held, taken);
        }
    }

    /** Gives a better answer than this one a moment to arrive. */
    void suspect(Reply reply, long now) {
        suspect = reply;
        next = Step.NOTHING;
        slotEnd = Math.min(slotEnd, now + outgoing.to.patience().settleNanos());
    }

    /** Reacts to a reply that ended some debts but is not the answer. */
    void settled(Reply reply, Backlog debts) {
        doubted |= sends > 0 && outgoing.fits(reply);
        boolean maySend = sends < mostSends;
        if (slotEnd == Exchange.NEVER) {
            next = next == Step.FENCE ? opening() : next;
        } else if (fence != null) {
            boolean fenced = !debts.needsFence(outgoing);
            if (maySend && (fenced || fence.fits(reply))) {
                plan(!fenced && extras > debts.size() ? Step.FENCE : Step.REQUEST);
            }
        } else if (outgoing.fits(reply) && extras > 0) {
            if (outgoing.isGet()) {
                plan(Step.GET_AGAIN);
            } else if (maySend) {
                plan(Step.FENCE);
            }
        }
    }

    /** Ends a slot that brought no answer, and returns whether the call goes on. */
    boolean startOver() {
        slotEnd = Exchange.NEVER;
        next = sends == 0 && fenceSlots > 0 ? opening() : Step.REQUEST;
        return sends < mostSends;
    }

    /** Notes that the connection failed, and returns whether the call goes on. */
    boolean survivesLoss() {
        if (sends == 0 && slotEnd != Exchange.NEVER) {
            fenceSlots++;
        }
        return ++losses <= outgoing.to.patience().retries() && startOver();
    }

    private void plan(Step step) {
        next = step;
        if (step == Step.REQUEST) {
            slotEnd = Exchange.NEVER;
        }
    }

    private Step opening() {
        return backlog != null && backlog.needsFence(outgoing) ? Step.FENCE : Step.REQUEST;
    }

    private @Nullable OutgoingRequest bestFence(Backlog debts) {
        OutgoingRequest best = null;
        int bestReach = -1;
        for (String command : outgoing.to.dialect().fences()) {
            Operation<?, ?> get = outgoing.to.dialect().command(command).get().orElseThrow();
            if (get.availability().includes(outgoing.to.profile())) {
                OutgoingRequest candidate = OutgoingRequest.of(outgoing.to, get.requestOf(Map.of()));
                int reach = debts.reachOf(candidate);
                if (reach > bestReach) {
                    best = candidate;
                    bestReach = reach;
                }
            }
        }
        // The report to a fence that is the call's own get answers the call.
        return best != null && outgoing.isGet() && Arrays.equals(best.bytes, outgoing.bytes) ? outgoing : best;
    }
}
