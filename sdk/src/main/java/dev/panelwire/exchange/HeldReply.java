package dev.panelwire.exchange;

/**
 * A reply that is not yet acted on, because it may be a stale one with the true one just behind it. Every reply is held
 * until the bytes that came with it are read, and some for a short listen.
 */
final class HeldReply {
    private final long listen;
    private final long latestEnd;
    private final boolean timed;
    private Reply reply;
    private boolean possibleCopy;
    private long arrivedAt;
    private long until;
    private boolean contested;
    private boolean repeated;

    HeldReply(Reply reply, boolean possibleCopy, long listen, long longest, long earliest, long now) {
        timed = earliest == now;
        this.reply = reply;
        this.listen = listen;
        this.possibleCopy = possibleCopy;
        arrivedAt = now;
        until = now + listen;
        latestEnd = now + Math.max(listen, longest);
    }

    Reply reply() {
        return reply;
    }

    /** Returns whether it came so soon after its like that it must end no entry. */
    boolean isPossibleCopy() {
        return possibleCopy;
    }

    /** Returns when it, or the last reply that contested it, arrived. */
    long arrivedAt() {
        return arrivedAt;
    }

    /** Returns whether its time of arrival is known, which noise around it can blur. */
    boolean isTimed() {
        return timed;
    }

    long until() {
        return until;
    }

    /** Returns whether another reply was dropped in its favour. */
    boolean isContested() {
        return contested;
    }

    /** Returns whether what looks like a copy came with it. */
    boolean isRepeated() {
        return repeated;
    }

    /** Listens on, since bytes have arrived that may begin another reply. */
    void prolong(long now) {
        until = Math.min(now + listen, latestEnd);
    }

    /** Settles which of two replies for one entry stays. */
    void contest(Reply winner, boolean winnerMayBeCopy, boolean looksRepeated, long now) {
        possibleCopy = winner.sameAs(reply) ? possibleCopy : winnerMayBeCopy;
        reply = winner;
        arrivedAt = now;
        contested = true;
        repeated |= looksRepeated;
    }
}
