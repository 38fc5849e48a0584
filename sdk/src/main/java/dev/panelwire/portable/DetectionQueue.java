package dev.panelwire.portable;

import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.transport.IoLoop;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Detects the members of one watch. Detection blocks, so a few threads share it, and only while there is any to do.
 * A member gets one only if its host takes a connection, and those that were sought in vain go last. Silent hosts
 * hold a thread for seconds, so the threads double whenever a second passes in which none has finished.
 */
final class DetectionQueue {
    private static final int MOST_THREADS = 64;
    private static final int USUAL_THREADS = FleetThreads.areVirtual() ? MOST_THREADS : 4;
    private static final long STALL_NANOS = 1_000_000_000L;
    // The reply to a probe that was given up must be off the line before a task's link opens.
    private static final long SETTLE_MILLIS = 300;

    private final LineScheduler scheduler;
    private final IoLoop loop;
    private final Deque<Runnable> promising = new ArrayDeque<>();
    private final Deque<Runnable> unpromising = new ArrayDeque<>();
    private int threads;
    private int finished;
    private boolean inspecting;

    DetectionQueue(LineScheduler scheduler, IoLoop loop) {
        this.scheduler = scheduler;
        this.loop = loop;
    }

    /** Returns whether it was done, which it is not if a task needs the line. Cancelling the result stops it. */
    CompletableFuture<Boolean> detect(SharedLine line, Member member, Consumer<Detection> found) {
        Attempt attempt = new Attempt(line, member, found);
        if (!line.needsPortCheck(member)) {
            add(attempt);
        } else if (line.beginPortCheck()) {
            new PortCheck(member.target(), line.connectTimeoutNanos(), loop, failure -> {
                        line.endPoll();
                        if (failure == null) {
                            add(attempt);
                        } else {
                            attempt.completeExceptionally(failure);
                        }
                    })
                    .start();
        } else {
            attempt.complete(false);
        }
        return attempt;
    }

    private void add(Attempt attempt) {
        synchronized (this) {
            (attempt.line.finder.wasSoughtInVain(attempt.member) ? unpromising : promising).add(attempt);
            if (threads >= USUAL_THREADS) {
                inspectLater();
                return;
            }
            threads++;
        }
        if (!FleetThreads.tryStart(new FleetThreads(), this::serve)) {
            synchronized (this) {
                threads--;
                if (!promising.remove(attempt) && !unpromising.remove(attempt)) {
                    return;
                }
            }
            attempt.complete(false);
        }
    }

    private synchronized void inspectLater() {
        if (!inspecting && USUAL_THREADS < MOST_THREADS) {
            inspecting = true;
            finished = 0;
            loop.at(IoLoop.now() + STALL_NANOS, this::inspect);
        }
    }

    // Those that were sought in vain before can wait.
    private synchronized void inspect() {
        inspecting = false;
        int wanted = finished > 0 ? 0 : Math.min(Math.min(threads, MOST_THREADS - threads), promising.size());
        for (int i = 0; i < wanted && FleetThreads.tryStart(new FleetThreads(), this::serve); i++) {
            threads++;
        }
        if (!promising.isEmpty()) {
            inspectLater();
        }
    }

    private void serve() {
        for (Runnable attempt = takeOrRetire(); attempt != null; attempt = takeOrRetire()) {
            attempt.run();
            synchronized (this) {
                finished++;
            }
        }
    }

    private synchronized @Nullable Runnable takeOrRetire() {
        Runnable attempt = promising.isEmpty() ? unpromising.poll() : promising.poll();
        threads -= attempt == null ? 1 : 0;
        return attempt;
    }

    private final class Attempt extends CompletableFuture<Boolean> implements Runnable {
        private final SharedLine line;
        private final Member member;
        private final Consumer<Detection> found;
        private @Nullable Thread thread;
        private boolean gaveWay;

        Attempt(SharedLine line, Member member, Consumer<Detection> found) {
            this.line = line;
            this.member = member;
            this.found = found;
        }

        @Override
        public void run() {
            try {
                setThread(Thread.currentThread());
                boolean done;
                try {
                    done = !isCancelled() && scheduler.runIfFree(line, this::seek) && !gaveWay;
                } finally {
                    setThread(null);
                    Thread.interrupted();
                }
                complete(done);
            } catch (RuntimeException | Error failure) {
                completeExceptionally(failure);
            }
        }

        @Override
        public synchronized boolean cancel(boolean mayInterruptIfRunning) {
            boolean cancelled = super.cancel(mayInterruptIfRunning);
            if (thread != null) {
                thread.interrupt();
            }
            return cancelled;
        }

        private synchronized void setThread(@Nullable Thread current) {
            thread = current;
        }

        private void seek() {
            line.beginTurn();
            try {
                found.accept(line.finder.detectAgain(member));
            } catch (CallInterruptedException needed) {
                gaveWay = true;
                settle();
            } finally {
                line.endTurn();
            }
        }

        private void settle() {
            Thread.interrupted();
            try {
                TimeUnit.MILLISECONDS.sleep(SETTLE_MILLIS);
            } catch (InterruptedException neededAgain) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
