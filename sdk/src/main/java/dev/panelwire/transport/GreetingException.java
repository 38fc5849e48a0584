package dev.panelwire.transport;

import dev.panelwire.error.LoginException;
import org.jspecify.annotations.Nullable;

/** The cause of a lost connection whose display has shown at its start that it cannot be controlled. */
public final class GreetingException extends Exception {
    private static final long serialVersionUID = 1;

    GreetingException(String message) {
        super(message);
    }

    /** Returns whether a loss has this cause or a failed login, which no retry would mend either. */
    public static boolean isDenial(@Nullable Throwable cause) {
        return cause instanceof GreetingException || cause instanceof LoginException;
    }
}
