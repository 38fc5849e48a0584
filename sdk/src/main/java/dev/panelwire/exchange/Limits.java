package dev.panelwire.exchange;

/**
 * The settings of one link.
 *
 * @param memoryNanos how long after its time-out a reply is still reckoned with
 * @param idleNanos how long an unused connection stays open, or {@link Exchange#NEVER}
 * @param repeatGuard whether displays are taken to repeat replies before they are seen to
 */
public record Limits(
        long gapNanos,
        int queueLimit,
        long queueTimeoutNanos,
        long connectTimeoutNanos,
        long memoryNanos,
        long idleNanos,
        boolean repeatGuard) {}
