package dev.panelwire.error;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cause of a {@link LinkLostException} where a display does not let the link in. No retry mends it. */
public final class LoginException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Why the login has failed. */
    public enum Reason {
        /** The display asks for a password, and none was given. */
        NEEDS_PASSWORD,
        /** It has refused the password or the user name, now or earlier. */
        WRONG_PASSWORD,
        /** It takes no login at present, as after too many wrong ones. */
        BLOCKED,
        /** It has not shown the pinned certificate, so the password was not sent. */
        WRONG_CERTIFICATE
    }

    private final Reason reason;
    private final @Nullable String fingerprint;

    /** Creates the failure, with the fingerprint of the certificate that the display has shown, if any. */
    public LoginException(String message, Reason reason, @Nullable String fingerprint) {
        super(message);
        this.reason = reason;
        this.fingerprint = fingerprint;
    }

    /** Returns why it has failed. */
    public Reason reason() {
        return reason;
    }

    /** Returns the SHA-256 fingerprint of the display's certificate, if the login got as far as that. */
    public Optional<String> fingerprint() {
        return Optional.ofNullable(fingerprint);
    }
}
