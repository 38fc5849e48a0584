package dev.panelwire.login;

import dev.panelwire.error.InvalidValueException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The controller's way through the steps of a login. It has no socket and no clock, and is not thread-safe. */
public final class Handshake {
    /** What the controller is to do next. */
    public enum Kind {
        /** Wait for more from the display. */
        LISTEN,
        SEND,
        START_TLS,
        /** The steps are done. The text goes before the first request. */
        READY,
        /** The rest needs the password, which {@link #allowSecret} must let it use. */
        ASK_FOR_SECRET,
        /** The display has said what no step expects. */
        BROKEN,
        WRONG_PASSWORD,
        BLOCKED,
        /** The display has said that it cannot be controlled, for the reason in the text. */
        FAIL
    }

    /** A move, and whether its text holds the password in some form. */
    public record Move(Kind kind, String text, boolean isSecret) {
        @Override
        public String toString() {
            return kind.name();
        }
    }

    private final List<Login.Step> steps;
    private final Random random;
    private final Map<String, String> values = new HashMap<>();
    private int at;
    private String heard = "";

    /** Begins at the first step. */
    public Handshake(List<Login.Step> steps, Random random) {
        this.steps = steps;
        this.random = random;
    }

    /** Lets the steps use a user name and a password. */
    public void allowSecret(String user, String password) {
        values.put(LoginText.USER, user);
        values.put(LoginText.PASSWORD, password);
    }

    /** Takes bytes from the display, as one character each. */
    public void hear(String bytes) {
        heard = heard.concat(bytes);
    }

    /** Returns what was heard and has been no part of a step. */
    public String unread() {
        return heard;
    }

    /** Returns whether the first step is done. */
    public boolean isGreeted() {
        return at > 0;
    }

    /**
     * Returns the next move. After one that sends or starts TLS, ask again.
     *
     * @throws InvalidValueException if a secret cannot be sent in its step
     */
    public Move next() {
        while (at < steps.size()) {
            Login.Step step = steps.get(at);
            if (step.kind() == Login.Kind.START_TLS) {
                at++;
                heard = "";
                return move(Kind.START_TLS);
            }
            Move move = step.kind() == Login.Kind.EXPECT ? expect(step) : write(step);
            if (move != null) {
                return move;
            }
        }
        return move(Kind.READY);
    }

    /** Returns null where the next step follows. */
    private @Nullable Move expect(Login.Step step) {
        boolean possible = false;
        for (Login.Branch branch : step.branches()) {
            int length = branch.text().expect(heard, values);
            if (length >= 0) {
                heard = heard.substring(length);
                at++;
                return branch.outcome() == Login.Outcome.NEXT
                        ? null
                        : new Move(Kind.valueOf(branch.outcome().name()), branch.sentence(), false);
            }
            possible |= length == LoginText.MORE;
        }
        return move(possible ? Kind.LISTEN : Kind.BROKEN);
    }

    private Move write(Login.Step step) {
        boolean secretAhead = steps.subList(at, steps.size()).stream()
                .flatMap(later -> later.branches().stream())
                .anyMatch(branch -> branch.text().usesPassword());
        if (secretAhead && !values.containsKey(LoginText.PASSWORD)) {
            return move(Kind.ASK_FOR_SECRET);
        }
        at++;
        return new Move(
                step.kind() == Login.Kind.SEND ? Kind.SEND : Kind.READY,
                step.text().write(values, random),
                step.text().usesPassword());
    }

    private static Move move(Kind kind) {
        return new Move(kind, "", false);
    }
}
