package dev.panelwire.detect;

import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.LoginException;
import dev.panelwire.login.Handshake;
import dev.panelwire.login.Login;
import dev.panelwire.login.LoginMemory;
import dev.panelwire.transport.Connections;
import dev.panelwire.transport.Target;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The greetings with which displays that have a login begin, at one target. */
final class Greetings {
    // PJLink allows itself 2 s. Elsewhere a greeting is unlikely, and every other display pays for the wait.
    private static final long AT_HOME_NANOS = 2_500_000_000L;
    private static final long OPTIONAL_NANOS = 50_000_000L;
    private static final long ELSEWHERE_NANOS = 20_000_000L;

    private final Target target;
    private final Map<Dialect, Login> logins = new LinkedHashMap<>();

    Greetings(Target target, List<Dialect> dialects) {
        this.target = target;
        dialects.forEach(dialect -> Connections.loginOf(dialect, target)
                .filter(login -> login.steps().get(0).kind() == Login.Kind.EXPECT)
                .ifPresent(login -> logins.put(dialect, login)));
    }

    /** Returns whether a dialect's displays answer no probe here before their login. */
    boolean isBehindLogin(Dialect dialect) {
        return Connections.loginOf(dialect, target)
                .filter(login -> !login.optional())
                .isPresent();
    }

    /** Returns how long to listen before the first probe. */
    long waitNanos() {
        return logins.keySet().stream()
                .mapToLong(dialect -> dialect.port() != target.number()
                        ? ELSEWHERE_NANOS
                        : isBehindLogin(dialect) ? AT_HOME_NANOS : OPTIONAL_NANOS)
                .max()
                .orElse(0);
    }

    /** Returns whether some first bytes may yet become a greeting. */
    boolean mayBegin(String heard) {
        return logins.values().stream()
                .anyMatch(login -> after(login, heard).next().kind() == Handshake.Kind.LISTEN);
    }

    /** Returns the dialects that greet so. A child greets as its parent does, so that is named for both. */
    List<Dialect> greeting(String heard) {
        List<Dialect> all = logins.entrySet().stream()
                .filter(entry -> {
                    Handshake handshake = after(entry.getValue(), heard);
                    handshake.next();
                    return handshake.isGreeted();
                })
                .map(Map.Entry::getKey)
                .collect(Collectors.toList());
        return all.stream()
                .filter(dialect ->
                        all.stream().noneMatch(other -> !other.equals(dialect) && dialect.descendsFrom(other)))
                .collect(Collectors.toList());
    }

    /** Returns whether a dialect's greeting says that no login is needed. */
    boolean admits(Dialect dialect, String heard) {
        Handshake.Move move =
                after(Objects.requireNonNull(logins.get(dialect)), heard).next();
        return move.kind() == Handshake.Kind.READY && !move.isSecret();
    }

    /** Returns the fingerprint of a display whose login has TLS, by a login that stops before its secret. */
    @Nullable
    String fingerprint(Dialect dialect, LinkOptions options) {
        Login login = Objects.requireNonNull(logins.get(dialect));
        LoginMemory.of(target.line()).greets = true;
        if (login.takesEmpty() || !login.hasTls()) {
            return null;
        }
        try (ProbeConnection connection = new ProbeConnection(target, List.of(dialect), options, true)) {
            connection.connect();
            return null;
        } catch (LinkLostException stopped) {
            return stopped.getCause() instanceof LoginException cause
                    ? cause.fingerprint().orElse(null)
                    : null;
        }
    }

    private static Handshake after(Login login, String heard) {
        Handshake handshake = new Handshake(login.steps(), new Random());
        handshake.hear(heard);
        return handshake;
    }
}
