package dev.panelwire.schedule;

import dev.panelwire.schedule.LineQueue.Entry;
import dev.panelwire.transport.IoLoop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Gives each line to one task at a time. Jobs have a line in the order in which they came, and one that pauses joins
 * the back of the queue afterwards. It keeps its display meanwhile, so every display sees the tasks whole and in the
 * same order. A job has no thread while it waits.
 */
public final class LineScheduler {
    private static final int MOST_PLATFORM_THREADS = 256;

    // Not a monitor, which would hold a virtual thread's carrier while it waits.
    final ReentrantLock lock = new ReentrantLock();
    final List<Task> tasks = new ArrayList<>();
    final ThreadLocal<Boolean> inJob = new ThreadLocal<>();
    final Executor executor;
    int threads;

    /** A line that nobody has or wants has no queue. */
    private final Map<Job.Turns, LineQueue> queues = new HashMap<>();

    private final int threadLimit;
    private volatile int lineLimit = Integer.MAX_VALUE;

    /** Creates a scheduler on a user's executor or, given none, on threads of its own. */
    public LineScheduler(@Nullable Executor executor) {
        this.executor = executor == null ? new FleetThreads() : executor;
        threadLimit = executor == null && !FleetThreads.areVirtual() ? MOST_PLATFORM_THREADS : Integer.MAX_VALUE;
    }

    /** Sets how many lines tasks may use at once. */
    public void limitLines(int most) {
        lineLimit = most;
    }

    /**
     * Runs the jobs of one task, and returns when each has ended. An interrupt or the deadline interrupts those that
     * run, and the others are abandoned.
     *
     * @param deadline on the clock of {@link IoLoop#now}
     * @throws CompletionException with the first thing that a job threw
     */
    public void runAll(List<? extends Job> jobs, long deadline) {
        if (inJob.get() != null) {
            throw new IllegalStateException("A task cannot start another on its own fleet: it would wait for itself.");
        }
        boolean acquired = acquireLoop();
        try {
            new Task(this, jobs, deadline).run();
        } finally {
            if (acquired) {
                IoLoop.release();
            }
        }
    }

    /** Ends the pauses of the jobs that are now {@linkplain Job#isMoot moot}. */
    public void endMootPauses() {
        lock.lock();
        try {
            tasks.forEach(Task::endMootPauses);
        } finally {
            lock.unlock();
        }
    }

    /** Does some work on this thread if no task wants a line, and returns whether it did. A task interrupts it. */
    public boolean runIfFree(Job.Turns line, Runnable work) {
        LineQueue queue = new LineQueue(line);
        queue.thread = Thread.currentThread();
        lock.lock();
        try {
            if (queues.putIfAbsent(line, queue) != null) {
                return false;
            }
        } finally {
            lock.unlock();
        }
        try {
            line.beginTurn();
            work.run();
            return true;
        } finally {
            line.endTurn();
            lock.lock();
            try {
                release(queue);
                Thread.interrupted();
            } finally {
                lock.unlock();
            }
        }
    }

    int mostThreads() {
        return Math.min(threadLimit, lineLimit);
    }

    LineQueue enqueue(Entry entry) {
        LineQueue queue = queues.computeIfAbsent(entry.job().line(), LineQueue::new);
        queue.waiting.add(entry);
        if (queue.holder != null) {
            queue.holder.hurryIfAwaited(queue);
        } else if (queue.thread != null) {
            queue.thread.interrupt();
        } else {
            release(queue);
        }
        return queue;
    }

    /** Passes a line to the task whose job is next. */
    void release(LineQueue queue) {
        Entry next = queue.next();
        queue.thread = null;
        queue.holder = next == null ? null : next.task();
        if (next != null) {
            next.task().grant(queue);
        } else if (queue.begun.isEmpty()) {
            queues.remove(queue.line, queue);
        }
    }

    // Under a limit on threads, the links must have theirs before the workers take the rest.
    private static boolean acquireLoop() {
        try {
            IoLoop.acquire().beforeBlocking();
            return true;
        } catch (IOException toldByEachLink) {
            return false;
        }
    }
}
