package dev.panelwire.transport;

import dev.panelwire.error.LinkLostException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Finds out with no thread whether a host takes a connection. It sends nothing. A link would not do, since it dials a
 * refused port again and again.
 */
public final class PortCheck implements Connection.Events {
    private final Target host;
    private final Deque<Integer> ports;
    private final long timeoutNanos;
    private final IoLoop loop;
    private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();
    private @Nullable Connection current;
    private @Nullable LinkLostException firstLoss;

    private PortCheck(Target host, Collection<Integer> ports, long timeoutNanos, IoLoop loop) {
        this.host = host;
        this.ports = new ArrayDeque<>(ports);
        this.timeoutNanos = timeoutNanos;
        this.loop = loop;
    }

    /**
     * Tries one or more ports in turn, until one is open. If none is, the result fails with the first one's {@link
     * LinkLostException}. Cancelling the result ends the check and closes its socket.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback only cleans up.
    public static CompletableFuture<?> start(Target host, Collection<Integer> ports, long timeoutNanos) {
        try {
            PortCheck check = new PortCheck(host, ports, timeoutNanos, IoLoop.acquire());
            check.outcome.whenComplete((open, failure) -> check.stop());
            // On the loop, so that a port's time does not run before it is tried.
            check.loop.at(0, check::tryNextPort);
            return check.outcome;
        } catch (IOException failure) {
            CompletableFuture<?> failed = new CompletableFuture<>();
            failed.completeExceptionally(new LinkLostException(String.valueOf(failure.getMessage()), failure, false));
            return failed;
        }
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
            tryNextPort();
        }
    }

    @Override
    public void received(Connection connection, byte[] bytes, int length) {}

    @Override
    public void written(Connection connection) {}

    private synchronized void tryNextPort() {
        if (outcome.isDone()) {
            return;
        }
        Target to = host.withNumber(ports.remove());
        Connection connection = Connections.to(to, loop).next(List.of(), this);
        current = connection;
        loop.at(IoLoop.now() + timeoutNanos, () -> timeOut(connection, to));
        connection.open();
    }

    private void timeOut(Connection connection, Target to) {
        lost(connection, "Cannot connect to " + to + ": nothing answers there.", new SocketTimeoutException());
    }

    private synchronized void stop() {
        if (current != null) {
            end(current);
        }
        IoLoop.release();
    }

    private boolean end(Connection connection) {
        if (!connection.equals(current)) {
            return false;
        }
        current = null;
        connection.close();
        return true;
    }
}
