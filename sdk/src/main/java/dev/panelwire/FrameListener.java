package dev.panelwire;

/**
 * Sees the traffic of a link, in order and one call at a time, on the SDK's threads. A blocking call gives it a
 * quarter of a second to catch up before returning, and closing the link gives it 10 s. A
 * listener that falls 10,000 events behind misses some.
 */
public interface FrameListener {
    /** A frame was sent: a request, a retry, or a get that clears the line. */
    default void sent(byte[] frame) {}

    /** A well-formed frame arrived, whether or not it answers anything. */
    default void received(byte[] frame) {}

    /** Bytes arrived that are no part of a well-formed frame. */
    default void discarded(byte[] bytes) {}
}
