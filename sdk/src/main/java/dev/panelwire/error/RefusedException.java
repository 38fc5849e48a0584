package dev.panelwire.error;

/** The display answered with a status other than success. Support varies by model, so this is an ordinary outcome. */
public final class RefusedException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    private final String status;
    private final int statusCode;

    /** Creates the failure for a status, given by its name and its code. */
    public RefusedException(String message, String status, int statusCode) {
        super(message, null);
        this.status = status;
        this.statusCode = statusCode;
    }

    /** Returns the status's name in the dialect, such as {@code nav}, or its code in hex if it has none. */
    public String status() {
        return status;
    }

    /** Returns the status as the display sent it. */
    public int statusCode() {
        return statusCode;
    }
}
