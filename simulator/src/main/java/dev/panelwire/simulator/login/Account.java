package dev.panelwire.simulator.login;

import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.login.Login;
import dev.panelwire.login.LoginText;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The login of one simulator: what it takes, and how often that has been tried. It is guarded by the simulator's lock. */
public final class Account {
    private static final int WRONG_UNTIL_BLOCKED = 5;

    final Login login;
    final boolean hasPassword;
    final @Nullable TlsIdentity tls;
    private final Map<String, String> secrets;
    private int attempts;
    private int wrongInARow;

    private Account(Login login, String user, @Nullable String password) {
        this.login = login;
        hasPassword = password != null;
        secrets = Map.of(LoginText.USER, user, LoginText.PASSWORD, password == null ? "" : password);
        tls = steps().anyMatch(step -> step.kind() == Login.Kind.START_TLS) ? new TlsIdentity() : null;
    }

    /**
     * Returns the login that a display with some settings plays, if it plays one.
     *
     * @param older whether it knows only the steps under {@code otherwise}
     * @throws InvalidValueException if the dialect has nothing for a setting
     */
    public static Optional<Account> of(Dialect dialect, String user, @Nullable String password, boolean older) {
        Login login = Login.of(dialect).orElse(null);
        if (login == null && (password != null || !user.isEmpty())) {
            throw new InvalidValueException(dialect + " has no login. Leave the user and the password out.");
        }
        if (older && (login == null || login.otherwise().isEmpty())) {
            throw new InvalidValueException(dialect + " has no older login.");
        }
        if (login == null || (login.optional() && password == null)) {
            return Optional.empty();
        }
        return Optional.of(new Account(
                older && password != null
                        ? new Login(
                                login.otherwise(), List.of(), login.refusals(), login.optional(), login.takesEmpty())
                        : login,
                user,
                password));
    }

    /** Returns a peer that hands a connection on to the displays once its controller has logged in. */
    public Peer before(Peer displays, Object lock) {
        return controller -> {
            synchronized (lock) {
                return new LoginGate(this, controller, lock).open(displays);
            }
        };
    }

    /** Returns how often a password or its digest has come. */
    public int attempts() {
        return attempts;
    }

    /** Returns the certificate, if the login starts TLS. */
    public Optional<X509Certificate> certificate() {
        return Optional.ofNullable(tls).map(TlsIdentity::certificate);
    }

    Map<String, String> secrets() {
        return new HashMap<>(secrets);
    }

    /** Counts an attempt, and returns the refusal that it gets, or {@code NEXT}. */
    Login.Outcome attempt(boolean right) {
        attempts++;
        boolean canBlock = Stream.concat(steps().flatMap(step -> step.branches().stream()), login.refusals().stream())
                .anyMatch(branch -> branch.outcome() == Login.Outcome.BLOCKED);
        if (canBlock && wrongInARow >= WRONG_UNTIL_BLOCKED) {
            return Login.Outcome.BLOCKED;
        }
        wrongInARow = right ? 0 : wrongInARow + 1;
        return right ? Login.Outcome.NEXT : Login.Outcome.WRONG_PASSWORD;
    }

    private Stream<Login.Step> steps() {
        return Stream.concat(login.steps().stream(), login.otherwise().stream());
    }
}
