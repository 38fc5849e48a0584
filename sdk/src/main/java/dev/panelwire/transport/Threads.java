package dev.panelwire.transport;

/** Starts the SDK's threads, and keeps one task's failure from ending them. */
final class Threads {
    private Threads() {}

    static Thread create(String job, Runnable task) {
        Thread thread = new Thread(null, task, "panelwire-" + job, 0, false);
        thread.setDaemon(true);
        return thread;
    }

    static void runGuarded(Runnable task) {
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
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }
}
