package dev.panelwire.simulator;

/**
 * How a display treats its connections. Times are in nanoseconds, and {@link #NONE} where there is no such limit.
 *
 * @param slotRelease how long after its one connection ends it takes another
 * @param idleLimit how long a connection may be unused before it dies without a word
 */
record ConnectionLimits(long slotRelease, long idleLimit) {
    static final long NONE = -1;
}
