package dev.panelwire.framing;

/** Which way a frame travels. */
public enum Direction {
    /** From the controller to a display. */
    REQUEST,
    /** From a display to the controller. */
    REPLY
}
