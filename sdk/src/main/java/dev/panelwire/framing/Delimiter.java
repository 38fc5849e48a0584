package dev.panelwire.framing;

/** Marks where frames end in a stream, without regard to their parts. */
sealed interface Delimiter permits Lines, ByteStuffing {
    /** See {@link Framing#measure}. */
    int measure(byte[] buffer, int from, int to);

    /** See {@link Framing#skip}. */
    int skip(byte[] buffer, int from, int to);

    /** Returns what is sent for the bytes of a frame's parts. */
    byte[] toWire(byte[] parts);

    /** Returns the bytes of the parts, given what was measured as one frame. */
    byte[] fromWire(byte[] wire);
}
