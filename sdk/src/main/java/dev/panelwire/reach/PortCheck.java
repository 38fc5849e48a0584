package dev.panelwire.reach;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.transport.Connection;
import dev.panelwire.transport.HostAddresses;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.Target;
import dev.panelwire.transport.TcpConnection;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Finds out with no thread whether a host takes a connection on any port that detection would try. It sends nothing. */
final class PortCheck implements Connection.Events {
    private final Target target;
    private final long timeoutNanos;
    private final IoLoop loop;
    private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();
    private final Deque<Integer> ports = new ArrayDeque<>();
    private @Nullable Connection current;
    private @Nullable LinkLostException firstLoss;

    private PortCheck(Target target, DialectSet dialects, long timeoutNanos, IoLoop loop) {
        this.target = target;
        this.timeoutNanos = timeoutNanos;
        this.loop = loop;
        if (target.number() == 0) {
            dialects.all().stream().map(Dialect::port).distinct().forEach(ports::add);
        } else {
            ports.add(target.number());
        }
    }

    /** Starts a check, which fails unless a port is open. Cancelling the result ends it. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback only cleans up.
    static CompletableFuture<?> start(Target target, DialectSet dialects, long timeoutNanos) {
        try {
            PortCheck check = new PortCheck(target, dialects, timeoutNanos, IoLoop.acquire());
            check.outcome.whenComplete((open, failure) -> check.stop());
            check.start();
            return check.outcome;
        } catch (IOException failure) {
            CompletableFuture<?> failed = new CompletableFuture<>();
            failed.completeExceptionally(new LinkLostException(String.valueOf(failure.getMessage()), failure, false));
            return failed;
        }
    }

    private synchronized void stop() {
        if (current != null) {
            end(current);
        }
        IoLoop.release();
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
            loop.callBack(() -> outcome.complete(true));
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
            loop.callBack(() -> outcome.completeExceptionally(loss));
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
