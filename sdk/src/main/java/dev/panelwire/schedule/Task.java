package dev.panelwire.schedule;

import dev.panelwire.schedule.LineQueue.Entry;
import dev.panelwire.transport.IoLoop;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One call of {@link LineScheduler#runAll}. Its caller keeps the time and starts the workers, which end when it has no
 * line that needs one. The scheduler's lock is held, except in {@link #unlocked}.
 */
final class Task {
    // A task with many dead displays leaves this share of the threads to the tasks that come after it.
    private static final int RESERVED_SHARE = 16;

    private record Pause(Entry entry, long until) {}

    private final Thread caller = Thread.currentThread();
    private final LineScheduler scheduler;
    private final ReentrantLock lock;
    private final Condition changed;
    private final long deadline;
    private final Set<Job> unfinished;
    private final Set<LineQueue> queues = new HashSet<>();
    private final PriorityQueue<Pause> pauses = new PriorityQueue<>(Comparator.comparingLong(Pause::until));

    /** The lines that this task has, and that need a thread. */
    private final Set<LineQueue> ready = new LinkedHashSet<>();

    /** Those of them that hold up another task, and so go first. */
    private final Set<LineQueue> urgent = new LinkedHashSet<>();

    private int workers;
    private int busyWorkers;
    private boolean interrupted;
    private volatile @Nullable Throwable failure;

    Task(LineScheduler scheduler, List<? extends Job> jobs, long deadline) {
        this.scheduler = scheduler;
        this.deadline = deadline;
        unfinished = new LinkedHashSet<>(jobs);
        lock = scheduler.lock;
        changed = lock.newCondition();
    }

    void run() {
        lock.lock();
        try {
            scheduler.tasks.add(this);
            unfinished.forEach(job -> queues.add(scheduler.enqueue(new Entry(this, job))));
            supervise();
            stop();
            unfinished.forEach(job -> unlocked(job::abandon));
        } finally {
            scheduler.tasks.remove(this);
            lock.unlock();
        }
        if (interrupted) {
            caller.interrupt();
        }
        if (failure != null) {
            throw new CompletionException(failure);
        }
    }

    void grant(LineQueue queue) {
        ready.add(queue);
        hurryIfAwaited(queue);
        changed.signal();
    }

    void hurryIfAwaited(LineQueue queue) {
        if (ready.contains(queue) && !queue.waiting.getLast().task().equals(this)) {
            urgent.add(queue);
            changed.signal();
        }
    }

    void endMootPauses() {
        List<Pause> moot =
                pauses.stream().filter(pause -> pause.entry.job().isMoot()).collect(Collectors.toList());
        pauses.removeAll(new HashSet<>(moot));
        moot.forEach(pause -> pauses.add(new Pause(pause.entry, 0)));
        changed.signal();
    }

    private void supervise() {
        boolean refused = false;
        interrupted = Thread.interrupted();
        while (!isOver() && (!unfinished.isEmpty() || busyWorkers > 0)) {
            long wakeAt = pauses.isEmpty() ? deadline : pauses.element().until();
            if (!pauses.isEmpty() && wakeAt <= IoLoop.now()) {
                scheduler.enqueue(pauses.remove().entry());
            } else if (needsWorker() && !(refused && workers > 0)) {
                refused = !startWorker();
            } else {
                try {
                    changed.awaitNanos(Math.min(wakeAt, deadline) - IoLoop.now());
                } catch (InterruptedException passedOn) {
                    interrupted = true;
                }
            }
            interrupted |= Thread.interrupted();
        }
    }

    /** Gives up every line, and waits for the jobs that still run. */
    private void stop() {
        for (LineQueue queue : queues) {
            queue.withdraw(this);
            if (equals(queue.holder) && queue.thread != null) {
                queue.thread.interrupt();
            } else if (ready.contains(queue) || (queue.holder == null && queue.thread == null)) {
                scheduler.release(queue);
            }
        }
        ready.clear();
        urgent.clear();
        while (busyWorkers > 0) {
            changed.awaitUninterruptibly();
        }
    }

    private boolean isOver() {
        return interrupted || IoLoop.now() >= deadline;
    }

    private boolean needsWorker() {
        int reserved = scheduler.mostThreads() / RESERVED_SHARE;
        boolean mayUseReserve = workers <= reserved / 2 || !urgent.isEmpty();
        return lacksWorkers() && scheduler.threads < scheduler.mostThreads() - (mayUseReserve ? 0 : reserved);
    }

    private boolean lacksWorkers() {
        return ready.size() > workers - busyWorkers;
    }

    /** Returns false if no thread could be had. With no worker at all, the caller then takes a turn itself. */
    private boolean startWorker() {
        workers++;
        scheduler.threads++;
        boolean started = false;
        lock.unlock();
        try {
            started = FleetThreads.tryStart(scheduler.executor, this::serve);
        } catch (RuntimeException broken) {
            failure = broken;
        } finally {
            lock.lock();
        }
        if (!started) {
            if (workers == 1) {
                takeTurn();
            }
            retire();
        }
        return started;
    }

    private void serve() {
        lock.lock();
        try {
            boolean goesOn = true;
            while (goesOn) {
                goesOn = takeTurn() && !starvesAnother();
            }
            retire();
        } finally {
            lock.unlock();
        }
    }

    private boolean starvesAnother() {
        return scheduler.threads >= scheduler.mostThreads() - scheduler.mostThreads() / RESERVED_SHARE
                && scheduler.tasks.stream().anyMatch(other -> other.workers + 1 < workers && other.lacksWorkers());
    }

    private void retire() {
        workers--;
        scheduler.threads--;
        scheduler.tasks.forEach(task -> task.changed.signal());
    }

    /** Runs the jobs of one line for as long as they are this task's, and returns false if no line is ready. */
    private boolean takeTurn() {
        if (ready.isEmpty() || isOver()) {
            return false;
        }
        LineQueue queue = (urgent.isEmpty() ? ready : urgent).iterator().next();
        ready.remove(queue);
        urgent.remove(queue);
        busyWorkers++;
        queue.thread = Thread.currentThread();
        unlocked(queue.line::beginTurn);
        for (Entry next = queue.next(); next != null && equals(next.task()) && !isOver(); next = queue.next()) {
            runOnce(queue, next);
        }
        queue.thread = null;
        takeInterrupt();
        unlocked(queue.line::endTurn);
        scheduler.release(queue);
        busyWorkers--;
        changed.signal();
        return true;
    }

    private void runOnce(LineQueue queue, Entry entry) {
        Job job = entry.job();
        queue.waiting.remove(entry);
        queue.begun.put(job.display(), entry);
        long[] pause = {Job.DONE};
        unlocked(() -> pause[0] = job.run());
        takeInterrupt();
        if (pause[0] == Job.DONE) {
            queue.begun.remove(job.display());
            unfinished.remove(job);
        } else {
            pauses.add(new Pause(entry, job.isMoot() ? 0 : IoLoop.now() + pause[0]));
            changed.signal();
        }
    }

    // An executor's thread must not take an interrupt to its next work.
    private void takeInterrupt() {
        interrupted |= Thread.interrupted() && Thread.currentThread().equals(caller);
    }

    private void unlocked(Runnable work) {
        lock.unlock();
        scheduler.inJob.set(true);
        try {
            work.run();
        } catch (Throwable thrown) {
            failure = failure == null ? thrown : failure;
        } finally {
            scheduler.inJob.remove();
            lock.lock();
        }
    }
}
