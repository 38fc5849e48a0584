package dev.panelwire.transport;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A non-blocking socket. Whoever sends writes to it directly where that is allowed, and the shared loop does the rest. */
final class TcpConnection implements Connection, Runnable {
    private static final long BEFORE_NEXT_CONNECTION = -1;

    private final Target target;
    private final HostAddresses addresses;
    private final IoLoop loop;
    private final Events events;
    private final Deque<ByteBuffer> unsent = new ArrayDeque<>(1);
    private final CountDownLatch released = new CountDownLatch(1);
    private @Nullable SocketChannel channel;
    private @Nullable SelectionKey key;
    private volatile @Nullable TcpConnector connector;
    private volatile boolean closed;

    /** Creates a connection that is not yet open. */
    TcpConnection(Target target, HostAddresses addresses, IoLoop loop, Events events) {
        this.addresses = addresses;
        this.target = target;
        this.loop = loop;
        this.events = events;
    }

    @Override
    public void open() {
        TcpConnector started = new TcpConnector(loop, target.number(), new Opening());
        connector = started;
        addresses.find(loop, started);
    }

    @Override
    public synchronized boolean write(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        if (!loop.mayUseSockets()) {
            unsent.add(buffer);
            loop.at(0, this::flush);
            return false;
        }
        try {
            if (unsent.isEmpty() && Objects.requireNonNull(channel).write(buffer) == bytes.length) {
                return true;
            }
            unsent.add(buffer);
            watch(SelectionKey.OP_READ | SelectionKey.OP_WRITE);
        } catch (IOException broken) {
            loop.at(0, () -> broke(broken));
        }
        return false;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (loop.mayUseSockets()) {
            closeSocket();
        } else {
            loop.at(BEFORE_NEXT_CONNECTION, this::closeSocket);
        }
    }

    @Override
    public void awaitClosed() {
        if (closed && released.getCount() > 0) {
            loop.beforeBlocking();
            try {
                released.await(1, TimeUnit.SECONDS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized void closeSocket() {
        TcpConnector connecting = connector;
        if (connecting != null && channel == null) {
            connecting.cancel();
        }
        try (SocketChannel open = channel) {
            if (open != null && open.isOpen() && !unsent.isEmpty()) {
                // A request that has been given up must not arrive much later.
                open.setOption(StandardSocketOptions.SO_LINGER, 0);
            }
        } catch (IOException alreadyBroken) {
            unsent.clear();
        }
        released.countDown();
        loop.wake();
    }

    /** Does what the selector found possible. */
    @Override
    public void run() {
        flush();
        try {
            read();
        } catch (IOException broken) {
            broke(broken);
        }
    }

    private void flush() {
        try {
            while (flushOne()) {
                events.written(this);
            }
        } catch (IOException broken) {
            broke(broken);
        }
    }

    // Android has clear and flip only as methods of Buffer.
    private void read() throws IOException {
        ByteBuffer buffer = loop.readBuffer;
        ((Buffer) buffer).clear();
        int count = Objects.requireNonNull(channel).read(buffer);
        if (count > 0) {
            ((Buffer) buffer).flip();
            buffer.get(loop.readBytes, 0, count);
            events.received(this, loop.readBytes, count);
        } else if (count < 0) {
            events.lost(this, "The connection to " + target + " was closed by the other end.", null);
        }
    }

    private synchronized boolean flushOne() throws IOException {
        ByteBuffer first = unsent.peek();
        if (first == null || closed) {
            return false;
        }
        Objects.requireNonNull(channel).write(first);
        if (first.hasRemaining()) {
            watch(SelectionKey.OP_READ | SelectionKey.OP_WRITE);
            return false;
        }
        unsent.remove();
        if (unsent.isEmpty()) {
            watch(SelectionKey.OP_READ);
        }
        return true;
    }

    /** Takes over a channel that has connected, and returns whether it is still wanted. */
    private synchronized boolean adopt(SocketChannel opened) throws IOException {
        if (!closed) {
            connector = null;
            key = loop.register(opened, SelectionKey.OP_READ, this);
            channel = opened;
        }
        return !closed;
    }

    private void watch(int operations) {
        Objects.requireNonNull(key).interestOps(operations);
        loop.wake();
    }

    private void broke(IOException cause) {
        events.lost(this, "The connection to " + target + " broke: " + reasonOf(cause) + ".", cause);
    }

    private static String reasonOf(Exception cause) {
        return cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
    }

    private final class Opening implements TcpConnector.Outcome {
        @Override
        public boolean connected(SocketChannel opened) throws IOException {
            boolean wanted = adopt(opened);
            if (wanted) {
                events.opened(TcpConnection.this);
            }
            return wanted;
        }

        @Override
        public void failed(Exception cause) {
            String problem = cause instanceof UnknownHostException
                    ? "the host name is unknown. Check its spelling, or use the IP address."
                    : reasonOf(cause)
                            + ". Check the address and the port, and that the display has network control turned on.";
            events.lost(TcpConnection.this, "Cannot connect to " + target + ": " + problem, cause);
        }
    }
}
