package dev.panelwire;

import dev.panelwire.descriptor.Request;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.exchange.Call;
import dev.panelwire.framing.Frame;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A call that completes a future. Ending the future in any other way, as a time-out does, cancels the call.
 *
 * @param <R> what the request returns
 */
final class FutureCall<R extends @Nullable Object> extends Call implements Runnable {
    private final Client client;
    private final Request<R> request;
    private final Result result = new Result();
    private @Nullable Frame answer;
    private @Nullable PanelwireException failure;

    private FutureCall(Client client, Request<R> request) {
        super(client.outgoingOf(request));
        this.client = client;
        this.request = request;
    }

    static <R extends @Nullable Object> CompletableFuture<R> ask(Client client, Request<R> request) {
        try {
            FutureCall<R> call = new FutureCall<>(client, request);
            call.driver().submit(call, client.dialect());
            return call.result;
        } catch (PanelwireException notSent) {
            CompletableFuture<R> failed = new CompletableFuture<>();
            failed.completeExceptionally(notSent);
            return failed;
        }
    }

    @Override
    protected void succeed(@Nullable Frame answer) {
        this.answer = answer;
        driver().callBack(this);
    }

    @Override
    protected void fail(PanelwireException failure) {
        this.failure = failure;
        driver().callBack(this);
    }

    @Override
    public void run() {
        if (failure != null) {
            result.fail(failure);
            return;
        }
        try {
            result.succeed(client.resultOf(request, answer));
        } catch (RuntimeException unreadable) {
            result.fail(unreadable);
        }
    }

    private LinkDriver driver() {
        return client.link().driver;
    }

    private final class Result extends CompletableFuture<R> {
        void succeed(R value) {
            super.complete(value);
        }

        void fail(Throwable cause) {
            super.completeExceptionally(cause);
        }

        @Override
        public boolean complete(R value) {
            driver().cancel(FutureCall.this);
            return super.complete(value);
        }

        @Override
        public boolean cancel(boolean mayInterruptIfRunning) {
            driver().cancel(FutureCall.this);
            return super.cancel(mayInterruptIfRunning);
        }

        @Override
        public boolean completeExceptionally(Throwable cause) {
            driver().cancel(FutureCall.this);
            return super.completeExceptionally(cause);
        }
    }
}
