package dev.panelwire.exchange;

import dev.panelwire.framing.Frame;
import org.jspecify.annotations.Nullable;

/** What an {@link Exchange} acts on. No method blocks or calls back into the exchange. */
public interface Transport {
    /** What some bytes were to the exchange. */
    enum Traffic {
        /** A request. */
        SENT,
        /** A well-formed frame. */
        RECEIVED,
        /** No part of any frame. */
        DISCARDED
    }

    /** Starts to connect. The outcome is passed to {@link Exchange#connected} or {@link Exchange#lost}. */
    void connect();

    /** Returns true if the bytes are on their way. Otherwise {@link Exchange#written} follows when they are. */
    boolean write(byte[] bytes);

    /** Drops the connection, with any bytes not yet sent. No more is heard of it. */
    void disconnect();

    /** Tells whoever listens that the connection broke or could not be made. One that is given up is not lost. */
    default void reportLoss(String problem, @Nullable Throwable cause) {}

    /** Passes on a notice, in the dialect of the last call. */
    default void notice(Destination spoken, Frame notice) {}

    /** Returns the baud rate, or 0 if the line has none. */
    int baud();

    /** Returns the nanoseconds that some bytes take at that rate, with a start and a stop bit each. */
    default long wireTime(int bytes) {
        return baud() == 0 ? 0 : bytes * 10L * 1_000_000_000L / baud();
    }

    /** Returns whether it is a serial port, which cannot die unnoticed as a connection can. */
    boolean isSerial();

    /** Returns the target, for messages. */
    String name();

    /** Shows bytes to whoever listens. They must not be changed. */
    void observe(Traffic traffic, byte[] bytes);
}
