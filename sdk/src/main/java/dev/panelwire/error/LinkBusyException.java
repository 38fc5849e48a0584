package dev.panelwire.error;

/** The link's queue is full, or the call waited in it for too long. Nothing was sent. */
public final class LinkBusyException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    /** Creates the failure with a message that names the limit. */
    public LinkBusyException(String message) {
        super(message, null);
    }
}
