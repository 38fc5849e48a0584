package dev.panelwire.transport;

/** The cause of a lost connection whose display has said in its greeting that it cannot be controlled. */
public final class GreetingException extends Exception {
    private static final long serialVersionUID = 1;

    GreetingException(String message) {
        super(message);
    }
}
