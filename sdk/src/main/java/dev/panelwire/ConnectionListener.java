package dev.panelwire;

import dev.panelwire.error.LinkLostException;

/**
 * Is told when a link connects and when it is lost. The two alternate, in order and one call at a time, on the SDK's
 * threads. It may block, and may use the link.
 *
 * <p>A link connects only when it is used, and a connection says nothing about the displays behind it. To learn that a
 * display has gone dark, watch it.
 */
public interface ConnectionListener {
    /** The link has connected, for the first time or after a loss. */
    default void connected(Link link) {}

    /**
     * The connection broke, was closed by the other end, or could not be made. A connection that the link gives up
     * itself, as when it is idle or closed, is not lost.
     */
    default void lost(Link link, LinkLostException cause) {}
}
