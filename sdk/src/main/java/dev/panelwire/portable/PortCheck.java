package dev.panelwire.portable;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.transport.Connection;
import dev.panelwire.transport.HostAddresses;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.Target;
import dev.panelwire.transport.TcpConnection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds out with no thread whether a host takes a connection on any port that detection would try. It sends nothing. */
final class PortCheck implements Connection.Events {
    private final Target target;
    private final long timeoutNanos;
    private final IoLoop loop;
    private final Consumer<@Nullable LinkLostException> outcome;
    private final Deque<Integer> ports = new ArrayDeque<>();
    private @Nullable Connection current;
    private @Nullable LinkLostException firstLoss;

    /** Creates a check whose outcome is null if a port is open. */
    PortCheck(String target, long timeoutNanos, IoLoop loop, Consumer<@Nullable LinkLostException> outcome) {
        this.target = Target.parse(target);
        this.timeoutNanos = timeoutNanos;
        this.loop = loop;
        this.outcome = outcome;
        if (this.target.number() == 0) {
            Dialects.all().stream().map(Dialect::port).distinct().forEach(ports::add);
        } else {
            ports.add(this.target.number());
        }
    }

    synchronized void start() {
        Target to = target.withNumber(ports.remove());
        Connection connection = new TcpConnection(to, new HostAddresses(to), loop, this);
        current = connection;
        loop.at(
                IoLoop.now() + timeoutNanos,
                () -> lost(connection, "Cannot connect to " + to + ": nothing answers there.", null));
        connection.open();
    }

    @Override
    public synchronized void opened(Connection connection) {
        if (end(connection)) {
            loop.callBack(() -> outcome.accept(null));
        }
    }

    @Override
    public synchronized void lost(Connection connection, String problem, @Nullable Throwable cause) {
        if (!end(connection)) {
            return;
        }
        LinkLostException loss = firstLoss == null ? new LinkLostException(problem, cause, false) : firstLoss;
        firstLoss = loss;
        if (ports.isEmpty()) {
            loop.callBack(() -> outcome.accept(loss));
        } else {
            start();
        }
    }

    @Override
    public void received(Connection connection, byte[] bytes, int length) {}

    @Override
    public void written(Connection connection) {}

    private boolean end(Connection connection) {
        if (!connection.equals(current)) {
            return false;
        }
        current = null;
        connection.close();
        return true;
    }
}
