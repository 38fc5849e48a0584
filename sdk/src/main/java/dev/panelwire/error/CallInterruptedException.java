package dev.panelwire.error;

/** The thread was interrupted in a blocking call. The call is cancelled, and the thread stays interrupted. */
public final class CallInterruptedException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    private final boolean mayHaveBeenCarriedOut;

    /** Creates the failure with a message that names the request. */
    public CallInterruptedException(String message, boolean mayHaveBeenCarriedOut) {
        super(message, null);
        this.mayHaveBeenCarriedOut = mayHaveBeenCarriedOut;
    }

    /** Returns whether a request that changes something was sent, so that the display may have acted on it. */
    public boolean mayHaveBeenCarriedOut() {
        return mayHaveBeenCarriedOut;
    }
}
