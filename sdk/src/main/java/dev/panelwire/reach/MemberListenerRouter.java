package dev.panelwire.reach;

import dev.panelwire.FrameListener;
import org.jspecify.annotations.Nullable;

/** Passes a shared link's traffic to the listener of the member whose turn it is. */
final class MemberListenerRouter implements FrameListener {
    private static final FrameListener NOBODY = new FrameListener() {};

    private volatile FrameListener current = NOBODY;

    void passTo(@Nullable FrameListener listener) {
        current = listener == null ? NOBODY : listener;
    }

    @Override
    public void sent(byte[] frame) {
        current.sent(frame);
    }

    @Override
    public void received(byte[] frame) {
        current.received(frame);
    }

    @Override
    public void discarded(byte[] bytes) {
        current.discarded(bytes);
    }
}
