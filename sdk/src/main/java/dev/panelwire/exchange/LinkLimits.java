package dev.panelwire.exchange;

/**
 * The settings of one link.
 *
 * @param gapNanos the pause after each frame, or {@link #GAP_OF_DIALECT}
 * @param memoryNanos how long after its time-out a reply is still reckoned with
 * @param idleNanos how long an unused connection stays open, or {@link Exchange#NEVER}
 * @param repeatGuard whether displays are taken to repeat replies before they are seen to
 */
public record LinkLimits(
        long gapNanos,
        int queueLimit,
        long queueTimeoutNanos,
        long connectTimeoutNanos,
        long memoryNanos,
        long idleNanos,
        boolean repeatGuard) {
    /** Stands for the gap that each frame's dialect asks for. */
    public static final long GAP_OF_DIALECT = -1;

    private static final int REPLY_ALLOWANCE_BYTES = 64;

    /** Returns how long after its time-out a reply is reckoned with. With no fence, a broadcast can only be waited out. */
    long memoryOf(OutgoingRequest request) {
        return request.isOneWay() && request.to.dialect().fences().isEmpty() ? 0 : memoryNanos;
    }

    /** Returns how long one attempt takes, unless the display is slow. */
    long attemptOf(OutgoingRequest request, Transport transport) {
        return request.to.retryPolicy().timeoutNanos()
                + transport.wireTime(request.bytes.length + REPLY_ALLOWANCE_BYTES)
                + gapAfter(request);
    }

    /** Returns how long the line stays quiet after a request, and after its reply. */
    long gapAfter(OutgoingRequest request) {
        return gapNanos == GAP_OF_DIALECT ? request.to.dialect().gap().toNanos() : gapNanos;
    }
}
