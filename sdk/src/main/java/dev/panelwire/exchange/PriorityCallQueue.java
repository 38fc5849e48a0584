package dev.panelwire.exchange;

import org.jspecify.annotations.Nullable;

/** The calls that wait for the line, in a {@link CallQueue} for each priority. A low one goes only if no other waits. */
final class PriorityCallQueue {
    private final CallQueue usual = new CallQueue();

    /** Null until it is needed, since most links never have such a call. */
    private @Nullable CallQueue low;

    int size() {
        return usual.size() + (low == null ? 0 : low.size());
    }

    /** Returns how many calls a new one would find before it, counting the one that has the line. */
    int countAhead(Call call, Call current) {
        return call.hasLowPriority() ? size() + 1 : usual.size() + (current.hasLowPriority() ? 0 : 1);
    }

    /** Returns whether a call waits that must go before this one. */
    boolean outranks(Call call) {
        return usual.size() > 0 && call.hasLowPriority();
    }

    void admit(Call call) {
        queueOf(call).admit(call);
    }

    void add(Call call) {
        queueOf(call).add(call);
    }

    boolean remove(Call call) {
        return queueOf(call).remove(call);
    }

    void timedOut(@Nullable Ledger display) {
        usual.timedOut(display);
        if (low != null) {
            low.timedOut(display);
        }
    }

    @Nullable
    Call poll() {
        return usual.size() > 0 || low == null ? usual.poll() : low.poll();
    }

    @Nullable
    Call oldest() {
        Call first = usual.oldest();
        Call other = low == null ? null : low.oldest();
        return first == null || (other != null && other.startBy < first.startBy) ? other : first;
    }

    /** Takes a call out for good, with what it has begun, if it is waiting. */
    void withdraw(Call call) {
        if (remove(call) && call.display != null && call.begun() != null) {
            call.display.active = null;
        }
    }

    /** Fails the calls that have waited too long. */
    void expire(Transport transport, long limit, long now) {
        for (Call call = oldest(); call != null && now >= call.startBy; call = oldest()) {
            Transaction paused = call.begun();
            withdraw(call);
            // A low one may have given way before the display had a chance to answer.
            call.fail(
                    paused == null || call.hasLowPriority()
                            ? Failures.queuedTooLong(call, transport, limit)
                            : Failures.noReply(paused, transport));
        }
    }

    void failAll(String problem, @Nullable Throwable cause) {
        for (Call call = poll(); call != null; call = poll()) {
            if (call.display != null) {
                call.display.active = null;
            }
            call.fail(Failures.lost(call, problem, cause));
        }
    }

    private CallQueue queueOf(Call call) {
        if (!call.hasLowPriority()) {
            return usual;
        }
        if (low == null) {
            low = new CallQueue();
        }
        return low;
    }
}
