package dev.panelwire;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.exchange.Call;
import dev.panelwire.exchange.OutgoingRequest;
import dev.panelwire.framing.Frame;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A call whose thread waits for it. It needs no callback, so no user's code can hold it up. */
final class BlockingCall extends Call {

    private final Thread caller = Thread.currentThread();
    private @Nullable Frame answer;
    private @Nullable PanelwireException failure;
    private volatile boolean done;

    private BlockingCall(OutgoingRequest outgoing) {
        super(outgoing);
    }

    /** Returns the answer, or null if the address gives none. */
    static @Nullable Frame ask(LinkDriver driver, OutgoingRequest outgoing, Dialect dialect) {
        BlockingCall call = new BlockingCall(outgoing);
        if (!call.caller.isInterrupted()) {
            driver.submit(call, dialect);
            driver.beforeBlocking();
            call.await();
        }
        if (!call.done) {
            driver.cancel(call);
        }
        driver.letListenerCatchUp();
        return call.outcome();
    }

    private void await() {
        while (!done && !caller.isInterrupted()) {
            LockSupport.park(this);
        }
    }

    private @Nullable Frame outcome() {
        if (!done) {
            String consequence = mayHaveBeenCarriedOut() ? " The request may have been carried out." : "";
            throw new CallInterruptedException(
                    "The thread was interrupted during " + this + "." + consequence, mayHaveBeenCarriedOut());
        }
        if (failure != null) {
            failure.fillInStackTrace();
            throw failure;
        }
        return answer;
    }

    @Override
    protected void succeed(@Nullable Frame answer) {
        this.answer = answer;
        finish();
    }

    @Override
    protected void fail(PanelwireException failure) {
        this.failure = failure;
        finish();
    }

    private void finish() {
        done = true;
        LockSupport.unpark(caller);
    }
}
