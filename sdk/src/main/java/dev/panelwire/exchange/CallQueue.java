package dev.panelwire.exchange;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The calls that wait for the line. Displays take turns, so that a long list for one does not hold up the others.
 * Each display's calls keep their order, and no call passes a broadcast or is passed by one.
 */
final class CallQueue {
    private final TreeSet<Call> byTurn = new TreeSet<>(new TurnOrder());
    private final Set<Call> byArrival = new LinkedHashSet<>();
    private final Map<Integer, Long> nextRounds = new HashMap<>();
    private long arrivals;
    private long earliestRound;
    private long latestRound;

    int size() {
        return byArrival.size();
    }

    void add(Call call) {
        call.arrival = arrivals++;
        if (call.outgoing.awaitsReply()) {
            int address = Backlogs.keyOf(call.outgoing.to);
            call.round = Math.max(earliestRound, nextRounds.getOrDefault(address, 0L));
            nextRounds.put(address, call.round + 1);
            latestRound = Math.max(latestRound, call.round);
        } else {
            call.round = latestRound;
            earliestRound = latestRound;
        }
        byTurn.add(call);
        byArrival.add(call);
    }

    /** Removes and returns the call whose turn it is. */
    @Nullable
    Call poll() {
        if (byTurn.isEmpty()) {
            return null;
        }
        Call call = byTurn.first();
        earliestRound = Math.max(earliestRound, call.round);
        remove(call);
        return call;
    }

    /** Returns the call that has waited longest. */
    @Nullable
    Call oldest() {
        return byArrival.isEmpty() ? null : byArrival.iterator().next();
    }

    void remove(Call call) {
        if (byArrival.remove(call)) {
            byTurn.remove(call);
        }
        if (byArrival.isEmpty()) {
            nextRounds.clear();
        }
    }

    private static final class TurnOrder implements Comparator<Call> {
        @Override
        public int compare(Call a, Call b) {
            return a.round == b.round ? Long.compare(a.arrival, b.arrival) : Long.compare(a.round, b.round);
        }
    }
}
