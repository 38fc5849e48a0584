package dev.panelwire.exchange;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Runs an exchange and the events around it in the order of their times, without waiting. */
final class FakeClock {
    static final long MILLI = 1_000_000L;
    static final long SECOND = 1000 * MILLI;

    private static final int MOST_STEPS = 200_000;

    private record Event(long time, long order, Runnable action) {}

    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::time).thenComparingLong(Event::order));
    private long now;
    private long order;

    long now() {
        return now;
    }

    void at(long time, Runnable action) {
        events.add(new Event(Math.max(time, now), order++, action));
    }

    /** Runs until nothing is left to happen. The exchange is woken only when it asks to be. */
    void run(Exchange exchange) {
        runUntil(exchange, Exchange.NEVER);
    }

    void runUntil(Exchange exchange, long end) {
        for (int step = 0; step < MOST_STEPS; step++) {
            long eventAt = events.isEmpty() ? Exchange.NEVER : events.peek().time;
            long next = Math.min(eventAt, exchange.wakeAt());
            if (next == Exchange.NEVER || next > end) {
                now = end == Exchange.NEVER ? now : end;
                return;
            }
            now = Math.max(now, next);
            if (next == eventAt) {
                events.remove().action.run();
            } else {
                exchange.advance(now);
            }
        }
        throw new AssertionError("hang: the exchange never comes to rest");
    }
}
