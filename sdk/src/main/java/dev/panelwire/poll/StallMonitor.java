package dev.panelwire.poll;

/**
 * Notices when this process falls behind, as in a long garbage collection or on an overloaded computer. A time-out then
 * says nothing about a display. It ticks only while polls begin, and for as long as one may last.
 */
final class StallMonitor implements Runnable {
    private static final long TICK_NANOS = 100_000_000L;
    private static final long STALL_NANOS = 500_000_000L;
    private static final long POLL_NANOS = 10_000_000_000L;
    private static final long NEVER = Long.MAX_VALUE;

    private final Alarms alarms;
    private long tickAt = NEVER;
    private long neededUntil;
    private long stalledAt = -1;

    StallMonitor(Alarms alarms) {
        this.alarms = alarms;
    }

    /** Notes that a poll begins, and returns the time. */
    synchronized long begin() {
        long now = alarms.now();
        neededUntil = now + POLL_NANOS;
        if (tickAt == NEVER) {
            tickAt = now + TICK_NANOS;
            alarms.at(tickAt, this);
        }
        return now;
    }

    synchronized boolean hasStalledSince(long time) {
        return stalledAt >= time || (tickAt != NEVER && alarms.now() - tickAt > STALL_NANOS);
    }

    @Override
    public synchronized void run() {
        long now = alarms.now();
        stalledAt = now - tickAt > STALL_NANOS ? now : stalledAt;
        tickAt = now < neededUntil ? now + TICK_NANOS : NEVER;
        if (tickAt != NEVER) {
            alarms.at(tickAt, this);
        }
    }
}
