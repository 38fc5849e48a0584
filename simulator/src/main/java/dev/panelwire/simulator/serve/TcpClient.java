package dev.panelwire.simulator.serve;

import dev.panelwire.Peer;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One accepted connection. While replies are backed up it is not read, which bounds what it holds. */
final class TcpClient implements Peer.Pipe {
    private final SocketChannel channel;
    private final SelectionKey key;
    private final Deque<ByteBuffer> unsent = new ArrayDeque<>(0);
    private Peer.@Nullable Pipe requests;

    private TcpClient(SocketChannel channel, SelectionKey key) {
        this.channel = channel;
        this.key = key;
    }

    static void admit(SocketChannel channel, Selector selector, Peer peer) {
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
            TcpClient client = new TcpClient(channel, channel.register(selector, SelectionKey.OP_READ));
            client.key.attach(client);
            client.requests = peer.connect(client);
        } catch (IOException | IllegalStateException refused) {
            Daemons.closeQuietly(channel);
        }
    }

    /** Does what the socket is ready for, on the selector's thread. */
    void serve(ByteBuffer input) {
        try {
            if (key.isWritable()) {
                flush();
            } else if (channel.read(input.clear()) < 0) {
                end();
            } else {
                byte[] bytes = new byte[input.flip().remaining()];
                input.get(bytes);
                Objects.requireNonNull(requests).write(bytes);
            }
        } catch (IOException | CancelledKeyException lost) {
            end();
        } catch (RuntimeException failure) {
            end();
            Daemons.report(failure);
        }
    }

    @Override
    public synchronized void write(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            if (unsent.isEmpty()) {
                channel.write(buffer);
            }
            if (buffer.hasRemaining()) {
                unsent.add(buffer);
                key.interestOps(SelectionKey.OP_WRITE).selector().wakeup();
            }
        } catch (IOException | CancelledKeyException lost) {
            // The selector's thread meets the same loss when it next reads, and ends the connection.
        }
    }

    @Override
    public void close() {
        Daemons.closeQuietly(channel);
        // A registered socket is released only by the selector's next round.
        key.selector().wakeup();
    }

    private synchronized void flush() throws IOException {
        for (ByteBuffer next = unsent.peek(); next != null; next = unsent.peek()) {
            channel.write(next);
            if (next.hasRemaining()) {
                return;
            }
            unsent.remove();
        }
        key.interestOps(SelectionKey.OP_READ);
    }

    private void end() {
        Daemons.closeQuietly(channel);
        Objects.requireNonNull(requests).close();
    }
}
