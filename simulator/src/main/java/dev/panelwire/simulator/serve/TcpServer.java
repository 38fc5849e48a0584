package dev.panelwire.simulator.serve;

import dev.panelwire.Peer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.concurrent.locks.LockSupport;

/** Serves a peer to any number of TCP connections on one thread. */
public final class TcpServer {
    private static final int BACKLOG = 4096;
    private static final long ACCEPT_PAUSE_NANOS = 10_000_000;

    private final Peer peer;
    private final Selector selector;
    private final ServerSocketChannel listener;
    private final InetSocketAddress address;
    private final ByteBuffer input = ByteBuffer.allocateDirect(4096);
    private final Thread thread = Daemons.create("tcp", this::run);
    private volatile boolean closed;

    private TcpServer(Peer peer, Selector selector, ServerSocketChannel listener) throws IOException {
        this.peer = peer;
        this.selector = selector;
        this.listener = listener;
        address = (InetSocketAddress) listener.getLocalAddress();
    }

    /** Starts to listen. */
    public static TcpServer start(Peer peer, InetSocketAddress address) throws IOException {
        Selector selector = Selector.open();
        ServerSocketChannel listener = null;
        try {
            boolean ipv4 = address.getAddress() instanceof Inet4Address;
            listener = ipv4 ? ServerSocketChannel.open(StandardProtocolFamily.INET) : ServerSocketChannel.open();
            listener.bind(address, BACKLOG).configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
            TcpServer server = new TcpServer(peer, selector, listener);
            server.thread.start();
            return server;
        } catch (IOException | RuntimeException failure) {
            if (listener != null) {
                Daemons.closeQuietly(listener);
            }
            Daemons.closeQuietly(selector);
            throw failure;
        }
    }

    /** Returns where it listens. */
    public InetSocketAddress address() {
        return address;
    }

    /** Closes every socket and ends the thread. */
    public void close() {
        closed = true;
        selector.wakeup();
        Daemons.awaitEnd(thread);
    }

    private void run() {
        try {
            while (!closed) {
                selector.select(this::serve);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            selector.keys().forEach(key -> Daemons.closeQuietly(key.channel()));
            Daemons.closeQuietly(selector);
        }
    }

    private void serve(SelectionKey key) {
        if (key.attachment() instanceof TcpClient client) {
            client.serve(input);
            return;
        }
        try {
            for (SocketChannel channel = listener.accept(); channel != null; channel = listener.accept()) {
                TcpClient.admit(channel, selector, peer);
            }
        } catch (IOException outOfDescriptors) {
            // The connection stays in the backlog, and trying again at once would spin.
            LockSupport.parkNanos(ACCEPT_PAUSE_NANOS);
        }
    }
}
