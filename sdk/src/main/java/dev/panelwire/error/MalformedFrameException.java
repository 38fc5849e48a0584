package dev.panelwire.error;

/** Some bytes are not a frame, or a frame's data does not fit its command. */
public final class MalformedFrameException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    /** Creates the failure with a message that says what is wrong. */
    public MalformedFrameException(String message) {
        super(message, null);
    }
}
