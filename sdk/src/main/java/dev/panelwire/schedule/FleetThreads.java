package dev.panelwire.schedule;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** Starts a thread for each piece of a fleet's work: a virtual one where the JDK has them, and otherwise a daemon. */
public final class FleetThreads implements Executor {
    private static final String NAME = "panelwire-fleet";
    private static final @Nullable ThreadFactory VIRTUAL = findVirtual();

    public static boolean areVirtual() {
        return VIRTUAL != null;
    }

    /** Hands work to an executor, and returns false if that refuses or the system has no thread to give. */
    public static boolean tryStart(Executor executor, Runnable work) {
        try {
            executor.execute(work);
            return true;
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            return false;
        }
    }

    @Override
    public void execute(Runnable work) {
        Thread thread = VIRTUAL == null ? new Thread(work, NAME) : VIRTUAL.newThread(work);
        thread.setDaemon(true);
        thread.start();
    }

    private static @Nullable ThreadFactory findVirtual() {
        try {
            Class<?> builder = Class.forName("java.lang.Thread$Builder");
            Object virtual = Thread.class.getMethod("ofVirtual").invoke(null);
            Object named = builder.getMethod("name", String.class).invoke(virtual, NAME);
            return (ThreadFactory) builder.getMethod("factory").invoke(named);
        } catch (ReflectiveOperationException beforeJava21) {
            return null;
        }
    }
}
