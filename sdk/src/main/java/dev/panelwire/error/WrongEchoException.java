package dev.panelwire.error;

/** A display that answers a set with its echo sent back other data. Read the setting to see what it holds. */
public final class WrongEchoException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    /** Creates the failure with a message that shows what was sent and what came back. */
    public WrongEchoException(String message) {
        super(message, null);
    }
}
