package dev.panelwire.transport;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The addresses of one link's host. The name is looked up for each connection, since it may have moved, but a lookup
 * that is slow or fails gives way to the addresses that the last one found.
 */
final class HostAddresses implements Runnable {
    private static final long LONGEST_WAIT_NANOS = 250_000_000L;

    /** Finds the addresses of a name, and may block. */
    interface Resolver {
        InetAddress[] resolve(String name) throws UnknownHostException;
    }

    private final Target target;
    private final Resolver resolver;
    private @Nullable TcpConnector waiting;
    private List<InetAddress> known = List.of();
    private boolean lookingUp;

    /** Creates the addresses of a TCP target. Nothing is looked up yet. */
    HostAddresses(Target target) {
        this(target, new SystemResolver());
    }

    HostAddresses(Target target, Resolver resolver) {
        this.target = target;
        this.resolver = resolver;
    }

    /** Gives a connector its addresses, or the reason why there are none, without blocking. */
    synchronized void find(IoLoop loop, TcpConnector connector) {
        waiting = connector;
        if (target.isLiteral()) {
            loop.at(0, this);
            return;
        }
        if (!known.isEmpty()) {
            connector.offer(known, IoLoop.now() + LONGEST_WAIT_NANOS);
        }
        if (!lookingUp) {
            lookingUp = true;
            loop.lookUp(this);
        }
    }

    @Override
    public void run() {
        try {
            found(Arrays.asList(resolver.resolve(target.name())), null);
        } catch (UnknownHostException | RuntimeException failure) {
            found(known(), failure);
        }
    }

    private synchronized List<InetAddress> known() {
        return known;
    }

    private synchronized void found(List<InetAddress> addresses, @Nullable Exception failure) {
        lookingUp = false;
        known = addresses;
        if (waiting != null && failure != null && addresses.isEmpty()) {
            waiting.abandon(failure);
        } else if (waiting != null) {
            waiting.offer(addresses, 0);
        }
        waiting = null;
    }

    private static final class SystemResolver implements Resolver {
        @Override
        public InetAddress[] resolve(String name) throws UnknownHostException {
            return InetAddress.getAllByName(name);
        }
    }
}
