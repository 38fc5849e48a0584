package dev.panelwire.exchange;

import dev.panelwire.descriptor.Dialect;

/** Tracks whether the line is connected and can be trusted, and spaces out attempts to connect it. */
final class Dialer {
    static final long LONGEST_LOGIN = 15_000_000_000L;

    private static final long FIRST_PAUSE = 50_000_000L;
    private static final long LONGEST_PAUSE = 1_000_000_000L;
    private static final long REDIAL_PERIOD = 700_000_000L;
    private static final long USUAL_OPENING = 15_000_000L;
    private static final long WARY_OPENING = 60_000_000L;
    private static final long LONGEST_OPENING = 100_000_000L;
    private static final long LONGEST_SILENCE = 10_000_000_000L;
    private static final long LONGEST_TRUSTED_IDLE = 5_000_000_000L;
    private static final long PROMPT_CLOSE = 250_000_000L;

    private static final long BRIEF_IDLE = 1_000_000_000L;

    private final Transport transport;
    private final LinkLimits limits;
    private boolean up;
    private boolean writtenTo;

    /** Whether the connection has been idle since it last brought a reply. */
    private boolean idledSinceReply;

    private long giveUpAt = Exchange.NEVER;
    private long dialedAt;
    private long idleLimit;
    private long redialAt;
    private long redialPause;
    private long connectedAt;
    private long connectTime;
    private long activeAt;
    private long neededAt;
    private long silentSince = Exchange.NEVER;
    private long heardAt = Exchange.NEVER;
    private boolean closesAfterUse;
    private int unansweredFrames;
    private int unfinishedWrites;
    private String problem = "";

    Dialer(Transport transport, LinkLimits limits) {
        this.transport = transport;
        this.limits = limits;
        idleLimit = limits.idleNanos();
    }

    boolean isUp() {
        return up;
    }

    /** Returns whether anything was written on this connection. What arrives before that is left over from another. */
    boolean isWrittenTo() {
        return writtenTo;
    }

    /** Returns whether the other end has never served this connection. A reset means that it left our bytes unread. */
    boolean isTurnedAway(boolean reset) {
        return !up || !writtenTo || (reset && heardAt == Exchange.NEVER && silentSince != Exchange.NEVER);
    }

    /** Returns how long to go on dialling a port that turns connections away. */
    long redialPeriod() {
        return Math.min(REDIAL_PERIOD, limits.connectTimeoutNanos() / 2);
    }

    /** Returns when the attempt to connect must be given up, or never if none is under way. */
    long giveUpAt() {
        return giveUpAt;
    }

    /** Returns when {@link #dial} next has something to do. */
    long dialAt() {
        return giveUpAt == Exchange.NEVER ? redialAt : Exchange.NEVER;
    }

    /**
     * Returns when to write. What a peer hands over on accepting, or its close because it is busy, should come first:
     * that takes about as long as connecting did, and gets longer before a set, or after a failed connection.
     */
    long writableAt(OutgoingRequest request) {
        if (!writtenTo) {
            boolean wary = !request.isGet() || redialPause > 0;
            return connectedAt + Math.max(connectTime, wary ? WARY_OPENING : USUAL_OPENING);
        }
        // A request that races a peer's habit of closing after each reply would be lost.
        return closesAfterUse && heardAt != Exchange.NEVER ? heardAt + PROMPT_CLOSE : 0;
    }

    /** Returns when a connection that no call needs is given back. */
    long idleAt() {
        return up && idleLimit != Exchange.NEVER ? neededAt + idleLimit : Exchange.NEVER;
    }

    /** Returns why the line was last down, or nothing. */
    String problem() {
        return problem;
    }

    /** A display that closes idle connections may serve just one, and has nothing to say on it unless it sends notices. */
    void called(Dialect dialect) {
        if (idleLimit == Exchange.NEVER && dialect.idleTime().isPresent() && !dialect.hasNotices()) {
            idleLimit = BRIEF_IDLE;
        }
    }

    void loggingIn(long now) {
        giveUpAt = Math.max(giveUpAt, now + LONGEST_LOGIN);
    }

    void dial(long now) {
        if (now >= dialAt()) {
            dialedAt = now;
            giveUpAt = now + limits.connectTimeoutNanos();
            transport.connect();
        }
    }

    void connected(long now) {
        connectTime = Math.min(now - dialedAt, LONGEST_OPENING);
        connectedAt = now;
        activeAt = now;
        up = true;
        giveUpAt = Exchange.NEVER;
    }

    void write(byte[] bytes, Transaction transaction, long now) {
        closesAfterUse &= heardAt == Exchange.NEVER;
        idledSinceReply |= isIdle(now);
        writtenTo = true;
        activeAt = now;
        if (transaction.display != null) {
            silentSince = Math.min(silentSince, now);
            // An address that has never answered may have no display, which a new connection would not mend.
            boolean expected =
                    !transaction.expectsSilence() && (idledSinceReply || transaction.display.hasEverAnswered());
            unansweredFrames += expected ? 1 : 0;
        }
        transport.observe(Transport.Traffic.SENT, bytes);
        unfinishedWrites += transport.write(bytes) ? 0 : 1;
    }

    void written() {
        unfinishedWrites--;
    }

    boolean isWriting() {
        return unfinishedWrites > 0;
    }

    /** Notes proof that the connection works, so that the next loss is mended at once. */
    void heard(long now) {
        heardAt = now;
        activeAt = now;
        redialPause = 0;
        idledSinceReply = false;
        unansweredFrames = 0;
        silentSince = Exchange.NEVER;
    }

    /** Notes that a call has ended, from when no call needs the connection. */
    void callEnded(long now) {
        neededAt = now;
    }

    /**
     * Returns whether a new connection is a better bet for the next frame, since this one may have died without a word.
     * Unless it was idle, one unanswered frame is no reason, as a slow reply would be lost with the connection.
     */
    boolean isSuspect(Transaction next, long now) {
        boolean fellSilent = (heardAt != Exchange.NEVER || idledSinceReply)
                && unansweredFrames >= (idledSinceReply || next.isLastChance() ? 1 : 2);
        // No retry would mend the loss of these.
        boolean oneTry = next.display == null || next.isSentOnce() || next.expectsSilence();
        return (fellSilent || (oneTry && (idledSinceReply || isIdle(now)))) && !transport.isSerial();
    }

    /** Returns whether the connection has been in use all along, so that a slow display is as likely as its death. */
    boolean isBusy(long now) {
        return !idledSinceReply && !isIdle(now);
    }

    private boolean isIdle(long now) {
        return now - activeAt >= LONGEST_TRUSTED_IDLE;
    }

    /** Returns whether nothing has answered for so long that the next call should start afresh. */
    boolean isStale(long now) {
        return up && now - silentSince >= LONGEST_SILENCE;
    }

    /** Notes that the connection is lost, or could not be made, so that the next attempt waits longer. */
    void lost(String why, long now) {
        if (heardAt != Exchange.NEVER) {
            closesAfterUse = now - heardAt < PROMPT_CLOSE;
        }
        hangUp();
        problem = why;
        redialAt = now + redialPause;
        redialPause = Math.min(Math.max(2 * redialPause, FIRST_PAUSE), LONGEST_PAUSE);
    }

    /** Lets the next call dial as if it were the first, so that it too learns within the redial period that the port is shut. */
    void startAfresh() {
        redialAt = 0;
        redialPause = 0;
    }

    void hangUp() {
        transport.disconnect();
        problem = "";
        up = false;
        writtenTo = false;
        idledSinceReply = false;
        heardAt = Exchange.NEVER;
        giveUpAt = Exchange.NEVER;
        silentSince = Exchange.NEVER;
        unansweredFrames = 0;
        unfinishedWrites = 0;
    }
}
