package dev.panelwire.framing;

/** The built-in framings. */
public final class Framings {
    /** Size, id, group, code, data and an XOR checksum. */
    public static final Framing SICP = new SicpFraming(true);

    /** SICP as it was before the group byte. */
    public static final Framing SICP_NO_GROUP = new SicpFraming(false);

    /** Requests that start with A6 and replies that start with 21. */
    public static final Framing A6 = new A6Framing();

    /** Frames between STX and ETX, with a checksum in replies alone. */
    public static final Framing PLANAR = new PlanarFraming();

    private Framings() {}
}
