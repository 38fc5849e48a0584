package dev.panelwire.reconcile;

import dev.panelwire.error.PanelwireException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The work on one goal, and how it has ended. Times count from the start of the work, in nanoseconds. */
public final class Step {
    /** How a goal has ended. */
    public enum End {
        CHANGED,
        ALREADY_SO,
        UNCONFIRMED,
        FAILED,
        /** Only a comparison ends so. */
        DIFFERS
    }

    /** What is done next. */
    enum Phase {
        READ,
        SEND,
        READ_BACK,
        ENDED
    }

    final Goal goal;
    Phase phase;
    long dueAt;

    /** How often it was found to differ. */
    int rounds;

    /** When the display last said something about it, counted in sets and pauses. */
    int seenIn;

    /** How many other settings had changed when it was last sent. */
    int changesAtSend;

    long sentAt;

    /** When the display first and last took a set of this round. A slow one may still carry out the last. */
    long firstTakenAt = -1;

    long lastTakenAt;

    /** Until when it is sent again if the display acknowledges it and does not show it. */
    long resendUntil;

    /** Until when it was held back for a busy time. That is an estimate, so a refusal just then gets a second try. */
    long heldUntil;

    int resends;
    boolean sent;

    /** Whether the display may have carried out one of its sets. */
    boolean taken;

    boolean busyBegun;
    boolean needsChecked;
    boolean unlocked;
    boolean differedSinceSend;

    /** What the last set failed with. */
    @Nullable
    PanelwireException failure;

    Map<String, Object> before = Map.of();
    Map<String, Object> held = Map.of();
    Map<String, Object> answer = Map.of();

    /** What the last try came to, for when time runs out. */
    String lastSeen = "";

    private End end = End.FAILED;
    private String reason = "";

    Step(Goal goal, Phase phase) {
        this.goal = goal;
        this.phase = phase;
    }

    public Goal goal() {
        return goal;
    }

    public End end() {
        return end;
    }

    /** Returns why it failed or is unconfirmed, or an empty text. */
    public String reason() {
        return reason;
    }

    public Optional<PanelwireException> failure() {
        return Optional.ofNullable(end == End.FAILED ? failure : null);
    }

    /** Returns what the display had at first, if that was read and differed. */
    public Map<String, Object> before() {
        return before;
    }

    /** Returns what the display was last seen to have. */
    public Map<String, Object> held() {
        return held;
    }

    /** Returns the report that answered its set, or an empty map. */
    public Map<String, Object> answer() {
        return answer;
    }

    /** Returns whether a set for it went out, whatever came of that. */
    public boolean wasSent() {
        return sent;
    }

    /** Returns whether the display may have carried out one of its sets. */
    public boolean wasTaken() {
        return taken;
    }

    void take(long now) {
        taken = true;
        firstTakenAt = firstTakenAt < 0 ? now : firstTakenAt;
        lastTakenAt = now;
    }

    boolean hasEnded() {
        return phase == Phase.ENDED;
    }

    boolean isConfirmed() {
        return hasEnded() && (end == End.CHANGED || end == End.ALREADY_SO);
    }

    void next(Phase then, long at) {
        phase = then;
        dueAt = at;
    }

    void end(End how, String why) {
        phase = Phase.ENDED;
        end = how;
        reason = why;
    }

    void fail(PanelwireException cause) {
        failure = cause;
        end(End.FAILED, String.valueOf(cause.getMessage()));
    }
}
