package dev.panelwire.cli.manual;

import dev.panelwire.cli.InProcess;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A command that runs until Ctrl-C, on a thread of its own. */
final class Job {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(30);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream() {
        @Override
        public synchronized void flush() {
            notifyAll();
        }
    };
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Thread thread;
    private boolean ended;

    Job(List<String> words, Map<String, String> environment) {
        thread = new Thread(() -> {
            InProcess.run(words, environment, out, err);
            synchronized (out) {
                ended = true;
                out.notifyAll();
            }
        });
        thread.start();
    }

    /** Returns its stdout once that is as wanted. */
    String await(Predicate<String> wanted) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE;
        synchronized (out) {
            while (!wanted.test(out.toString(StandardCharsets.UTF_8))) {
                long left = deadline - System.nanoTime();
                if (ended || left <= 0) {
                    throw new AssertionError("It printed only:\n" + out + err);
                }
                TimeUnit.NANOSECONDS.timedWait(out, left);
            }
            return out.toString(StandardCharsets.UTF_8);
        }
    }

    void stop() throws InterruptedException {
        thread.interrupt();
        TimeUnit.NANOSECONDS.timedJoin(thread, PATIENCE);
    }
}
