package dev.panelwire.reconcile;

/**
 * How a {@link Reconciler} goes about its work. Times are in nanoseconds.
 *
 * @param patience how long a display may take to show a change
 * @param busyAtFirst for how long the user says that the display may be busy, whatever the spec does
 * @param limit when all of it ends
 */
public record Policy(Mode mode, long patience, long busyAtFirst, long limit) {
    /** What is read and what is sent. */
    public enum Mode {
        /** Read each setting, and send nothing. */
        COMPARE,
        /** Read each, send those that differ, and read them back. */
        APPLY,
        /** Send each, and read it back. */
        SEND,
        /** Send each, and trust the acknowledgement. */
        SEND_ONLY
    }

    boolean readsFirst() {
        return mode == Mode.COMPARE || mode == Mode.APPLY;
    }

    boolean waitsForBoot() {
        return mode == Mode.APPLY || busyAtFirst > 0;
    }
}
