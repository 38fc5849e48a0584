package dev.panelwire;

import dev.panelwire.transport.CallbackQueue;
import dev.panelwire.transport.Connection;
import dev.panelwire.transport.Connections;
import dev.panelwire.transport.IoLoop;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A connection to a {@link Peer}, whose code runs as callbacks. */
final class PeerConnection implements Connection {
    private final Peer peer;
    private final CallbackQueue callbacks;
    private final Events events;
    private Peer.@Nullable Pipe requests;

    private PeerConnection(Peer peer, CallbackQueue callbacks, Events events) {
        this.peer = peer;
        this.callbacks = callbacks;
        this.events = events;
    }

    /** Returns the connections to a peer. They share a queue, so that it is called one call at a time. */
    static Connections allTo(Peer peer, String name, IoLoop loop) {
        CallbackQueue callbacks = new CallbackQueue(loop);
        return new Connections(name, events -> new PeerConnection(peer, callbacks, events));
    }

    @Override
    public void open() {
        post(() -> {
            requests = Objects.requireNonNull(peer.connect(new Replies()), "it returned no pipe");
            events.opened(this);
        });
    }

    @Override
    public boolean write(byte[] bytes) {
        post(() -> {
            Objects.requireNonNull(requests).write(bytes.clone());
            events.written(this);
        });
        return false;
    }

    @Override
    public void close() {
        post(() -> {
            if (requests != null) {
                requests.close();
            }
        });
    }

    private void post(Runnable task) {
        callbacks.post(() -> {
            try {
                task.run();
            } catch (RuntimeException failure) {
                events.lost(this, "The connection to the peer failed: " + failure + ".", failure);
            }
        });
    }

    // Replies go through the queue too, so that none overtakes the opening or the end of the write that caused it.
    private final class Replies implements Peer.Pipe {
        @Override
        public void write(byte[] bytes) {
            byte[] copy = bytes.clone();
            post(() -> events.received(PeerConnection.this, copy, copy.length));
        }

        @Override
        public void close() {
            post(() -> events.lost(PeerConnection.this, "The connection was closed by the peer.", null));
        }
    }
}
