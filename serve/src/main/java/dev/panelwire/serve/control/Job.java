package dev.panelwire.serve.control;

import dev.panelwire.serve.state.ServeException;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.text.SiteErrors;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One task on some displays, which runs on a thread of its own.
 *
 * @param <T> what it gives for each
 */
public final class Job<T> {
    /** Something that was assumed, left out or not confirmed. */
    public record Warning(Row row, String text) {}

    final CompletableFuture<List<Result<T>>> outcome = new CompletableFuture<>();
    final Queue<Warning> warnings = new ConcurrentLinkedQueue<>();
    final AtomicInteger finished = new AtomicInteger();
    volatile boolean cancelled;
    private final Order order;
    private final String what;

    Job(Order order, String what) {
        this.order = order;
        this.what = what;
    }

    public Order order() {
        return order;
    }

    /** Returns what it does, in the words of the command line. */
    public String what() {
        return what;
    }

    /** Returns on how many displays it has ended. */
    public int finished() {
        return finished.get();
    }

    public List<Warning> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** Sends nothing more, after what is on its way. */
    public void cancel() {
        cancelled = true;
    }

    /** Runs an action once {@link #await} would no longer wait. */
    @SuppressWarnings("FutureReturnValueIgnored") // The action has the failure from await.
    public void whenEnded(Runnable action) {
        outcome.whenComplete((results, failure) -> action.run());
    }

    /**
     * Returns a result for each row. By then the history has them.
     *
     * @throws SiteException if the task was refused as a whole, and nothing was changed
     * @throws ServeException if it never got its turn
     */
    public List<Result<T>> await() {
        try {
            return outcome.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof ServeException refusal
                    ? refusal
                    : SiteErrors.of(Objects.requireNonNull(failure.getCause()));
        }
    }
}
