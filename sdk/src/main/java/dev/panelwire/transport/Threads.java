package dev.panelwire.transport;

import java.util.function.Consumer;

/** Starts the SDK's threads, and keeps one task's failure from ending them. */
public final class Threads {
    static final String NONE_LEFT = "the system cannot start another thread";

    /** Replaced only by tests, which have no other way to run out of threads. */
    static volatile Consumer<Thread> starter = new Starter();

    private Threads() {}

    /** Returns a daemon that keeps nothing of the thread that made it, since it will serve other callers too. */
    public static Thread create(String job, Runnable task) {
        Thread thread = withoutInheritedLocals(task, "panelwire-" + job);
        thread.setDaemon(true);
        thread.setContextClassLoader(Threads.class.getClassLoader());
        return thread;
    }

    // Android has no such constructor.
    private static Thread withoutInheritedLocals(Runnable task, String name) {
        try {
            return Thread.class
                    .getConstructor(ThreadGroup.class, Runnable.class, String.class, long.class, boolean.class)
                    .newInstance(null, task, name, 0L, false);
        } catch (ReflectiveOperationException android) {
            return new Thread(task, name);
        }
    }

    /** Starts a thread, and returns false if the system has none to give. */
    public static boolean start(Thread thread) {
        try {
            starter.accept(thread);
            return true;
        } catch (OutOfMemoryError noThread) {
            return false;
        }
    }

    /** Runs a task, and gives what it throws to the handler of uncaught exceptions. */
    public static void runGuarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error failure) {
            report(failure);
        }
        // A flag left by a callback would keep the selector from ever waiting.
        Thread.interrupted();
    }

    static void report(Throwable failure) {
        Thread thread = Thread.currentThread();
        try {
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
        } catch (RuntimeException | Error ofTheHandler) {
            // The JVM ignores these too, and the thread has other callers to serve.
        }
    }

    private static final class Starter implements Consumer<Thread> {
        @Override
        public void accept(Thread thread) {
            thread.start();
        }
    }
}
