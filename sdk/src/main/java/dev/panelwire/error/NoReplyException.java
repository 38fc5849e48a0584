package dev.panelwire.error;

/** No reply came in time that was certain to answer the request. */
public final class NoReplyException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    private final boolean mayHaveBeenCarriedOut;

    /** Creates the failure with a message that says what was tried and what to check. */
    public NoReplyException(String message, boolean mayHaveBeenCarriedOut) {
        super(message, null);
        this.mayHaveBeenCarriedOut = mayHaveBeenCarriedOut;
    }

    /** Returns whether a request that changes something was sent, so that the display may have acted on it. */
    public boolean mayHaveBeenCarriedOut() {
        return mayHaveBeenCarriedOut;
    }
}
