package dev.panelwire.simulator;

import dev.panelwire.simulator.serve.Daemons;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs tasks later, holding a lock. Its thread starts with the first task. */
final class Timer {
    private final Object lock;
    private final ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, this::newThread);
    private volatile @Nullable Thread thread;

    Timer(Object lock) {
        this.lock = lock;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
    void at(long nanoTime, Runnable task) {
        executor.schedule(() -> run(task), nanoTime - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    void close() {
        executor.shutdownNow();
        Thread started = thread;
        if (started != null) {
            Daemons.awaitEnd(started);
        }
    }

    private void run(Runnable task) {
        try {
            synchronized (lock) {
                task.run();
            }
        } catch (RuntimeException failure) {
            Daemons.report(failure);
        }
    }

    private Thread newThread(Runnable task) {
        Thread created = Daemons.create("timer", task);
        thread = created;
        return created;
    }
}
