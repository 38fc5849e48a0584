package dev.panelwire.exchange;

import static dev.panelwire.exchange.FakeClock.MILLI;

/**
 * What the displays and the line of one schedule always do, where a {@link Fault} strikes by chance. A time of -1
 * means that they lack the habit.
 *
 * @param pace how long each request takes
 * @param oneAtATime whether a request waits for the one before it, as in a slow display and not on a long line
 * @param silentUntil until when they answer nothing, as before they boot
 * @param repeatLag how long after a reply its copy comes, whatever was said meanwhile
 * @param staleFirst whether a reply left over from another connection comes just ahead of a connection's first
 * @param slotRelease how long after a connection ends the next is turned away
 * @param idleLimit after how long an unused connection dies without a word
 * @param deadId the display that never answers
 */
record Habits(
        long pace,
        boolean oneAtATime,
        Refusing refusing,
        long silentUntil,
        long repeatLag,
        boolean repeatsOnlySets,
        boolean ackOnAccept,
        boolean staleFirst,
        long slotRelease,
        boolean acceptsWhenBusy,
        long idleLimit,
        int deadId) {
    static final long NONE = -1;
    static final Habits PLAIN =
            new Habits(0, true, Refusing.NOTHING, NONE, NONE, false, false, false, NONE, false, NONE, (int) NONE);

    /** Which requests are refused. */
    enum Refusing {
        NOTHING,
        MOST_GETS,
        EVERYTHING
    }

    /**
     * Draws each habit for about a quarter of the schedules. Among faults there is no stale first reply and no copy out
     * of order: with the true reply lost or late, nothing could tell either from an answer.
     */
    static Habits draw(Dice dice, boolean amongFaults, boolean hasRefusals, int displays) {
        long idleLimit = sometimes(dice, 5200 * MILLI + dice.millisBelow(3000));
        // On a connection that has worked, two time-outs in a row are taken for its death.
        long pace = sometimes(dice, 50 * MILLI + dice.millisBelow(displays == 1 && idleLimit == NONE ? 2700 : 1800));
        boolean quick = pace < 300 * MILLI;
        return new Habits(
                Math.max(pace, 0),
                dice.below(3) > 0,
                hasRefusals ? Refusing.values()[Math.max(0, dice.below(5) - 2)] : Refusing.NOTHING,
                quick ? sometimes(dice, dice.millisBelow(8000)) : NONE,
                amongFaults ? NONE : sometimes(dice, dice.millisBelow(45)),
                dice.below(2) == 0,
                dice.below(4) == 0,
                !amongFaults && dice.below(4) == 0,
                sometimes(dice, dice.millisBelow(600)),
                dice.below(2) == 0,
                idleLimit,
                displays > 1 && dice.below(3) == 0 ? 2 : (int) NONE);
    }

    /** Returns whether a link has no reason to send anything but each request, once. */
    boolean areHealthy() {
        return pace < 700 * MILLI
                && silentUntil == NONE
                && repeatLag == NONE
                && !ackOnAccept
                && !staleFirst
                && (slotRelease == NONE || !acceptsWhenBusy)
                && idleLimit == NONE
                && deadId == NONE;
    }

    private static long sometimes(Dice dice, long time) {
        return dice.below(4) == 0 ? time : NONE;
    }
}
