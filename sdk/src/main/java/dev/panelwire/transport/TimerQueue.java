package dev.panelwire.transport;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Tasks that are due at some time on the clock of {@link IoLoop#now}. It is thread-safe. */
final class TimerQueue {
    private record Alarm(long time, Runnable task) implements Comparable<Alarm> {
        @Override
        public int compareTo(Alarm other) {
            return Long.compare(time, other.time);
        }
    }

    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>();

    /** Adds a task, and returns whether it is now the first. */
    synchronized boolean add(long time, Runnable task) {
        boolean first = time < next();
        alarms.add(new Alarm(time, task));
        return first;
    }

    /** Returns the time of the first task, or the greatest long. */
    synchronized long next() {
        Alarm first = alarms.peek();
        return first == null ? Long.MAX_VALUE : first.time;
    }

    synchronized @Nullable Runnable pollDue(long now) {
        return next() <= now ? alarms.remove().task : null;
    }
}
