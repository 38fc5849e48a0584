package dev.panelwire.tests.protocol;

import dev.panelwire.Peer;
import java.nio.channels.Pipe;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One connection to which one display after another is plugged. A new link listens for a moment before it sends, which
 * adds up where a test needs thousands of fresh displays.
 */
final class Bench implements Peer {
    private volatile @Nullable Pipe controller;
    private volatile @Nullable Pipe display;

    /** Takes the place of the display before it, whose end the controller does not notice. */
    void plugIn(Peer next) {
        display = next.connect(pipeTo(() -> controller));
    }

    @Override
    public Pipe connect(Pipe replies) {
        controller = replies;
        return pipeTo(() -> display);
    }

    private static Pipe pipeTo(Supplier<@Nullable Pipe> end) {
        return new Pipe() {
            @Override
            public void write(byte[] bytes) {
                Objects.requireNonNull(end.get()).write(bytes);
            }

            @Override
            public void close() {}
        };
    }
}
