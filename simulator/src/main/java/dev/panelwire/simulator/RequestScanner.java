package dev.panelwire.simulator;

import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import dev.panelwire.simulator.display.Device;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the requests in one connection's bytes, and finds its way back after anything else. */
final class RequestScanner {
    /** Where the findings go. */
    interface Listener {
        void request(byte[] bytes);

        /** Bytes with a wrong checksum that are addressed to a display. */
        void damaged(byte[] bytes, Device device);

        void noise(byte[] bytes);
    }

    private static final byte[] NOTHING = {};
    // The start of a frame is forgotten after this, so that the rest of another cannot complete it.
    private static final long PATIENCE_NANOS = 500_000_000;

    private final Chain chain;
    private final Listener listener;
    private byte[] buffer = NOTHING;
    private long lastArrival;

    RequestScanner(Chain chain, Listener listener) {
        this.chain = chain;
        this.listener = listener;
    }

    void feed(byte[] bytes, long now) {
        if (buffer.length > 0 && now - lastArrival > PATIENCE_NANOS) {
            listener.noise(buffer);
            buffer = NOTHING;
        }
        lastArrival = now;
        int kept = buffer.length;
        buffer = Arrays.copyOf(buffer, kept + bytes.length);
        System.arraycopy(bytes, 0, buffer, kept, bytes.length);
        int used = scan();
        buffer = used == buffer.length ? NOTHING : Arrays.copyOfRange(buffer, used, buffer.length);
    }

    // Returns how many bytes are done with.
    private int scan() {
        int noiseFrom = 0;
        int at = 0;
        while (at < buffer.length) {
            int length = measure(at);
            if (length == Framing.NO_FRAME) {
                at += skip(at);
                continue;
            }
            byte[] whole = wholeAt(at, length);
            boolean valid = whole != null && chain.isFrame(whole);
            Device addressee = whole == null || valid ? null : chain.namedBy(whole);
            // A stray byte may look like a size, so a request that starts within its reach wins.
            if (!valid && ((whole != null && addressee == null) || hidesRequest(at, whole))) {
                at += skip(at);
                continue;
            }
            if (whole == null) {
                break;
            }
            passNoise(noiseFrom, at);
            if (addressee == null) {
                listener.request(whole);
            } else {
                listener.damaged(whole, addressee);
            }
            at += whole.length;
            noiseFrom = at;
        }
        passNoise(noiseFrom, at);
        return at;
    }

    private boolean hidesRequest(int at, byte @Nullable [] whole) {
        int end = whole == null ? buffer.length : at + whole.length;
        for (int later = at + skip(at); later < end; later += skip(later)) {
            byte[] candidate = wholeAt(later, measure(later));
            if (candidate != null && !chain.reachedBy(candidate).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private byte @Nullable [] wholeAt(int at, int length) {
        return length > 0 && at + length <= buffer.length ? Arrays.copyOfRange(buffer, at, at + length) : null;
    }

    private int measure(int at) {
        int length = Framing.NO_FRAME;
        for (Framing framing : chain.framings()) {
            length = Math.max(length, framing.measure(Direction.REQUEST, buffer, at, buffer.length));
        }
        return length;
    }

    private int skip(int at) {
        int step = buffer.length - at;
        for (Framing framing : chain.framings()) {
            step = Math.min(step, framing.skip(Direction.REQUEST, buffer, at, buffer.length));
        }
        return step;
    }

    private void passNoise(int from, int to) {
        if (from < to) {
            listener.noise(Arrays.copyOfRange(buffer, from, to));
        }
    }
}
