package dev.panelwire.error;

/** A value is missing, out of range or of the wrong kind. Nothing was sent. */
public final class InvalidValueException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    /** Creates the failure with a message that names the value and what is allowed. */
    public InvalidValueException(String message) {
        super(message, null);
    }
}
