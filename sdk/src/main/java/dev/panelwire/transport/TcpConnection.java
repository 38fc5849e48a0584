package dev.panelwire.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A non-blocking socket. Whoever sends writes to it directly, and the shared loop does the rest. */
public final class TcpConnection implements Connection {
    private final Target target;
    private final IoLoop loop;
    private final Events events;
    private final Deque<ByteBuffer> unsent = new ArrayDeque<>(1);
    private @Nullable SocketChannel channel;
    private @Nullable SelectionKey key;
    private volatile boolean connected;
    private volatile boolean closed;

    /** Creates a connection that is not yet open. */
    public TcpConnection(Target target, IoLoop loop, Events events) {
        this.target = target;
        this.loop = loop;
        this.events = events;
    }

    @Override
    public void open() {
        if (target.isLiteral()) {
            loop.at(0, new Opening());
        } else {
            loop.lookUp(new Opening());
        }
    }

    @Override
    public synchronized boolean write(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            if (unsent.isEmpty() && Objects.requireNonNull(channel).write(buffer) == bytes.length) {
                return true;
            }
            unsent.add(buffer);
            watch(SelectionKey.OP_READ | SelectionKey.OP_WRITE);
        } catch (IOException broken) {
            loop.at(0, () -> fail(broken));
        }
        return false;
    }

    @Override
    public synchronized void close() {
        closed = true;
        try (SocketChannel open = channel) {
            if (open != null && open.isOpen() && !unsent.isEmpty()) {
                // A request that has been given up must not arrive much later.
                open.setOption(StandardSocketOptions.SO_LINGER, 0);
            }
        } catch (IOException alreadyBroken) {
            unsent.clear();
        }
        loop.wake();
    }

    /** Does what the selector found possible. */
    void ready() {
        try {
            if (connected) {
                while (flushOne()) {
                    events.written(this);
                }
                read();
            } else if (finishConnecting()) {
                events.opened(this);
            }
        } catch (IOException broken) {
            fail(broken);
        }
    }

    private void read() throws IOException {
        ByteBuffer buffer = loop.readBuffer.clear();
        int count = Objects.requireNonNull(channel).read(buffer);
        if (count > 0) {
            buffer.flip().get(loop.readBytes, 0, count);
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
            return false;
        }
        unsent.remove();
        if (unsent.isEmpty()) {
            watch(SelectionKey.OP_READ);
        }
        return true;
    }

    private synchronized boolean connect(InetAddress address) throws IOException {
        if (closed) {
            return false;
        }
        SocketChannel opened = SocketChannel.open();
        channel = opened;
        opened.configureBlocking(false);
        opened.setOption(StandardSocketOptions.TCP_NODELAY, true);
        key = loop.register(opened, this);
        opened.connect(new InetSocketAddress(address, target.number()));
        return finishConnecting();
    }

    private synchronized boolean finishConnecting() throws IOException {
        if (closed) {
            return false;
        }
        connected = Objects.requireNonNull(channel).finishConnect();
        watch(connected ? SelectionKey.OP_READ : SelectionKey.OP_CONNECT);
        return connected;
    }

    private void watch(int operations) {
        Objects.requireNonNull(key).interestOps(operations);
        loop.wake();
    }

    private void fail(Exception cause) {
        String reason = cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
        String problem;
        if (cause instanceof UnknownHostException) {
            problem = "Cannot connect to " + target
                    + ": the host name is unknown. Check its spelling, or use the IP address.";
        } else if (connected) {
            problem = "The connection to " + target + " broke: " + reason + ".";
        } else {
            problem = "Cannot connect to " + target + ": " + reason
                    + ". Check the address and the port, and that the display has network control turned on.";
        }
        events.lost(this, problem, cause);
    }

    /** Finds the address, which may block unless it is a literal, and connects from the loop's thread. */
    private final class Opening implements Runnable {
        private @Nullable InetAddress address;

        @Override
        public void run() {
            try {
                if (address == null && !closed) {
                    address = InetAddress.getByName(target.name());
                    loop.at(0, this);
                } else if (address != null && connect(address)) {
                    events.opened(TcpConnection.this);
                }
            } catch (IOException | IllegalArgumentException | SecurityException failure) {
                fail(failure);
            }
        }
    }
}
