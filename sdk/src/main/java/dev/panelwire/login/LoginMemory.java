package dev.panelwire.login;

import dev.panelwire.error.LoginException.Reason;
import dev.panelwire.value.Credentials;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What this process has learnt of one display's login. Every link to it shares that, since a display counts wrong
 * passwords whichever link they come by.
 */
public final class LoginMemory {
    private static final int MOST_DISPLAYS = 65_536;
    private static final int MOST_REFUSED = 64;

    // A display may hang up on a wrong password without a word, but so may a network on a right one.
    private static final int MOST_UNANSWERED = 3;

    private static final Map<String, LoginMemory> BY_TARGET = new LinkedHashMap<>(16, 0.75f, true);

    /** Whether a display with an optional login greeted the last time, or null if that is not known. */
    public volatile @Nullable Boolean greets;

    /** Whether the login's first steps have broken off, so that its others serve. */
    public volatile boolean needsOtherSteps;

    private final Map<Credentials, Reason> refused = new LinkedHashMap<>();
    private @Nullable Credentials taken;
    private int unanswered;

    private LoginMemory() {}

    /** Returns the memory of a line. That of the line which was used longest ago gives way to the 65,537th. */
    public static synchronized LoginMemory of(String line) {
        LoginMemory memory = BY_TARGET.computeIfAbsent(line, unused -> new LoginMemory());
        if (BY_TARGET.size() > MOST_DISPLAYS) {
            BY_TARGET.remove(BY_TARGET.keySet().iterator().next());
        }
        return memory;
    }

    /** Returns why a secret must not be tried again, if it must not. */
    public synchronized Optional<Reason> refusalOf(Credentials credentials) {
        return Optional.ofNullable(refused.get(secretOf(credentials)));
    }

    public synchronized void refuse(Credentials credentials, Reason reason) {
        refused.put(secretOf(credentials), reason);
        unanswered = 0;
        if (refused.size() > MOST_REFUSED) {
            refused.remove(refused.keySet().iterator().next());
        }
    }

    /** Notes that a secret was neither taken nor refused. */
    public synchronized void noteUnanswered(Credentials credentials) {
        if (++unanswered >= MOST_UNANSWERED) {
            refuse(credentials, Reason.WRONG_PASSWORD);
        }
    }

    /** Notes that a secret was taken. The display's may yet be changed to one that it has refused. */
    public synchronized void noteSuccess(Credentials credentials) {
        taken = credentials;
        refused.clear();
        unanswered = 0;
    }

    /** Returns true once for a secret that was taken the last time, whose refusal may therefore be a slip. */
    public synchronized boolean forgives(Credentials credentials) {
        boolean worked = credentials.equals(taken);
        taken = null;
        return worked;
    }

    private static Credentials secretOf(Credentials credentials) {
        return Credentials.ofPassword(credentials.password().orElse("")).withUser(credentials.user());
    }
}
