package dev.panelwire.transport;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Tasks that may block. Up to 256 threads are added while those at work are getting nowhere, and end when tasks flow again. So
 * the hiccups of a busy computer do not add up over a long queue.
 */
final class WorkerPool implements Runnable {
    // Fewer than this for each thread between two inspections means that the tasks block or are slow.
    private static final int HEALTHY_TASKS = 8;

    private static final int MOST_THREADS = 256;

    private final String job;
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final AtomicInteger running = new AtomicInteger();
    private int threads;
    private int wantedThreads = Integer.MAX_VALUE;
    private int taken;
    private boolean needsThread;
    private boolean waitingAtLastInspection;

    WorkerPool(String job) {
        this.job = job;
    }

    /** Adds a task for a thread that will call {@link #poll}. */
    synchronized void add(Runnable task) {
        tasks.add(task);
    }

    /** Adds a task, and a thread for it if there is none. */
    synchronized void start(Runnable task) {
        tasks.add(task);
        needsThread = true;
        if (threads == 0) {
            hire(1);
        }
    }

    synchronized boolean isEmpty() {
        return tasks.isEmpty();
    }

    synchronized @Nullable Runnable poll() {
        taken++;
        return tasks.poll();
    }

    void perform(Runnable task) {
        running.incrementAndGet();
        Threads.runGuarded(task);
        running.decrementAndGet();
    }

    /** Doubles the threads if tasks were held up since the last inspection, or halves them. Returns whether any wait. */
    synchronized boolean inspect() {
        int busy = running.get();
        boolean flowing = taken >= HEALTHY_TASKS * busy;
        boolean heldUp = !flowing && busy >= threads;
        wantedThreads = flowing && busy > 0 ? Math.max(1, threads / 2) : Integer.MAX_VALUE;
        if (waitingAtLastInspection && (heldUp || (needsThread && threads == 0))) {
            hire(Math.min(Math.max(threads, 1), tasks.size()));
        }
        taken = 0;
        waitingAtLastInspection = !tasks.isEmpty();
        return waitingAtLastInspection;
    }

    @Override
    public void run() {
        for (Runnable task = pollOrRetire(); task != null; task = pollOrRetire()) {
            perform(task);
        }
    }

    private synchronized @Nullable Runnable pollOrRetire() {
        Runnable task = threads > wantedThreads ? null : poll();
        if (task == null) {
            threads--;
        }
        return task;
    }

    private void hire(int count) {
        for (int i = 0; i < count && threads < MOST_THREADS && Threads.start(Threads.create(job, this)); i++) {
            threads++;
        }
    }
}
