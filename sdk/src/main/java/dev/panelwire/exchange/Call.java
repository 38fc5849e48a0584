package dev.panelwire.exchange;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Frame;
import org.jspecify.annotations.Nullable;

/** A request and the place where its outcome goes. Unless it is cancelled, it ends exactly once. */
public abstract class Call {
    final OutgoingRequest outgoing;

    /** Null if the address gives no reply. */
    @Nullable
    Ledger display;

    long arrival;
    long startBy;
    boolean sent;

    /** Creates a call that can be submitted once. */
    protected Call(OutgoingRequest outgoing) {
        this.outgoing = outgoing;
    }

    /** Returns whether the display may have changed something because of this call. */
    public final boolean mayHaveBeenCarriedOut() {
        return sent && !outgoing.isGet();
    }

    /** Returns whether it only reads. */
    public final boolean isGet() {
        return outgoing.isGet();
    }

    /** Returns what it has done so far, if it has begun and not ended. */
    final @Nullable Transaction begun() {
        Transaction active = display == null ? null : display.active;
        return active != null && active.call.equals(this) ? active : null;
    }

    // Only a get can be put off halfway and begun again.
    final boolean hasLowPriority() {
        return outgoing.to.retryPolicy().lowPriority() && outgoing.isGet();
    }

    /** Ends the call with its answer, or with null if its address gives none. It must not block or throw. */
    protected abstract void succeed(@Nullable Frame answer);

    /** Ends the call with a failure. It must not block or throw. */
    protected abstract void fail(PanelwireException failure);

    /** Returns the call as a phrase, such as {@code set power}. */
    @Override
    public final String toString() {
        return outgoing.toString();
    }
}
