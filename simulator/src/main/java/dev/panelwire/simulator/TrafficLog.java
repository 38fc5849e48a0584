package dev.panelwire.simulator;

import dev.panelwire.FrameListener;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers the latest frames that arrived, and shows all traffic to the user's listener. */
final class TrafficLog {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Arrival(byte[] bytes, @Nullable Frame request) {}

    private static final int MOST_REMEMBERED = 10_000;

    private final Interpreter interpreter;
    private final FrameListener listener;
    private final Deque<Arrival> arrivals = new ArrayDeque<>();

    TrafficLog(Interpreter interpreter, FrameListener listener) {
        this.interpreter = interpreter;
        this.listener = listener;
    }

    /** Notes a frame, with its content if it reached a display. */
    void received(byte[] bytes, @Nullable Frame request) {
        if (arrivals.size() == MOST_REMEMBERED) {
            arrivals.remove();
        }
        arrivals.add(new Arrival(bytes, request));
        listener.received(bytes.clone());
    }

    void sent(byte[] bytes) {
        listener.sent(bytes.clone());
    }

    void discarded(byte[] bytes) {
        listener.discarded(bytes);
    }

    List<String> frames() {
        return arrivals.stream().map(arrival -> Hex.format(arrival.bytes())).toList();
    }

    List<Meaning> requests() {
        return arrivals.stream()
                .flatMap(arrival -> meaningOf(arrival.request()).stream())
                .toList();
    }

    void clear() {
        arrivals.clear();
    }

    private Optional<Meaning> meaningOf(@Nullable Frame request) {
        try {
            return Optional.ofNullable(request).map(frame -> interpreter.decode(Direction.REQUEST, frame));
        } catch (MalformedFrameException meaningless) {
            return Optional.empty();
        }
    }
}
