package dev.panelwire.error;

/** The dialect, platform or protocol version lacks what was asked for. Nothing was sent. */
public final class UnsupportedException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    /** Creates the failure with a message that names what is lacking. */
    public UnsupportedException(String message) {
        super(message, null);
    }
}
