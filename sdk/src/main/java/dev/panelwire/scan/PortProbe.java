package dev.panelwire.scan;

import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Finds out which ports accept a connection, many at once and on one thread. It sends no byte. A link would not do,
 * since it dials a refused port again and again.
 */
final class PortProbe implements Closeable {
    /** Hears once of each endpoint. */
    interface Outcomes {
        void open(Endpoint endpoint);

        /** It refused, or nothing is at its address. */
        void shut(Endpoint endpoint);

        /** This machine could not try it, so a display may be there. */
        void failed(Endpoint endpoint, IOException cause);
    }

    private record Attempt(Endpoint endpoint, long deadline) {}

    private final Selector selector = Selector.open();
    private final long timeoutNanos;
    private final Outcomes outcomes;

    /** In the order of their deadlines. */
    private final Map<SocketChannel, Attempt> attempts = new LinkedHashMap<>();

    PortProbe(Duration timeout, Outcomes outcomes) throws IOException {
        timeoutNanos = timeout.toNanos();
        this.outcomes = outcomes;
    }

    int pending() {
        return attempts.size();
    }

    /**
     * Starts to connect.
     *
     * @throws IOException if there is no socket to be had
     */
    void start(Endpoint endpoint) throws IOException {
        SocketChannel channel = SocketChannel.open();
        attempts.put(channel, new Attempt(endpoint, System.nanoTime() + timeoutNanos));
        try {
            channel.configureBlocking(false);
            if (!channel.connect(endpoint.socketAddress())) {
                channel.register(selector, SelectionKey.OP_CONNECT);
                return;
            }
        } catch (IOException failure) {
            fail(channel, failure);
            return;
        }
        finish(channel);
    }

    /** Waits until an attempt ends, some time has passed or {@link #wake} is called, and reports what has ended. */
    void await(long nanos) throws IOException {
        // Taken first, so that time lost to a slow listener cannot make an open port pass for a silent one.
        long now = System.nanoTime();
        long untilDeadline =
                attempts.isEmpty() ? nanos : attempts.values().iterator().next().deadline - now;
        selector.select(Math.max(1, TimeUnit.NANOSECONDS.toMillis(Math.min(nanos, untilDeadline))));
        if (Thread.currentThread().isInterrupted()) {
            return;
        }
        for (SelectionKey key : selector.selectedKeys()) {
            finish((SocketChannel) key.channel());
        }
        selector.selectedKeys().clear();
        while (!attempts.isEmpty() && attempts.values().iterator().next().deadline - now <= 0) {
            outcomes.shut(end(attempts.keySet().iterator().next()));
        }
    }

    /** Ends the current or the next wait. Any thread may call it. */
    synchronized void wake() {
        if (selector.isOpen()) {
            selector.wakeup();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        new ArrayList<>(attempts.keySet()).forEach(this::end);
        selector.close();
    }

    private void finish(SocketChannel channel) {
        try {
            if (!channel.finishConnect()) {
                return;
            }
        } catch (IOException failure) {
            fail(channel, failure);
            return;
        }
        outcomes.open(end(channel));
    }

    private void fail(SocketChannel channel, IOException cause) {
        Endpoint endpoint = end(channel);
        if (cause instanceof ConnectException || cause instanceof NoRouteToHostException) {
            outcomes.shut(endpoint);
        } else {
            outcomes.failed(endpoint, cause);
        }
    }

    private Endpoint end(SocketChannel channel) {
        try {
            channel.close();
        } catch (IOException alreadyBroken) {
            // Nothing was sent on it.
        }
        return Objects.requireNonNull(attempts.remove(channel)).endpoint;
    }
}
