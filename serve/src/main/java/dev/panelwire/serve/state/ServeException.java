package dev.panelwire.serve.state;

/** Why the server itself turns a request down, before any display is asked. */
public final class ServeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What stands in the way. */
    public enum Reason {
        NO_TOKEN,
        FORBIDDEN,
        NOT_FOUND,
        TOO_LARGE,
        BUSY
    }

    private final Reason reason;

    public ServeException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
