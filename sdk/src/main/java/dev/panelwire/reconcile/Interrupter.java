package dev.panelwire.reconcile;

import dev.panelwire.transport.IoLoop;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Interrupts its thread at a time limit, so that a call which is under way then cannot outlast it. */
public final class Interrupter implements AutoCloseable {
    private final Thread thread = Thread.currentThread();
    private boolean holdsLoop;
    private boolean closed;
    private boolean fired;

    private Interrupter() {}

    /** Starts one for this thread. Unless it is armed, it only sleeps. */
    public static Interrupter after(long nanos, boolean armed) {
        Interrupter interrupter = new Interrupter();
        try {
            if (armed) {
                IoLoop.acquire().at(IoLoop.now() + nanos, interrupter::fire);
                interrupter.holdsLoop = true;
            }
        } catch (IOException toldByTheLink) {
            // With no loop, every call fails at once.
        }
        return interrupter;
    }

    /** Sleeps, and returns false if someone else has interrupted the thread, which then stays so. */
    public boolean sleep(Duration pause) {
        try {
            TimeUnit.NANOSECONDS.sleep(pause.toNanos());
            return true;
        } catch (InterruptedException interrupted) {
            thread.interrupt();
            return hasFired();
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            if (fired) {
                Thread.interrupted();
            }
        }
        if (holdsLoop) {
            IoLoop.release();
        }
    }

    private synchronized boolean hasFired() {
        return fired;
    }

    private synchronized void fire() {
        if (!closed) {
            fired = true;
            thread.interrupt();
        }
    }
}
