package dev.panelwire.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The test plays the watchdog, and each task waits for its leave to end. */
class WorkerPoolTest {
    private static final int TASKS = 200;

    private final WorkerPool pool = new WorkerPool("test");
    private final Semaphore begun = new Semaphore(0);
    private final Semaphore mayEnd = new Semaphore(0, true);
    private final Set<Thread> used = ConcurrentHashMap.newKeySet();

    @AfterEach
    void endTheTasks() {
        mayEnd.release(TASKS);
    }

    @Test
    void stuckTasksDoubleTheThreads() throws InterruptedException {
        growToFourThreads();

        assertThat(used).hasSize(4);
    }

    @Test
    void threadsEndOnceTasksFlowThoughMoreAreWaiting() throws InterruptedException {
        growToFourThreads();
        mayEnd.release(40);
        awaitBegun(40);

        pool.inspect();
        used.clear();
        mayEnd.release(TASKS);
        awaitBegun(TASKS - 44);

        assertThat(used).hasSizeBetween(1, 2);
    }

    @Test
    void stuckTasksGetNoMoreThan256Threads() throws InterruptedException {
        AtomicInteger started = new AtomicInteger();
        for (int i = 0; i < 300; i++) {
            pool.start(() -> {
                started.incrementAndGet();
                begun.release();
                mayEnd.acquireUninterruptibly();
            });
        }
        awaitBegun(1);
        pool.inspect();
        for (int threads = 1; threads < 256; threads *= 2) {
            pool.inspect();
            awaitBegun(threads);
        }

        pool.inspect();

        assertThat(begun.tryAcquire(100, TimeUnit.MILLISECONDS)).isFalse();
        assertThat(started).hasValue(256);
        mayEnd.release(300);
    }

    private void growToFourThreads() throws InterruptedException {
        for (int i = 0; i < TASKS; i++) {
            pool.start(() -> {
                used.add(Thread.currentThread());
                begun.release();
                mayEnd.acquireUninterruptibly();
            });
        }
        awaitBegun(1);
        pool.inspect();
        pool.inspect();
        awaitBegun(1);
        pool.inspect();
        awaitBegun(2);
    }

    private void awaitBegun(int tasks) throws InterruptedException {
        assertThat(begun.tryAcquire(tasks, 30, TimeUnit.SECONDS)).isTrue();
    }
}
