package dev.panelwire;

import dev.panelwire.exchange.Transport;
import dev.panelwire.transport.CallbackQueue;
import dev.panelwire.transport.IoLoop;

/** Passes a link's traffic to its listener, without making the link wait. */
final class FrameDispatcher {
    private static final int MOST_EVENTS = 10_000;
    private static final long CATCH_UP_NANOS = 250_000_000L;

    private final FrameListener listener;
    private final CallbackQueue callbacks;

    FrameDispatcher(FrameListener listener, IoLoop loop) {
        this.listener = listener;
        callbacks = new CallbackQueue(loop);
    }

    void show(Transport.Traffic traffic, byte[] bytes) {
        if (callbacks.size() < MOST_EVENTS) {
            callbacks.post(() -> {
                switch (traffic) {
                    case SENT -> listener.sent(bytes.clone());
                    case RECEIVED -> listener.received(bytes.clone());
                    case DISCARDED -> listener.discarded(bytes.clone());
                }
            });
        }
    }

    void catchUp() {
        callbacks.await(CATCH_UP_NANOS);
    }

    void finish() {
        callbacks.finish();
    }
}
