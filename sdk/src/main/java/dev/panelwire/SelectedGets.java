package dev.panelwire;

import dev.panelwire.descriptor.Request;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.PanelwireException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Sends those gets of one link that follow a {@linkplain Request#selector selector}. The pairs go one after another,
 * since a second selector would change what the first get reports.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Each outcome goes to the caller's future.
final class SelectedGets {
    private static final int MOST_WAITING = 256;

    // The first is under way.
    private final Deque<Runnable> pairs = new ArrayDeque<>(0);

    <R extends @Nullable Object> R send(Client client, Request<R> get) {
        CompletableFuture<R> result = new CompletableFuture<>();
        try {
            if (!Thread.currentThread().isInterrupted()) {
                result = sendAsync(client, get);
                if (!result.isDone()) {
                    client.link().driver.beforeBlocking();
                }
            }
            return result.get();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } catch (InterruptedException interrupted) {
            result.cancel(false);
            Thread.currentThread().interrupt();
            throw new CallInterruptedException("The thread was interrupted during " + get + ".", false);
        } finally {
            client.link().driver.letListenerCatchUp();
        }
    }

    <R extends @Nullable Object> CompletableFuture<R> sendAsync(Client client, Request<R> get) {
        CompletableFuture<R> result = new CompletableFuture<>();
        try {
            // A get that cannot be sent must not move the selector.
            client.outgoingOf(get);
            Request<?> selector = get.selector().orElseThrow();
            queue(() -> ask(client, selector, result)
                    .thenCompose(selected -> ask(client, get, result))
                    .whenComplete((value, failure) -> finish(result, value, failure)));
        } catch (PanelwireException notSent) {
            result.completeExceptionally(notSent);
        }
        return result;
    }

    private synchronized void queue(Runnable pair) {
        if (pairs.size() == MOST_WAITING) {
            throw new LinkBusyException(MOST_WAITING + " gets that take two requests are waiting on this link.");
        }
        pairs.add(pair);
        if (pairs.size() == 1) {
            pair.run();
        }
    }

    // The next pair starts first, since the caller's callbacks may block.
    private <R extends @Nullable Object> void finish(
            CompletableFuture<R> result, R value, @Nullable Throwable failure) {
        Runnable next;
        synchronized (this) {
            pairs.remove();
            next = pairs.peek();
        }
        if (next != null) {
            next.run();
        }
        if (failure == null) {
            result.complete(value);
        } else {
            result.completeExceptionally(failure instanceof CompletionException ? failure.getCause() : failure);
        }
    }

    private static <T extends @Nullable Object> CompletableFuture<T> ask(
            Client client, Request<T> request, CompletableFuture<?> result) {
        if (result.isDone()) {
            CompletableFuture<T> dropped = new CompletableFuture<>();
            dropped.completeExceptionally(new CancellationException());
            return dropped;
        }
        CompletableFuture<T> call = FutureCall.ask(client, request);
        result.whenComplete((value, failure) -> {
            if (!call.isDone()) {
                call.cancel(false);
            }
        });
        return call;
    }
}
