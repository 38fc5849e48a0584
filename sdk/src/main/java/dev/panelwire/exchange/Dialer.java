package dev.panelwire.exchange;

/** Tracks whether the line is connected, and spaces out attempts to connect it. */
final class Dialer {
    private static final long FIRST_PAUSE = 50_000_000L;
    private static final long LONGEST_PAUSE = 1_000_000_000L;
    private static final long LONGEST_SILENCE = 10_000_000_000L;
    private static final long PROMPT_CLOSE = 250_000_000L;

    private final Line line;
    private final long connectTimeout;
    private boolean up;
    private long giveUpAt = Exchange.NEVER;
    private long notBefore;
    private long pause;
    private long silentSince = Exchange.NEVER;
    private long heardAt = Exchange.NEVER;
    private boolean closesAfterUse;
    private int unwritten;
    private String problem = "";

    Dialer(Line line, long connectTimeout) {
        this.line = line;
        this.connectTimeout = connectTimeout;
    }

    boolean isUp() {
        return up;
    }

    /** Returns when the attempt to connect must be given up, or never if none is under way. */
    long giveUpAt() {
        return giveUpAt;
    }

    /** Returns when {@link #dial} next has something to do. */
    long dialAt() {
        return giveUpAt == Exchange.NEVER ? notBefore : Exchange.NEVER;
    }

    /** Returns when to write. A request that races a peer's habit of closing after each reply would be lost. */
    long writableAt() {
        return closesAfterUse && heardAt != Exchange.NEVER ? heardAt + PROMPT_CLOSE : 0;
    }

    /** Returns why the line was last down, or nothing. */
    String problem() {
        return problem;
    }

    void dial(long now) {
        if (now >= dialAt()) {
            giveUpAt = now + connectTimeout;
            line.connect();
        }
    }

    void connected() {
        up = true;
        giveUpAt = Exchange.NEVER;
    }

    void write(byte[] bytes, boolean awaitsReply, long now) {
        closesAfterUse &= heardAt == Exchange.NEVER;
        if (awaitsReply) {
            silentSince = Math.min(silentSince, now);
        }
        line.observe(Line.Traffic.SENT, bytes);
        unwritten += line.write(bytes) ? 0 : 1;
    }

    void written() {
        unwritten--;
    }

    boolean isWriting() {
        return unwritten > 0;
    }

    /** Notes proof that the connection works, so that the next loss is mended at once. */
    void heard(long now) {
        heardAt = now;
        pause = 0;
        silentSince = Exchange.NEVER;
    }

    /** Returns whether the connection may be dead though nothing has said so. */
    boolean isStale(long now) {
        return up && now - silentSince >= LONGEST_SILENCE;
    }

    void hangUp(String problem, long now) {
        line.disconnect();
        this.problem = problem;
        up = false;
        if (heardAt != Exchange.NEVER) {
            closesAfterUse = now - heardAt < PROMPT_CLOSE;
        }
        heardAt = Exchange.NEVER;
        giveUpAt = Exchange.NEVER;
        silentSince = Exchange.NEVER;
        unwritten = 0;
        notBefore = now + pause;
        pause = Math.min(Math.max(2 * pause, FIRST_PAUSE), LONGEST_PAUSE);
    }
}
