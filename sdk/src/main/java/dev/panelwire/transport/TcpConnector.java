package dev.panelwire.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Connects to the first of a host's addresses that accepts. The next is tried as soon as one fails, and beside one
 * that stays silent. Its work is done on the loop's thread, but any thread may call its methods.
 */
final class TcpConnector {
    private static final long HEAD_START_NANOS = 250_000_000L;

    /** Hears once how it ended, unless it was cancelled. */
    interface Outcome {
        /** Returns whether the channel is taken. */
        boolean connected(SocketChannel channel) throws IOException;

        void failed(Exception cause);
    }

    private final IoLoop loop;
    private final int port;
    private final Outcome outcome;
    private final Deque<InetAddress> untried = new ArrayDeque<>(2);
    private final List<SocketChannel> connecting = new ArrayList<>(1);
    private @Nullable Exception firstFailure;
    private boolean started;
    private boolean ended;

    TcpConnector(IoLoop loop, int port, Outcome outcome) {
        this.loop = loop;
        this.port = port;
        this.outcome = outcome;
    }

    /** Starts on some addresses at a time, unless it has started on others by then. */
    void offer(List<InetAddress> addresses, long time) {
        loop.at(time, new Start(addresses));
    }

    /** Ends it for want of addresses. */
    void abandon(Exception cause) {
        loop.at(0, () -> fail(cause));
    }

    synchronized void cancel() {
        ended = true;
        for (SocketChannel channel : connecting) {
            close(channel);
        }
        connecting.clear();
    }

    private void tryNext() {
        Attempt attempt = nextAttempt();
        if (attempt != null) {
            attempt.run();
        }
    }

    private synchronized @Nullable Attempt nextAttempt() {
        InetAddress address = ended ? null : untried.poll();
        if (address != null && !untried.isEmpty()) {
            loop.at(IoLoop.now() + HEAD_START_NANOS, this::tryNext);
        }
        return address == null ? null : new Attempt(address);
    }

    private void fail(Exception cause) {
        if (end(null)) {
            outcome.failed(cause);
        }
    }

    /** Closes every channel but the winner, and returns whether this is the first end. */
    private synchronized boolean end(@Nullable SocketChannel winner) {
        boolean first = !ended;
        connecting.remove(winner);
        cancel();
        return first;
    }

    /** Notes a failed attempt, and returns the cause to report if it was the last. */
    private synchronized @Nullable Exception drop(@Nullable SocketChannel channel, Exception cause) {
        if (channel != null) {
            connecting.remove(channel);
            close(channel);
        }
        firstFailure = firstFailure == null ? cause : firstFailure;
        return connecting.isEmpty() && untried.isEmpty() ? firstFailure : null;
    }

    private static SocketChannel newChannel() throws NoSocketException {
        try {
            return SocketChannel.open();
        } catch (IOException failure) {
            throw new NoSocketException(failure);
        }
    }

    private static void close(SocketChannel channel) {
        try {
            channel.close();
        } catch (IOException alreadyBroken) {
            // Nothing was sent on it.
        }
    }

    private final class Start implements Runnable {
        private final List<InetAddress> addresses;

        Start(List<InetAddress> addresses) {
            this.addresses = addresses;
        }

        @Override
        public void run() {
            synchronized (TcpConnector.this) {
                if (started) {
                    return;
                }
                started = true;
                untried.addAll(addresses);
            }
            tryNext();
        }
    }

    /** Runs once to begin, and again when the selector finds that it has ended. */
    private final class Attempt implements Runnable {
        private final InetAddress address;
        private @Nullable SocketChannel channel;

        Attempt(InetAddress address) {
            this.address = address;
        }

        @Override
        public void run() {
            SocketChannel connected;
            try {
                connected = advance();
            } catch (IOException | IllegalArgumentException | SecurityException failure) {
                Exception last = drop(channel, failure);
                if (last == null) {
                    tryNext();
                } else {
                    fail(last);
                }
                return;
            }
            if (connected != null) {
                handOver(connected);
            }
        }

        private @Nullable SocketChannel advance() throws IOException {
            synchronized (TcpConnector.this) {
                if (ended) {
                    return null;
                }
                SocketChannel open = channel;
                if (open == null) {
                    open = newChannel();
                    channel = open;
                    connecting.add(open);
                    open.configureBlocking(false);
                    open.setOption(StandardSocketOptions.TCP_NODELAY, true);
                    open.connect(new InetSocketAddress(address, port));
                    loop.register(open, SelectionKey.OP_CONNECT, this);
                }
                return open.finishConnect() ? open : null;
            }
        }

        private void handOver(SocketChannel connected) {
            try {
                if (!end(connected) || !outcome.connected(connected)) {
                    close(connected);
                }
            } catch (IOException failure) {
                close(connected);
                outcome.failed(failure);
            }
        }
    }
}
