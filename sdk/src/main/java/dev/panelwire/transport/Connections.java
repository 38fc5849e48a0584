package dev.panelwire.transport;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.login.Login;
import dev.panelwire.value.Credentials;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the connections to one far end, one after another, each within a {@link Session}. Links, detection and port
 * checks all get theirs here. It is not thread-safe.
 */
public final class Connections {
    private static final Map<Dialect, Optional<Login>> LOGINS = Collections.synchronizedMap(new WeakHashMap<>());

    private final String name;
    private final Function<Connection.Events, Connection> carriers;

    /** Creates those of a far end that is no target, such as a peer in this process. */
    public Connections(String name, Function<Connection.Events, Connection> carriers) {
        this.name = name;
        this.carriers = carriers;
    }

    /** Returns those of a target that has its port or baud rate. */
    public static Connections to(Target target, IoLoop loop) {
        return new Connections(target.toString(), new Carriers(target, loop));
    }

    /**
     * Returns a connection that is not yet open. The one before it must be closed.
     *
     * @param dialects those that may be spoken on it, whose rules apply. Another thread reads them while it is open
     */
    public Connection next(Collection<Dialect> dialects, Connection.Events events) {
        return new Session(name, dialects, events, carriers);
    }

    /** Does the same, with the login of the first of the dialects that has one there. */
    public Connection next(Collection<Dialect> dialects, Credentials credentials, Connection.Events events) {
        if (carriers instanceof Carriers own) {
            for (Dialect dialect : dialects) {
                Login login = loginOf(dialect, own.target).orElse(null);
                if (login != null) {
                    return new Session(
                            name,
                            dialects,
                            events,
                            session -> new LoginConnection(own.target, login, credentials, own.loop, session, own));
                }
            }
        }
        return next(dialects, events);
    }

    /** Returns a dialect's login at a target. A serial line has none, and nor has one behind a converter. */
    public static Optional<Login> loginOf(Dialect dialect, Target target) {
        return target.serial() || target.baud() != 0 ? Optional.empty() : LOGINS.computeIfAbsent(dialect, Login::of);
    }

    /** Keeps what one connection leaves to the next: a host's addresses, or a serial port that is not yet free. */
    private static final class Carriers implements Function<Connection.Events, Connection> {
        private final Target target;
        private final IoLoop loop;
        private final HostAddresses addresses;
        private @Nullable Connection last;

        Carriers(Target target, IoLoop loop) {
            this.target = target;
            this.loop = loop;
            addresses = new HostAddresses(target);
        }

        @Override
        public Connection apply(Connection.Events events) {
            last = target.serial()
                    ? new SerialConnection(target, loop, events, last)
                    : new TcpConnection(target, addresses, loop, events);
            return last;
        }
    }
}
