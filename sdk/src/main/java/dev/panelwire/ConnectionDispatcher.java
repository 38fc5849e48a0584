package dev.panelwire;

import dev.panelwire.error.LinkLostException;
import dev.panelwire.transport.CallbackQueue;
import dev.panelwire.transport.IoLoop;
import org.jspecify.annotations.Nullable;

/** Passes the changes of a link's connection to its listener, without making the link wait. */
final class ConnectionDispatcher {
    private static final int MOST_EVENTS = 1_000;

    private enum State {
        UNUSED,
        CONNECTED,
        LOST
    }

    private final Link link;
    private final ConnectionListener listener;
    private @Nullable CallbackQueue callbacks;
    private State state = State.UNUSED;

    /** The event that found the queue full. The next one undoes it, so a listener that is behind misses pairs. */
    private @Nullable Runnable overflow;

    ConnectionDispatcher(Link link, ConnectionListener listener) {
        this.link = link;
        this.listener = listener;
    }

    synchronized void connected(IoLoop loop) {
        if (state != State.CONNECTED) {
            state = State.CONNECTED;
            post(() -> listener.connected(link), loop);
        }
    }

    synchronized void lost(String problem, @Nullable Throwable cause, IoLoop loop) {
        if (state != State.LOST) {
            state = State.LOST;
            LinkLostException loss = new LinkLostException(problem, cause, false);
            post(() -> listener.lost(link, loss), loop);
        }
    }

    private void post(Runnable event, IoLoop loop) {
        if (callbacks == null) {
            callbacks = new CallbackQueue(loop);
        }
        if (overflow != null) {
            overflow = null;
        } else if (callbacks.size() >= MOST_EVENTS) {
            overflow = event;
        } else {
            callbacks.post(() -> {
                postOverflow(loop);
                event.run();
            });
        }
    }

    private synchronized void postOverflow(IoLoop loop) {
        Runnable event = overflow;
        overflow = null;
        if (event != null) {
            post(event, loop);
        }
    }
}
