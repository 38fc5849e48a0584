package dev.panelwire.simulator.serve;

import java.io.Closeable;
import java.io.IOException;

/** The simulator's threads, which never keep a program alive. */
public final class Daemons {
    private static final long PATIENCE_MILLIS = 2000;

    private Daemons() {}

    /** Returns a thread that is not yet started. */
    public static Thread create(String job, Runnable task) {
        Thread thread = new Thread(task, "panelwire-simulator-" + job);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for a thread that was told to end. It gives up on one that is stuck in the user's stream or listener. */
    @SuppressWarnings("ReferenceEquality")
    public static void awaitEnd(Thread thread) {
        boolean interrupted = Thread.interrupted();
        try {
            if (thread != Thread.currentThread()) {
                thread.join(PATIENCE_MILLIS);
            }
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Shows a failure that has no caller to go to. */
    public static void report(RuntimeException failure) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }

    static void closeQuietly(Closeable resource) {
        try {
            resource.close();
        } catch (IOException alreadyBroken) {
            // It is being given up either way.
        }
    }
}
