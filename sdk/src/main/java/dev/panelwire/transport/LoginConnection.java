package dev.panelwire.transport;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LoginException.Reason;
import dev.panelwire.login.Handshake;
import dev.panelwire.login.Login;
import dev.panelwire.login.LoginMemory;
import dev.panelwire.login.LoginText;
import dev.panelwire.value.Credentials;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * A connection that is open once its login is done. What the login sends and hears stays below it, so no secret reaches
 * a listener. Its events are told outside its lock, since whoever hears them calls it under a lock of their own.
 */
final class LoginConnection implements Connection, Connection.Events {
    private static final long STEP_NANOS = 5_000_000_000L;

    /** For a step whose silence only means that the display does it otherwise. */
    private static final long TRIAL_NANOS = 2_000_000_000L;

    private static final long REDIAL_NANOS = 200_000_000L;
    private static final SecureRandom RANDOM = new SecureRandom();

    private enum State {
        LOGGING_IN,
        /** It is open without a login, but a greeting may still come. */
        UNGREETED,
        OPEN,
        ENDED
    }

    private final Target target;
    private final Login login;
    private final Credentials credentials;
    private final boolean pinned;
    private final LoginMemory memory;
    private final IoLoop loop;
    private final Events events;
    private final Function<Events, Connection> carriers;

    private final List<Runnable> toTell = new ArrayList<>();
    private LoginCarrier carrier;
    private Handshake handshake;
    private State state = State.LOGGING_IN;
    private boolean firstSteps;

    private Handshake.@Nullable Move prefix;

    /** Whether the secret has gone out, and the display has yet to show what it makes of it. */
    private boolean awaitsVerdict;

    /** What has come since the last request, while it may yet become a refusal. It is null once it cannot. */
    private @Nullable String reply;

    private int alarms;

    LoginConnection(
            Target target,
            Login login,
            Credentials credentials,
            IoLoop loop,
            Events events,
            Function<Events, Connection> carriers) {
        this.target = target;
        this.login = login;
        this.credentials = credentials;
        this.loop = loop;
        this.events = events;
        this.carriers = carriers;
        pinned = credentials.fingerprint().isPresent();
        memory = LoginMemory.of(target.line());
        firstSteps = !memory.needsOtherSteps || login.otherwise().isEmpty();
        handshake = new Handshake(firstSteps ? login.steps() : login.otherwise(), RANDOM);
        carrier = new LoginCarrier(carriers.apply(this));
    }

    @Override
    public synchronized void open() {
        carrier.connection.open();
    }

    @Override
    public synchronized boolean write(byte[] bytes) {
        if (state == State.ENDED) {
            return true;
        }
        String text = (prefix == null ? "" : prefix.text()) + new String(bytes, StandardCharsets.ISO_8859_1);
        awaitsVerdict |= prefix != null && prefix.isSecret();
        prefix = null;
        reply = reply == null && !login.refusals().isEmpty() ? "" : reply;
        try {
            return carrier.send(text, true);
        } catch (SSLException failure) {
            loop.at(0, () -> on(carrier.connection, () -> broke(failure)));
            return true;
        }
    }

    @Override
    public synchronized void close() {
        state = State.ENDED;
        carrier.connection.close();
    }

    @Override
    public void awaitClosed() {
        Connection last;
        synchronized (this) {
            last = carrier.connection;
        }
        last.awaitClosed();
    }

    @Override
    public void opened(Connection source) {
        on(source, () -> {
            Boolean greets = memory.greets;
            boolean hopesForLogin = greets == null ? credentials.password().isPresent() : greets;
            if (login.optional() && !pinned && !hopesForLogin) {
                openUngreeted();
            } else {
                toTell.add(() -> events.loggingIn(this));
                proceed();
            }
        });
    }

    @Override
    public void received(Connection source, byte[] bytes, int length) {
        byte[] wire = Arrays.copyOf(bytes, length);
        on(source, () -> {
            String text = carrier.textOf(wire);
            if (state == State.OPEN) {
                passOn(text);
                return;
            }
            handshake.hear(text);
            if (state == State.LOGGING_IN) {
                proceed();
            } else {
                watchForGreeting();
            }
        });
    }

    @Override
    public void written(Connection source) {
        on(source, () -> {
            if (carrier.finishWrite()) {
                toTell.add(() -> events.written(this));
            }
        });
    }

    @Override
    public void lost(Connection source, String problem, @Nullable Throwable cause) {
        on(source, () -> {
            if (awaitsVerdict || (state == State.LOGGING_IN && handshake.isGreeted())) {
                breakOff();
            } else {
                end(problem, cause);
            }
        });
    }

    private void proceed() throws GeneralSecurityException, SSLException {
        while (state == State.LOGGING_IN) {
            if (carrier.isStartingTls()) {
                giveUpIn(STEP_NANOS);
                return;
            }

            Handshake.Move move = handshake.next();
            if (handshake.isGreeted()) {
                memory.greets = true;
            }
            if (move.kind() == Handshake.Kind.LISTEN) {
                giveUpIn(
                        mayTryOtherwise() || (login.optional() && memory.greets == null && !pinned)
                                ? TRIAL_NANOS
                                : STEP_NANOS);
                return;
            }
            boolean needsPin = !login.hasTls()
                    || carrier.fingerprint() != null
                    || move.isSecret()
                    || move.kind() == Handshake.Kind.READY;
            if (needsPin && pinned && !credentials.fingerprint().equals(Optional.ofNullable(carrier.fingerprint()))) {
                deny(Reason.WRONG_CERTIFICATE);
            } else {
                make(move);
            }
        }
    }

    private void make(Handshake.Move move) throws GeneralSecurityException, SSLException {
        switch (move.kind()) {
            case SEND -> {
                awaitsVerdict |= move.isSecret();
                carrier.send(move.text(), false);
            }
            case START_TLS -> carrier.startTls();
            case ASK_FOR_SECRET -> allowSecret();
            case READY -> {
                accept();
                prefix = move;
                state = State.OPEN;
                toTell.add(() -> events.opened(this));
            }
            case WRONG_PASSWORD, BLOCKED -> refuse(Reason.valueOf(move.kind().name()));
            case FAIL -> fail(LoginErrors.failed(target, move.text()));
            default -> breakOff();
        }
    }

    private void allowSecret() {
        boolean given = credentials.password().isPresent();
        Optional<Reason> refusal =
                given || login.takesEmpty() ? memory.refusalOf(credentials) : Optional.of(Reason.NEEDS_PASSWORD);
        if (refusal.isPresent()) {
            deny(refusal.get());
        } else {
            handshake.allowSecret(credentials.user(), credentials.password().orElse(""));
        }
    }

    private void watchForGreeting() {
        Handshake.Kind next = handshake.next().kind();
        if (handshake.isGreeted()) {
            // A request may have gone into the greeting, so the login needs a connection of its own.
            memory.greets = true;
            if (credentials.password().isEmpty() && !login.takesEmpty()) {
                deny(Reason.NEEDS_PASSWORD);
            } else {
                end(
                        "The connection to " + target
                                + " was made anew, since the display has begun to ask for a login.",
                        null);
            }
        } else if (next != Handshake.Kind.LISTEN) {
            state = State.OPEN;
            passOn(handshake.unread());
        }
    }

    /** Hands on what the display has sent, unless it is a refusal in place of a reply. */
    private void passOn(String text) {
        String heard = reply == null ? text : reply + text;
        boolean undecided = false;
        for (Login.Branch branch : reply == null ? List.<Login.Branch>of() : login.refusals()) {
            int length = branch.text().expect(heard, new HashMap<>());
            if (length >= 0) {
                refusedLate(branch);
                return;
            }
            undecided |= length == LoginText.MORE;
        }
        reply = undecided ? heard : null;
        if (!undecided && !heard.isEmpty()) {
            accept();
            byte[] bytes = heard.getBytes(StandardCharsets.ISO_8859_1);
            toTell.add(() -> events.received(this, bytes, bytes.length));
        }
    }

    private void refusedLate(Login.Branch branch) {
        if (branch.outcome() == Login.Outcome.FAIL) {
            fail(LoginErrors.failed(target, branch.sentence()));
        } else if (awaitsVerdict && !memory.forgives(credentials)) {
            refuse(branch.outcome() == Login.Outcome.BLOCKED ? Reason.BLOCKED : Reason.WRONG_PASSWORD);
        } else {
            // Some displays refuse at random, which a new login mends.
            end("The display at " + target + " has ended its session.", null);
        }
    }

    private void breakOff() {
        if (awaitsVerdict) {
            memory.noteUnanswered(credentials);
            fail(LoginErrors.unanswered(target));
        } else if (mayTryOtherwise()) {
            memory.needsOtherSteps = true;
            redial();
        } else if (pinned && !handshake.isGreeted()) {
            deny(Reason.WRONG_CERTIFICATE);
        } else if (login.optional() && !handshake.isGreeted()) {
            memory.greets = false;
            openUngreeted();
        } else {
            end(LoginErrors.brokenOff(target, handshake.isGreeted()), null);
        }
    }

    private void redial() {
        carrier.connection.close();

        firstSteps = false;
        handshake = new Handshake(login.otherwise(), RANDOM);
        Connection next = carriers.apply(this);
        carrier = new LoginCarrier(next);
        alarms++;
        // A display with one connection needs a moment to free it.
        loop.at(IoLoop.now() + REDIAL_NANOS, () -> on(next, next::open));
    }

    private void openUngreeted() {
        state = State.UNGREETED;
        toTell.add(() -> events.opened(this));
    }

    private boolean mayTryOtherwise() {
        return firstSteps && !login.otherwise().isEmpty() && handshake.isGreeted() && !awaitsVerdict;
    }

    private void giveUpIn(long nanos) {
        int alarm = ++alarms;
        Connection current = carrier.connection;
        loop.at(
                IoLoop.now() + nanos,
                () -> on(current, () -> {
                    if (alarm == alarms && state == State.LOGGING_IN) {
                        breakOff();
                    }
                }));
    }

    private void accept() {
        if (awaitsVerdict) {
            awaitsVerdict = false;
            memory.noteSuccess(credentials);
        }
    }

    private void refuse(Reason reason) {
        // An empty password that is refused shows that one is needed.
        Reason told =
                reason == Reason.WRONG_PASSWORD && credentials.password().isEmpty() ? Reason.NEEDS_PASSWORD : reason;
        if (awaitsVerdict) {
            memory.refuse(credentials, told);
        }
        deny(told);
    }

    private void deny(Reason reason) {
        fail(LoginErrors.of(reason, target, carrier.fingerprint()));
    }

    private void fail(Exception cause) {
        end(String.valueOf(cause.getMessage()), cause);
    }

    private void broke(Exception cause) {
        if (awaitsVerdict) {
            breakOff();
        } else {
            end("TLS with " + target + " has failed: " + cause.getMessage() + ".", cause);
        }
    }

    private void end(String problem, @Nullable Throwable cause) {
        close();
        toTell.add(() -> events.lost(this, problem, cause));
    }

    /** Does something about the present carrier under the lock, and then tells what has come of it. */
    private void on(Connection source, Work work) {
        List<Runnable> due;
        synchronized (this) {
            try {
                if (state != State.ENDED && source.equals(carrier.connection)) {
                    work.run();
                }
            } catch (GeneralSecurityException | SSLException failure) {
                broke(failure);
            } catch (InvalidValueException unfit) {
                fail(LoginErrors.failed(target, String.valueOf(unfit.getMessage())));
            }
            due = List.copyOf(toTell);
            toTell.clear();
        }
        due.forEach(Runnable::run);
    }

    private interface Work {
        void run() throws GeneralSecurityException, SSLException;
    }
}
