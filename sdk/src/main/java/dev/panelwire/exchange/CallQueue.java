package dev.panelwire.exchange;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The calls that wait for the line, for their first attempt or a later one. Displays take turns, but a call to a
 * responsive display waits through one unanswered attempt at most. Each display's calls keep their order, and no call
 * passes a broadcast or is passed by one.
 */
final class CallQueue {
    private static final Comparator<Call> BY_ARRIVAL = new ArrivalOrder();

    private final TreeSet<Call> all = new TreeSet<>(BY_ARRIVAL);
    private final TreeSet<Call> broadcasts = new TreeSet<>(BY_ARRIVAL);

    /** In the order in which the displays have their turns. */
    private final Map<Ledger, TreeSet<Call>> byDisplay = new LinkedHashMap<>();

    private long arrivals;
    private long arrivalsAtTimeOut;

    int size() {
        return all.size();
    }

    /** Numbers a new call, whether or not it has to wait. */
    void admit(Call call) {
        call.arrival = arrivals++;
    }

    void add(Call call) {
        all.add(call);
        if (call.display == null) {
            broadcasts.add(call);
        } else {
            byDisplay
                    .computeIfAbsent(call.display, unused -> new TreeSet<>(BY_ARRIVAL))
                    .add(call);
        }
    }

    /** Notes that the waiting calls have sat through an unanswered attempt to a display, which now goes last. */
    void timedOut(@Nullable Ledger display) {
        arrivalsAtTimeOut = arrivals;
        moveToBack(display);
    }

    /** Removes and returns the call whose turn it is. */
    @Nullable
    Call poll() {
        Call next = oldest();
        if (next == null) {
            return null;
        }
        if (next.display != null) {
            next = nextBefore(broadcasts.isEmpty() ? Long.MAX_VALUE : broadcasts.first().arrival, next);
        }
        remove(next);
        moveToBack(next.display);
        return next;
    }

    /** Returns the call that has waited longest. */
    @Nullable
    Call oldest() {
        return all.isEmpty() ? null : all.first();
    }

    /** Returns whether the call was waiting. */
    boolean remove(Call call) {
        if (all.isEmpty() || !all.remove(call)) {
            return false;
        }
        TreeSet<Call> calls = byDisplay.getOrDefault(call.display, broadcasts);
        calls.remove(call);
        if (calls.isEmpty()) {
            byDisplay.remove(call.display);
        }
        return true;
    }

    private Call nextBefore(long barrier, Call oldest) {
        Call inTurn = null;
        for (Map.Entry<Ledger, TreeSet<Call>> waiting : byDisplay.entrySet()) {
            Call first = waiting.getValue().first();
            if (first.arrival < barrier) {
                if (waiting.getKey().isResponsive() && (inTurn == null || first.arrival < arrivalsAtTimeOut)) {
                    return first;
                }
                inTurn = inTurn == null ? first : inTurn;
            }
        }
        return inTurn == null ? oldest : inTurn;
    }

    private void moveToBack(@Nullable Ledger display) {
        TreeSet<Call> calls = byDisplay.remove(display);
        if (display != null && calls != null) {
            byDisplay.put(display, calls);
        }
    }

    private static final class ArrivalOrder implements Comparator<Call> {
        @Override
        public int compare(Call a, Call b) {
            return Long.compare(a.arrival, b.arrival);
        }
    }
}
