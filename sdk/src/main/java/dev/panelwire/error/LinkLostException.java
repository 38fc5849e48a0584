package dev.panelwire.error;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The connection could not be made, it broke, or the link was closed. An open link connects again when used. */
public final class LinkLostException extends PanelwireException {
    private static final long serialVersionUID = 1L;

    private final boolean mayHaveBeenCarriedOut;

    /** Creates the failure with a message that names the target and the cause. */
    public LinkLostException(String message, @Nullable Throwable cause, boolean mayHaveBeenCarriedOut) {
        super(message, cause);
        this.mayHaveBeenCarriedOut = mayHaveBeenCarriedOut;
    }

    /** Returns whether a request that changes something was sent, so that the display may have acted on it. */
    public boolean mayHaveBeenCarriedOut() {
        return mayHaveBeenCarriedOut;
    }

    /** Returns why the display has not let the link in, if that is the cause. */
    public Optional<LoginException.Reason> loginFailure() {
        return getCause() instanceof LoginException login ? Optional.of(login.reason()) : Optional.empty();
    }
}
