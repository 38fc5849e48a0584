package dev.panelwire.simulator.serve;

import dev.panelwire.Peer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Serves a peer on a pair of blocking streams. A cable has no connection to lose, so it connects again at once. */
public final class StreamServer {
    private static final int MOST_UNSENT = 4096;

    private final Peer peer;
    private final InputStream in;
    private final OutputStream out;
    // Writing has its own thread, so that a stream that nobody reads stalls no other connection.
    private final BlockingQueue<byte[]> unsent = new LinkedBlockingQueue<>(MOST_UNSENT);
    private final Thread reader = Daemons.create("reader", this::read);
    private final Thread writer = Daemons.create("writer", this::write);
    private Peer.@Nullable Pipe requests;
    private volatile boolean connected;

    private StreamServer(Peer peer, InputStream in, OutputStream out) {
        this.peer = peer;
        this.in = in;
        this.out = out;
    }

    /** Starts to serve. */
    public static StreamServer start(Peer peer, InputStream in, OutputStream out) {
        StreamServer server = new StreamServer(peer, in, out);
        server.reader.start();
        server.writer.start();
        return server;
    }

    /** Closes the streams and ends the threads. */
    public void close() {
        reader.interrupt();
        writer.interrupt();
        Daemons.closeQuietly(in);
        Daemons.closeQuietly(out);
        Daemons.awaitEnd(reader);
        Daemons.awaitEnd(writer);
    }

    private void read() {
        byte[] buffer = new byte[1024];
        try {
            for (int count = in.read(buffer); count >= 0 && !reader.isInterrupted(); count = in.read(buffer)) {
                pass(Arrays.copyOf(buffer, count));
            }
        } catch (IOException closed) {
            // No more requests can come. Replies that are still due are written.
        }
    }

    private void pass(byte[] bytes) {
        if (!connected) {
            connected = true;
            try {
                requests = peer.connect(new Replies());
            } catch (IllegalStateException refused) {
                connected = false;
                return;
            }
        }
        Objects.requireNonNull(requests).write(bytes);
    }

    private void write() {
        try {
            while (true) {
                out.write(unsent.take());
                out.flush();
            }
        } catch (IOException | InterruptedException closed) {
            // Nothing more can be written.
        }
    }

    private final class Replies implements Peer.Pipe {
        @Override
        public void write(byte[] bytes) {
            // When it is full the reply is lost, as on a real line that is overrun.
            unsent.offer(bytes);
        }

        @Override
        public void close() {
            connected = false;
        }
    }
}
