package dev.panelwire.reconcile;

import dev.panelwire.convert.Features;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.reconcile.Step.End;
import dev.panelwire.reconcile.Step.Phase;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes one step a move further: it reads, sends or reads back, and decides what follows. */
final class StepWork {
    private static final long POLL_NANOS = 200_000_000L;
    private static final long MOMENT_NANOS = 500_000_000L;
    private static final long AFTER_REFUSAL_NANOS = 1_000_000_000L;
    // It doubles each time, so that a display which is merely slow is not set back for ever.
    private static final long AFTER_IDLE_ACK_NANOS = 5_000_000_000L;
    private static final int MOST_ROUNDS = 3;
    private static final String NOT_TAKEN = "the display acknowledged it, but did not take it";
    private static final String NOT_SHOWN = "it was sent, but the display did not take it";
    private static final long NEVER = Long.MIN_VALUE;

    private final Policy policy;
    private final Panel panel;
    private final LongSupplier clock;
    private final BusyTimes busy;
    private final Needs needs;
    private final List<Step> steps;
    private final boolean alone;

    /** Counts sets and pauses, after which what was read before may no longer hold. */
    private int epoch;

    /** The epoch in which the display last fell silent or refused a get. */
    private int vanishedIn;

    private int changes;
    private long heardAt;
    private long lastSendAt = NEVER;
    private long quietUntil;

    StepWork(Policy policy, Panel panel, LongSupplier clock, BusyTimes busy, List<Step> steps) {
        this.policy = policy;
        this.panel = panel;
        this.clock = clock;
        this.busy = busy;
        needs = new Needs(panel, steps);
        this.steps = steps;
        alone = steps.size() == 1;
    }

    /**
     * Makes a step's next move. Returns whether the line should go to other displays first, so that all on a chain
     * start to boot together. It throws what shows that the display is gone for good.
     */
    boolean on(Step step) {
        try {
            switch (step.phase) {
                case READ -> read(step);
                case READ_BACK -> readBack(step);
                default -> {
                    send(step);
                    return step.phase == Phase.READ_BACK && step.goal.sets(Features.POWER);
                }
            }
        } catch (InvalidValueException | UnsupportedException | MalformedFrameException unfit) {
            step.fail(unfit);
        }
        return false;
    }

    void pause() {
        epoch++;
    }

    /** Returns until when a display that has fallen silent is left alone. */
    long quietUntil() {
        return quietUntil;
    }

    boolean deservesAnotherLook(Step step) {
        if (step.isConfirmed()) {
            return step.seenIn < epoch;
        }
        // A backup holds settings that bar each other in ways that no manual tells.
        return step.hasEnded()
                && step.end() == End.FAILED
                && step.sent
                && step.goal.source() == Goal.Source.BACKUP
                && step.rounds == 1
                && step.changesAtSend < changes;
    }

    /** Takes back what could not be read again after the display had vanished, or before the work was stopped. */
    void doubtIfUnchecked(Step step, boolean stopped) {
        if (step.isConfirmed() && lastSendAt != NEVER && step.seenIn < (stopped ? epoch : vanishedIn)) {
            step.end(End.UNCONFIRMED, "it could not be read again after the other settings");
        }
    }

    /** Ends a step for which time has run out, if the display has refused it or has shown another value. */
    void endIfTold(Step step) {
        if (step.failure != null && isRefusal(step.failure)) {
            step.fail(step.failure);
        } else if (step.failure == null && step.differedSinceSend) {
            step.end(End.FAILED, step.goal.command().set().orElseThrow().isAnswered() ? NOT_TAKEN : NOT_SHOWN);
        }
    }

    NoReplyException timeOut(Step step, long nanos) {
        String missing = step.goal.switchesOn() ? "reported that it is on" : "confirmed " + step.goal;
        return new NoReplyException(
                "The time ran out. After " + TimeUnit.NANOSECONDS.toMillis(nanos) + " ms, " + step.goal.client()
                        + " has not " + missing + ". "
                        + (step.lastSeen.isEmpty() ? "It has not answered." : step.lastSeen),
                step.taken);
    }

    private void read(Step step) {
        Sight sight = step.goal.canBeRead() ? look(step) : Sight.unreadable(step.goal.whyNotRead(), null);
        boolean seenBefore = !step.held.isEmpty();
        boolean compares = policy.mode() == Policy.Mode.COMPARE;
        if (sight.kind() == Sight.Kind.MET) {
            confirm(step);
        } else if (sight.kind() == Sight.Kind.DIFFERS) {
            step.before = step.rounds == 0 && step.before.isEmpty() ? sight.held() : step.before;
            if (compares) {
                step.end(End.DIFFERS, "");
            } else if (++step.rounds > MOST_ROUNDS) {
                step.end(End.FAILED, "the display took it, but another setting undoes it");
            } else {
                step.next(Phase.SEND, 0);
            }
        } else if (sight.kind() == Sight.Kind.GONE && (compares || seenBefore || !step.goal.switchesOn())) {
            bearSilence(step, sight);
        } else if (seenBefore && !sight.tells() && lastSendAt != NEVER && now() < lastSendAt + policy.patience()) {
            step.next(Phase.READ, now() + POLL_NANOS);
        } else if (compares || (seenBefore && !sight.tells())) {
            step.end(End.UNCONFIRMED, sight.why());
        } else {
            // Some displays hear nothing in standby but the power-on.
            step.rounds++;
            step.next(Phase.SEND, 0);
        }
    }

    private void send(Step step) {
        Goal goal = step.goal;
        long hold = step.sent ? 0 : busy.holdFor(goal);
        if (now() < hold) {
            step.heldUntil = hold;
            step.next(Phase.SEND, hold);
            return;
        }
        long busyEnd = busy.endFor(goal);
        boolean wasBusy = now() < busyEnd;
        step.changesAtSend = changes;
        step.needsChecked = false;
        step.differedSinceSend = false;
        step.failure = trySend(step, wasBusy && goal.isRepeatable());
        // One that refuses to switch on may be starting already. One that was still shutting down may stay off.
        if (!step.busyBegun && (step.failure == null || (awaitsBoot(step) && isRefusal(step.failure)))) {
            // Only the first counts, so that repeats come to an end.
            step.busyBegun = true;
            busy.begin(goal, now());
            step.resendUntil = awaitsBoot(step) ? busy.endFor(goal) : wasBusy ? busyEnd : 0;
        }
        epoch++;
        step.sent = true;
        step.sentAt = now();
        lastSendAt = now();
        step.next(Phase.READ_BACK, 0);
    }

    private @Nullable PanelwireException trySend(Step step, boolean once) {
        try {
            step.answer = panel.send(step.goal, once);
            step.take(now());
            heardAt = now();
            return null;
        } catch (RefusedException | WrongEchoException refusal) {
            heardAt = now();
            return seen(step, refusal, false);
        } catch (NoReplyException silence) {
            return seen(step, silence, silence.mayHaveBeenCarriedOut());
        } catch (LinkLostException loss) {
            return seen(step, loss, loss.mayHaveBeenCarriedOut());
        } catch (CallInterruptedException interrupted) {
            step.failure = seen(step, interrupted, interrupted.mayHaveBeenCarriedOut());
            // This is shown only at the time limit, and then the limit is what interrupted the thread.
            step.lastSeen = interrupted.mayHaveBeenCarriedOut() ? "The request may have been carried out." : "";
            throw interrupted;
        }
    }

    private void readBack(Step step) {
        PanelwireException failure = step.failure;
        boolean reads = policy.mode() != Policy.Mode.SEND_ONLY && step.goal.canBeRead();
        Sight sight;
        if (failure instanceof LinkLostException && !step.taken) {
            sight = Sight.gone(failure);
        } else {
            sight = reads ? look(step) : Sight.unreadable(step.goal.whyNotRead(), null);
        }
        if (sight.kind() == Sight.Kind.MET) {
            // The change may have undone what was read while it was under way.
            epoch++;
            changes++;
            awaitLastCopy(step);
            return;
        }
        step.differedSinceSend |= sight.kind() == Sight.Kind.DIFFERS;
        if (reads && !step.needsChecked && (step.differedSinceSend || (failure != null && isRefusal(failure)))) {
            step.needsChecked = true;
            if (needs.explain(step)) {
                return;
            }
        }
        if (failure != null) {
            afterFailure(step, sight, failure);
        } else if (!reads || sight.kind() == Sight.Kind.PARTLY || (!sight.tells() && !willTell(step, sight))) {
            step.end(End.UNCONFIRMED, sight.why());
        } else if (!policy.waitsForBoot() && step.goal.isUnderWay(sight.held())) {
            step.end(End.UNCONFIRMED, "the display is still starting");
        } else {
            awaitChange(step, sight);
        }
    }

    /** Confirms a change. A repeat that is still to be carried out could undo other settings, so they wait for it. */
    private void awaitLastCopy(Step step) {
        boolean repeated = step.firstTakenAt >= 0 && step.lastTakenAt > step.firstTakenAt;
        long lag = Math.min(policy.patience(), now() - step.firstTakenAt);
        if (step.firstTakenAt >= 0) {
            busy.begin(step.goal, repeated ? step.lastTakenAt + lag : now());
        }
        step.firstTakenAt = -1;
        if (repeated && !alone && !step.goal.sets(Features.POWER)) {
            step.next(Phase.READ_BACK, step.lastTakenAt + lag);
        } else {
            confirm(step);
        }
    }

    /** Returns whether a display that says nothing of a set which it has acknowledged is worth asking again. */
    private boolean willTell(Step step, Sight sight) {
        if (step.goal.sets(Features.POWER) || step.goal.isDisruptive()) {
            // Standby, a boot and a cut link all look so.
            return awaitsBoot(step);
        }
        // Right after a set, a refusal may mean no more than that the display is at work on it.
        return !step.held.isEmpty()
                || (sight.failure() instanceof RefusedException && now() < step.sentAt + MOMENT_NANOS)
                || (sight.kind() == Sight.Kind.GONE
                        ? now() < busy.endFor(step.goal)
                        : busy.explainsRefusedGet(step.goal, now()));
    }

    private void awaitChange(Step step, Sight sight) {
        long resendAt = Math.min(step.resendUntil, step.sentAt + (AFTER_IDLE_ACK_NANOS << step.resends));
        if (sight.tells() && step.goal.isRepeatable() && step.sentAt < step.resendUntil && now() >= resendAt) {
            step.resends++;
            step.next(Phase.SEND, 0);
        } else if (now() < giveUpAt(step)) {
            step.next(Phase.READ_BACK, now() + POLL_NANOS);
        } else if (awaitsBoot(step)) {
            step.fail(timeOut(step, now()));
        } else if (step.differedSinceSend) {
            step.end(End.FAILED, step.goal.command().set().orElseThrow().isAnswered() ? NOT_TAKEN : NOT_SHOWN);
        } else if (sight.kind() == Sight.Kind.GONE) {
            throw Objects.requireNonNull(sight.failure());
        } else {
            step.end(End.UNCONFIRMED, sight.why());
        }
    }

    private void afterFailure(Step step, Sight sight, PanelwireException failure) {
        boolean refused = isRefusal(failure);
        long grace = step.heldUntil == 0 ? 0 : step.heldUntil + AFTER_REFUSAL_NANOS;
        long end = refused ? Math.max(grace, busy.refusalsEndFor(step.goal)) : busy.endFor(step.goal);
        if (refused && !sight.tells() && isOffAsWanted(step)) {
            step.end(End.UNCONFIRMED, "the display is in standby, as wanted, and neither shows nor takes it there");
        } else if (step.goal.isRepeatable() && step.sentAt < end && !panel.isClosed()) {
            step.next(Phase.SEND, Math.min(end, now() + (refused ? AFTER_REFUSAL_NANOS : POLL_NANOS)));
        } else if (!refused && step.taken && sight.kind() == Sight.Kind.DIFFERS && now() < giveUpAt(step)) {
            step.next(Phase.READ_BACK, now() + POLL_NANOS);
        } else if (!refused && sight.kind() == Sight.Kind.GONE) {
            throw failure;
        } else {
            step.fail(failure);
        }
    }

    /** Returns whether a scene that ends with switching off has found the display off, as it does the second time. */
    private boolean isOffAsWanted(Step refused) {
        return policy.mode() == Policy.Mode.APPLY
                && steps.stream()
                        .filter(step ->
                                !step.equals(refused) && GoalOrder.stageOf(step.goal) == 2 && step.goal.isRepeatable())
                        .anyMatch(off -> off.goal.canBeRead()
                                && panel.read(off.goal, true).kind() == Sight.Kind.MET);
    }

    private long giveUpAt(Step step) {
        boolean sitsOutBusyTime = !step.goal.sets(Features.POWER) || policy.waitsForBoot();
        return Math.max(step.sentAt + policy.patience(), sitsOutBusyTime ? busy.endFor(step.goal) : 0);
    }

    /** Lets a display be silent while it is busy, and for a while after a set, which may have made it restart. */
    private void bearSilence(Step step, Sight sight) {
        if (now() >= Math.max(busy.endFor(step.goal), lastSendAt == NEVER ? 0 : heardAt + policy.patience())) {
            throw Objects.requireNonNull(sight.failure());
        }
        quietUntil = now() + POLL_NANOS;
    }

    private Sight look(Step step) {
        // Without a wait, the power's silence is not worth a second attempt either.
        boolean once = now() < busy.endFor(step.goal)
                || (step.sent
                        && (step.goal.sets(Features.POWER) || (step.failure != null && !isRefusal(step.failure))));
        Sight sight = panel.read(step.goal, once);
        PanelwireException failure = sight.failure();
        if (failure != null && panel.isClosed()) {
            throw failure;
        }
        if (!sight.tells() && lastSendAt != NEVER) {
            // It may be restarting, and come back without what it was sent.
            epoch++;
            boolean expected =
                    step.taken && step.failure == null && (step.goal.sets(Features.POWER) || step.goal.isDisruptive());
            vanishedIn = expected ? vanishedIn : epoch;
        }
        heardAt = sight.kind() == Sight.Kind.GONE ? heardAt : now();
        if (sight.tells() && !step.goal.sets(Features.POWER)) {
            busy.noteReport();
        }
        step.held = sight.tells() ? sight.held() : step.held;
        step.lastSeen =
                failure != null ? String.valueOf(failure.getMessage()) : "It reports " + text(sight.held()) + ".";
        return sight;
    }

    private void confirm(Step step) {

        // What was read before outranks the answer, since a display may make a change that it seems to refuse.
        boolean changed =
                step.before.isEmpty() ? step.taken : !step.held.entrySet().containsAll(step.before.entrySet());
        step.seenIn = epoch;
        step.end(changed ? End.CHANGED : End.ALREADY_SO, "");
    }

    private boolean awaitsBoot(Step step) {
        return step.goal.switchesOn() && policy.waitsForBoot();
    }

    private long now() {
        return clock.getAsLong();
    }

    private PanelwireException seen(Step step, PanelwireException failure, boolean taken) {
        if (taken) {
            step.take(now());
        }
        step.lastSeen = String.valueOf(failure.getMessage());
        return failure;
    }

    private static boolean isRefusal(PanelwireException failure) {
        return failure instanceof RefusedException || failure instanceof WrongEchoException;
    }

    private static String text(Map<String, Object> values) {
        return values.values().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
