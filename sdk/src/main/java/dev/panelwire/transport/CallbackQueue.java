package dev.panelwire.transport;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs a user's code as callbacks, one task at a time and in order. */
public final class CallbackQueue implements Runnable {
    private static final long LONGEST_FINISH_NANOS = 10_000_000_000L;

    private final IoLoop loop;
    private final Deque<Runnable> tasks = new ArrayDeque<>(4);
    private @Nullable Thread runner;
    private long posted;
    private long done;

    /** Creates an empty queue. */
    public CallbackQueue(IoLoop loop) {
        this.loop = loop;
    }

    /** Adds a task. */
    public synchronized void post(Runnable task) {
        tasks.add(task);
        if (posted++ == done) {
            loop.callBack(this);
        }
    }

    /** Returns how many tasks are not yet done. */
    public synchronized long size() {
        return posted - done;
    }

    /**
     * Waits for the tasks posted so far, since the program may be about to end. The limit is for a task that is stuck,
     * and is long enough for a busy computer.
     */
    public void finish() {
        await(LONGEST_FINISH_NANOS);
    }

    /** Waits a limited time for the tasks posted so far, unless it is called from one of them. */
    public synchronized void await(long nanos) {
        long goal = posted;
        long until = IoLoop.now() + nanos;
        try {
            while (done < goal
                    && IoLoop.now() < until
                    && !Thread.currentThread().equals(runner)) {
                loop.beforeBlocking();
                TimeUnit.NANOSECONDS.timedWait(this, until - IoLoop.now());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        do {
            Threads.runGuarded(take());
        } while (endTask());
    }

    private synchronized Runnable take() {
        runner = Thread.currentThread();
        return tasks.remove();
    }

    private synchronized boolean endTask() {
        runner = null;
        done++;
        notifyAll();
        return done < posted;
    }
}
