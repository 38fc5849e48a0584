package dev.panelwire.survey;

import dev.panelwire.FrameListener;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps the replies to one get at a time as they were on the wire, with the time that each took. */
final class ReplyRecorder implements FrameListener {
    // A listener runs on a thread of its own, which a busy machine can leave behind the call.
    private static final long CATCH_UP_NANOS = 10_000_000_000L;
    private static final int MOST_KEPT = 256;

    /** A reply, and how long after the latest sending of the request it came. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Arrival(byte[] bytes, Frame frame, Duration time) {}

    private final FrameListener next;
    private final Deque<Arrival> arrivals = new ArrayDeque<>();
    private byte[] request = {};
    private @Nullable Framing framing;
    private @Nullable Long sentAt;

    ReplyRecorder(FrameListener next) {
        this.next = next;
    }

    synchronized void expect(byte[] request, Framing framing) {
        this.request = request;
        this.framing = framing;
        sentAt = null;
        arrivals.clear();
    }

    /** Returns the last reply that passes a test. The call has seen one, so it is on its way if not yet here. */
    synchronized Optional<Arrival> last(Predicate<Frame> wanted) {
        long end = System.nanoTime() + CATCH_UP_NANOS;
        while (true) {
            Optional<Arrival> found = lastSoFar(wanted);
            long left = end - System.nanoTime();
            if (found.isPresent() || left <= 0) {
                return found;
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return found;
            }
        }
    }

    /** Does what {@link #last} does, without waiting. */
    synchronized Optional<Arrival> lastSoFar(Predicate<Frame> wanted) {
        return arrivals.stream().filter(arrival -> wanted.test(arrival.frame())).reduce((earlier, later) -> later);
    }

    @Override
    public void sent(byte[] frame) {
        synchronized (this) {
            if (Arrays.equals(frame, request)) {
                sentAt = System.nanoTime();
            }
        }
        next.sent(frame);
    }

    @Override
    public void received(byte[] frame) {
        keep(frame.clone());
        next.received(frame);
    }

    @Override
    public void discarded(byte[] bytes) {
        next.discarded(bytes);
    }

    private synchronized void keep(byte[] bytes) {
        if (framing == null || sentAt == null) {
            return;
        }
        Duration time = Duration.ofMillis(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - sentAt));
        try {
            arrivals.add(new Arrival(bytes, framing.decode(Direction.REPLY, bytes), time));
        } catch (MalformedFrameException ofAnotherFraming) {
            return;
        }
        if (arrivals.size() > MOST_KEPT) {
            arrivals.remove();
        }
        notifyAll();
    }
}
