package dev.panelwire.exchange;

/** The cause of a lost link whose display has said, in its {@link Greeting}, that it cannot be controlled. */
public final class GreetingException extends Exception {
    private static final long serialVersionUID = 1;

    /** Creates the cause. */
    public GreetingException(String message) {
        super(message);
    }
}
