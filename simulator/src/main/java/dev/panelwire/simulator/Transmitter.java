package dev.panelwire.simulator;

import dev.panelwire.Peer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Sends one connection's bytes in order, each when it is due and the paced line has had time to carry it. */
final class Transmitter {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Piece(long due, byte[] bytes) {}

    private static final int MOST_WAITING = 4096;

    private final Peer.Pipe controller;
    private final Timing timing;
    private final Timer timer;
    private final Deque<Piece> waiting = new ArrayDeque<>(0);
    private long freeAt = System.nanoTime();
    private boolean closed;

    Transmitter(Peer.Pipe controller, Timing timing, Timer timer) {
        this.controller = controller;
        this.timing = timing;
        this.timer = timer;
    }

    /** Sends bytes that start no earlier than a time, and leave the line quiet for a while after them. */
    void send(byte[] bytes, long notBefore, long pause) {
        // A controller that floods a slow line loses replies, as it would on a real one.
        if (closed || waiting.size() == MOST_WAITING) {
            return;
        }
        long due = (notBefore - freeAt > 0 ? notBefore : freeAt) + timing.onWire(bytes.length);
        freeAt = due + pause;
        if (waiting.isEmpty() && due - System.nanoTime() <= 0) {
            controller.write(bytes);
            return;
        }
        waiting.add(new Piece(due, bytes));
        if (waiting.size() == 1) {
            timer.at(due, this::sendNext);
        }
    }

    void close() {
        closed = true;
        waiting.clear();
    }

    private void sendNext() {
        Piece piece = waiting.poll();
        if (piece != null) {
            if (!waiting.isEmpty()) {
                timer.at(waiting.element().due(), this::sendNext);
            }
            controller.write(piece.bytes());
        }
    }
}
