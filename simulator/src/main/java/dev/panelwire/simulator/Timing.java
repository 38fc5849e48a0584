package dev.panelwire.simulator;

/**
 * How long things take on a line, in nanoseconds.
 *
 * @param processing how long each request keeps the displays from the next
 * @param baud the rate that the line is paced at, or 0
 */
record Timing(long replyDelay, long processing, long lateness, int baud) {
    // A start bit, eight data bits and a stop bit.
    private static final long BITS_PER_BYTE = 10;

    long onWire(int bytes) {
        return baud == 0 ? 0 : bytes * BITS_PER_BYTE * 1_000_000_000L / baud;
    }
}
