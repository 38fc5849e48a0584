package dev.panelwire.simulator;

import dev.panelwire.Peer;
import dev.panelwire.value.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A controller in memory that writes hex and sees exactly the bytes that come back. */
final class Probe implements Peer.Pipe {
    private final BlockingQueue<byte[]> pieces = new LinkedBlockingQueue<>();
    private final Peer.Pipe requests;
    private volatile boolean closed;

    Probe(Simulator simulator) {
        requests = simulator.connect(this);
    }

    /** Returns what comes back at once, which is everything unless a delay is set. */
    String send(String hex) {
        write(requests, hex);
        List<byte[]> arrived = new ArrayList<>();
        pieces.drainTo(arrived);
        return arrived.stream().map(Hex::format).collect(Collectors.joining(" "));
    }

    void post(String hex) {
        write(requests, hex);
    }

    String awaitPiece() throws InterruptedException {
        return Hex.format(Objects.requireNonNull(pieces.poll(20, TimeUnit.SECONDS), "nothing came"));
    }

    boolean isClosed() {
        return closed;
    }

    @Override
    public void write(byte[] bytes) {
        pieces.add(bytes);
    }

    @Override
    public void close() {
        closed = true;
    }

    private static void write(Peer.Pipe pipe, String hex) {
        pipe.write(Hex.parse(hex));
    }
}
