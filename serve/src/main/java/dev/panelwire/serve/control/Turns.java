package dev.panelwire.serve.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Puts the changes of each display in the order of their arrival. Two at once would each undo the other, and both report success. */
final class Turns {
    private static final long POLL_MILLIS = 200;

    private final Map<String, List<Job<?>>> queues = new HashMap<>();

    synchronized void join(Job<?> job, Set<String> displays) {
        displays.forEach(name ->
                queues.computeIfAbsent(name, unused -> new ArrayList<>()).add(job));
    }

    /** Waits until a job is the first for each of its displays that matters, or is cancelled. Returns false if the time runs out. */
    synchronized boolean await(Job<?> job, Set<String> displays, Predicate<String> matters, Duration limit)
            throws InterruptedException {
        long start = System.nanoTime();
        while (!job.cancelled
                && displays.stream()
                        .anyMatch(name ->
                                Objects.requireNonNull(queues.get(name)).indexOf(job) > 0 && matters.test(name))) {
            if (System.nanoTime() - start > limit.toNanos()) {
                return false;
            }
            wait(POLL_MILLIS);
        }
        return true;
    }

    /** Returns whether the job still had a place. */
    synchronized boolean leave(Job<?> job, String display) {
        List<Job<?>> queue = queues.get(display);
        boolean had = queue != null && queue.remove(job);
        queues.remove(display, List.of());
        notifyAll();
        return had;
    }

    synchronized int lengthOf(String display) {
        return queues.getOrDefault(display, List.of()).size();
    }
}
