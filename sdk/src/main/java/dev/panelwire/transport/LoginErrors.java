package dev.panelwire.transport;

import dev.panelwire.error.LoginException;
import dev.panelwire.error.LoginException.Reason;
import org.jspecify.annotations.Nullable;

/** Words why a login has failed. Nothing that the display or the controller has sent is shown. */
final class LoginErrors {
    private LoginErrors() {}

    static LoginException of(Reason reason, Target target, @Nullable String fingerprint) {
        String why = switch (reason) {
            case NEEDS_PASSWORD -> "it needs a password, and none was given.";
            case WRONG_PASSWORD ->
                "wrong password, or user name if it has one. It is not tried again, since a display may block its login.";
            case BLOCKED -> "its login is blocked, as after too many wrong passwords. This one is not tried again.";
            case WRONG_CERTIFICATE ->
                fingerprint == null
                        ? "it does not start TLS, so it cannot show the pinned certificate. The password was not sent."
                        : "its certificate is " + fingerprint + ", and not the pinned one. The password was not sent.";
        };
        return new LoginException("Cannot log in to " + target + ": " + why, reason, fingerprint);
    }

    static GreetingException failed(Target target, String sentence) {
        return new GreetingException("Cannot control " + target + ". " + sentence);
    }

    static GreetingException unanswered(Target target) {
        return new GreetingException("Cannot log in to " + target
                + ": it has neither taken nor refused the password. The third time, that counts as a wrong password.");
    }

    static String brokenOff(Target target, boolean greeted) {
        return "Cannot log in to " + target
                + (greeted ? ": the login broke off." : ": it does not greet as its dialect does.")
                + " Check the dialect and the port, and that no other controller is connected.";
    }
}
