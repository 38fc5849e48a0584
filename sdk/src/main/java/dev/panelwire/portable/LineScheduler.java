package dev.panelwire.portable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each line to one task at a time, and finds threads for the jobs whose line is free. A job is one task on one
 * line. It has no thread while it waits, and every line sees the tasks in the same order.
 */
final class LineScheduler {
    // A task with many dead displays leaves this share of the threads to the tasks that come after it.
    private static final int RESERVED_SHARE = 16;

    // Not a monitor, which would hold a virtual thread's carrier while it waits.
    private final ReentrantLock lock = new ReentrantLock();

    /** The first job of a queue has the line. A line that is free has no queue. */
    private final Map<SharedLine, Deque<Job>> queues = new HashMap<>();

    private final List<Task> tasks = new ArrayList<>();
    private final ThreadLocal<Boolean> inJob = new ThreadLocal<>();
    private final Executor executor;
    private final int mostThreads;
    private int threads;

    LineScheduler(Executor executor, int mostThreads) {
        this.executor = executor;
        this.mostThreads = mostThreads;
    }

    /**
     * Does some work on each line in its turn, and returns when all of it has ended. An interrupt is passed on to the
     * work that has begun.
     *
     * @param skip is given the lines on which the work had not begun by then
     * @throws CompletionException with the first thing that the work threw
     */
    void runOnEach(List<SharedLine> lines, Consumer<SharedLine> work, Consumer<SharedLine> skip) {
        if (inJob.get() != null) {
            throw new IllegalStateException("A task cannot start another on its own fleet: it would wait for itself.");
        }
        Task task = new Task(work);
        List<SharedLine> skipped;
        lock.lock();
        try {
            tasks.add(task);
            lines.forEach(task::enqueue);
            skipped = task.supervise();
        } finally {
            tasks.remove(task);
            lock.unlock();
        }
        skipped.forEach(line -> task.perform(skip, line));
        if (task.interrupted) {
            Thread.currentThread().interrupt();
        }
        if (task.failure != null) {
            throw new CompletionException(task.failure);
        }
    }

    /** Does some work on this thread if a line is free, and returns whether it was. A task that comes interrupts it. */
    boolean runIfFree(SharedLine line, Runnable work) {
        Job job = new Job(line, null);
        job.thread = Thread.currentThread();
        lock.lock();
        try {
            if (queues.containsKey(line)) {
                return false;
            }
            queues.computeIfAbsent(line, unused -> new ArrayDeque<>(2)).add(job);
        } finally {
            lock.unlock();
        }
        try {
            work.run();
            return true;
        } finally {
            lock.lock();
            try {
                dequeue(job);
                Thread.interrupted();
            } finally {
                lock.unlock();
            }
        }
    }

    private void dequeue(Job job) {
        Deque<Job> queue = Objects.requireNonNull(queues.get(job.line));
        boolean hadLine = job.equals(queue.peek());
        queue.remove(job);
        Job next = queue.peek();
        if (next == null) {
            queues.remove(job.line);
        } else if (hadLine) {
            Objects.requireNonNull(next.task).makeReady(next, queue.size() > 1);
        }
    }

    private static final class Job {
        final SharedLine line;

        /** Null for work that gives way to tasks. */
        final @Nullable Task task;

        @Nullable
        Thread thread;

        boolean begun;

        Job(SharedLine line, @Nullable Task task) {
            this.line = line;
            this.task = task;
        }
    }

    /** One call of {@link #runOnEach}. Its caller starts the workers, which end when no job is ready. */
    private final class Task {
        private final Thread caller = Thread.currentThread();
        private final Condition changed = lock.newCondition();
        private final Consumer<SharedLine> work;
        private final List<Job> jobs = new ArrayList<>();

        /** Jobs that have their line and need a thread. One may be here twice, or have begun since. */
        private final Deque<Job> ready = new ArrayDeque<>();

        /** Those of them that hold up another task, and so go first. */
        private final Deque<Job> urgent = new ArrayDeque<>();

        private int readyCount;
        private int unfinished;
        private int workers;
        private int busyWorkers;
        private boolean interrupted;
        private volatile @Nullable Throwable failure;

        Task(Consumer<SharedLine> work) {
            this.work = work;
        }

        void enqueue(SharedLine line) {
            Job job = new Job(line, this);
            jobs.add(job);
            unfinished++;
            Deque<Job> queue = queues.computeIfAbsent(line, unused -> new ArrayDeque<>(2));
            Job first = queue.peek();
            queue.add(job);
            if (first == null) {
                makeReady(job, false);
            } else if (first.task == null) {
                Objects.requireNonNull(first.thread).interrupt();
            } else if (!first.begun) {
                first.task.urgent.add(first);
                first.task.changed.signal();
            }
        }

        void makeReady(Job job, boolean holdsUpAnother) {
            (holdsUpAnother ? urgent : ready).add(job);
            readyCount++;
            changed.signal();
        }

        /** Returns the lines that an interrupt kept the work from. */
        List<SharedLine> supervise() {
            List<SharedLine> skipped = new ArrayList<>();
            boolean refused = false;
            while (unfinished > 0) {
                interrupted |= Thread.interrupted();
                if (interrupted && !jobs.isEmpty()) {
                    cancel(skipped);
                } else if (needsWorker() && !(refused && workers > 0)) {
                    refused = !startWorker();
                } else {
                    try {
                        changed.await();
                    } catch (InterruptedException passedOn) {
                        interrupted = true;
                    }
                }
            }
            return skipped;
        }

        void perform(Consumer<SharedLine> action, SharedLine line) {
            inJob.set(true);
            try {
                action.accept(line);
            } catch (Throwable thrown) {
                failure = failure == null ? thrown : failure;
            } finally {
                inJob.remove();
            }
        }

        private void cancel(List<SharedLine> skipped) {
            for (Job job : jobs) {
                if (job.thread != null) {
                    job.thread.interrupt();
                } else if (!job.begun) {
                    job.begun = true;
                    unfinished--;
                    dequeue(job);
                    skipped.add(job.line);
                }
            }
            jobs.clear();
            readyCount = 0;
        }

        private boolean needsWorker() {
            int reserved = mostThreads / RESERVED_SHARE;
            boolean mayUseReserve = workers <= reserved / 2 || firstOf(urgent) != null;
            return readyCount > workers - busyWorkers && threads < mostThreads - (mayUseReserve ? 0 : reserved);
        }

        /** Returns false if no thread could be had. With no worker at all, the caller then does a job itself. */
        private boolean startWorker() {
            workers++;
            threads++;
            boolean started = false;
            lock.unlock();
            try {
                started = FleetThreads.tryStart(executor, this::serve);
            } catch (RuntimeException broken) {
                failure = broken;
            } finally {
                lock.lock();
            }
            if (!started) {
                if (workers == 1) {
                    runNext();
                }
                retire();
            }
            return started;
        }

        private void serve() {
            lock.lock();
            try {
                boolean goesOn = runNext();
                while (goesOn) {
                    goesOn = tasks.stream().noneMatch(other -> other.workers + 1 < workers && other.isStarved())
                            && runNext();
                }
                retire();
            } finally {
                lock.unlock();
            }
        }

        private boolean isStarved() {
            return readyCount > workers - busyWorkers && threads >= mostThreads - mostThreads / RESERVED_SHARE;
        }

        private void retire() {
            workers--;
            threads--;
            tasks.forEach(task -> task.changed.signal());
        }

        /** Runs a job with the lock released, and returns false if none is ready. */
        private boolean runNext() {
            Job job = firstOf(urgent) == null ? firstOf(ready) : firstOf(urgent);
            if (job == null || interrupted) {
                return false;
            }
            job.begun = true;
            job.thread = Thread.currentThread();
            readyCount--;
            busyWorkers++;
            lock.unlock();
            try {
                perform(work, job.line);
            } finally {
                lock.lock();
            }
            job.thread = null;
            // An executor's thread must not take the interrupt to its next work.
            interrupted |= Thread.interrupted() && Thread.currentThread().equals(caller);
            busyWorkers--;
            unfinished--;
            dequeue(job);
            if (unfinished == 0) {
                changed.signal();
            }
            return true;
        }

        private @Nullable Job firstOf(Deque<Job> candidates) {
            while (!candidates.isEmpty() && candidates.element().begun) {
                candidates.remove();
            }
            return candidates.peek();
        }
    }
}
