package dev.panelwire.reach;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.schedule.LineScheduler;
import dev.panelwire.transport.PortCheck;
import dev.panelwire.transport.Target;
import dev.panelwire.transport.Threads;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Detects members for the watches of a fleet. Detection blocks, so it has threads, but only while there is any to do. A
 * member gets one only if its host takes a connection, and those that were sought in vain go last.
 */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks only pass an outcome on.
final class DetectionQueue {
    private static final int MOST_THREADS = 64;

    private final LineScheduler scheduler;
    private final Duration connectTimeout;
    private final DialectSet dialects;
    private final Deque<Runnable> promising = new ArrayDeque<>();
    private final Deque<Runnable> unpromising = new ArrayDeque<>();
    private int threads;

    DetectionQueue(LineScheduler scheduler, Duration connectTimeout, DialectSet dialects) {
        this.dialects = dialects;
        this.scheduler = scheduler;
        this.connectTimeout = connectTimeout;
    }

    /** Returns whether it was done, which it is not if a task needs the line. Cancelling the result stops it. */
    CompletableFuture<Boolean> detect(MemberFinder<?> member) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        SharedLine line = member.currentLine();
        // A port check would oust a connection that is in use.
        if (member.target.serial() || line.hasLinks()) {
            add(member, line, done);
        } else if (line.beginPortCheck()) {
            CompletableFuture<?> check =
                    PortCheck.start(member.target, portsOf(member.target), connectTimeout.toNanos());
            done.whenComplete((result, failure) -> check.cancel(false));
            check.whenComplete((open, failure) -> {
                line.endPoll();
                if (failure == null) {
                    add(member, line, done);
                } else {
                    done.completeExceptionally(failure);
                }
            });
        } else {
            done.complete(false);
        }
        return done;
    }

    private List<Integer> portsOf(Target target) {
        return target.number() == 0
                ? dialects.all().stream().map(Dialect::port).distinct().collect(Collectors.toList())
                : List.of(target.number());
    }

    private void add(MemberFinder<?> member, SharedLine line, CompletableFuture<Boolean> done) {
        FutureTask<Boolean> attempt = new FutureTask<>(() -> {
            try {
                return done.complete(scheduler.runIfFree(line, member::detect));
            } catch (CallInterruptedException gaveWay) {
                return done.complete(false);
            } catch (RuntimeException | Error failure) {
                return done.completeExceptionally(failure);
            }
        });
        done.whenComplete((result, failure) -> attempt.cancel(done.isCancelled()));
        if (!enqueue(attempt, member.wasSoughtInVain() ? unpromising : promising)) {
            done.complete(false);
        }
    }

    /** Returns false if the system has no thread for it. */
    private synchronized boolean enqueue(Runnable attempt, Deque<Runnable> queue) {
        if (threads < MOST_THREADS && Threads.start(Threads.create("fleet", this::serve))) {
            threads++;
        }
        return threads > 0 && queue.add(attempt);
    }

    private void serve() {
        for (Runnable attempt = takeOrRetire(); attempt != null; attempt = takeOrRetire()) {
            attempt.run();
            Thread.interrupted();
        }
    }

    private synchronized @Nullable Runnable takeOrRetire() {
        Runnable attempt = promising.isEmpty() ? unpromising.poll() : promising.poll();
        threads -= attempt == null ? 1 : 0;
        return attempt;
    }
}
