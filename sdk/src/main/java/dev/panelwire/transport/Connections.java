package dev.panelwire.transport;

import dev.panelwire.descriptor.Dialect;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the connections to one far end, one after another, each within a {@link Session}. Links, detection and port
 * checks all get theirs here. It is not thread-safe.
 */
public final class Connections {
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
