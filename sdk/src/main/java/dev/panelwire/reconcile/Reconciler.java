package dev.panelwire.reconcile;

import dev.panelwire.Client;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.reconcile.Step.End;
import dev.panelwire.reconcile.Step.Phase;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which goal is worked on next, and when all have ended. {@link StepWork} does the work on each. */
public final class Reconciler {
    private final Policy policy;

    private final LongSupplier clock;
    private final List<Step> given;
    private final List<Step> steps;
    private final StepWork work;
    private @Nullable PanelwireException stop;

    /** Prepares the work on some goals of one display. The clock gives the nanoseconds since the work began. */
    public Reconciler(Client client, List<Goal> goals, Policy policy, Panel panel, LongSupplier clock) {
        this.policy = policy;

        this.clock = clock;
        given = goals.stream()
                .map(goal -> new Step(goal, policy.readsFirst() ? Phase.READ : Phase.SEND))
                .collect(Collectors.toUnmodifiableList());
        steps = GoalOrder.sorted(given);
        work = new StepWork(policy, panel, clock, new BusyTimes(client.dialect(), policy.busyAtFirst()), steps);
    }

    /** Does all that can be done now. Returns the nanoseconds until more can, or nothing once every goal has ended. */
    public OptionalLong advance() {
        try {
            while (stop == null && (!hasEnded() || reopen())) {
                long now = clock.getAsLong();
                Step next = nextStep(now);
                long due = Math.max(next.dueAt, work.quietUntil());
                if (now >= policy.limit()) {
                    runOutOfTime();
                } else if (due > now) {
                    work.pause();
                    return OptionalLong.of(Math.min(due, policy.limit()) - now);
                } else if (!(isLastStage(next) && reopen()) && work.on(next)) {
                    work.pause();
                    return OptionalLong.of(0);
                }
            }
        } catch (NoReplyException | LinkLostException | LinkBusyException | CallInterruptedException cause) {
            if (clock.getAsLong() >= policy.limit()) {
                runOutOfTime();
            } else {
                stop(cause);
            }
        }
        steps.forEach(step -> work.doubtIfUnchecked(step, stop != null || clock.getAsLong() >= policy.limit()));
        return OptionalLong.empty();
    }

    /** Ends the work where it is. What was acknowledged and not seen to differ is unconfirmed, and the rest has failed. */
    public void stop(PanelwireException cause) {
        stop = hasEnded() ? stop : cause;
        String whyUnread = clock.getAsLong() >= policy.limit() ? "the time ran out" : "the display stopped answering";
        for (Step step : steps) {
            boolean mustShow = step.goal.switchesOn() && policy.waitsForBoot();
            if (step.hasEnded()) {
                continue;
            }
            if (step.taken && step.failure == null && !step.differedSinceSend && !mustShow) {
                step.end(End.UNCONFIRMED, whyUnread);
            } else {
                step.fail(cause);
            }
        }
    }

    public boolean hasEnded() {
        return steps.stream().allMatch(Step::hasEnded);
    }

    /** Returns a step for each goal, in the order in which they were given. */
    public List<Step> steps() {
        return given;
    }

    /** Returns what ended the work before every goal had its own end. */
    public Optional<PanelwireException> stoppedBy() {
        return Optional.ofNullable(stop);
    }

    /** Returns the first step that is due, or else the one that is due soonest. */
    private Step nextStep(long now) {
        List<Step> open = steps.stream().filter(step -> !step.hasEnded()).collect(Collectors.toList());
        Step soonest = open.get(0);
        for (int i = 1; i < open.size() && soonest.dueAt > now; i++) {
            Step step = open.get(i);
            if (step.dueAt < soonest.dueAt
                    && open.subList(0, i).stream().noneMatch(earlier -> GoalOrder.waitsFor(step.goal, earlier.goal))) {
                soonest = step;
            }
        }
        return soonest;
    }

    private static boolean isLastStage(Step step) {
        return GoalOrder.stageOf(step.goal) == 2 || step.goal.isDisruptive();
    }

    /**
     * Has each setting read again that was confirmed before the latest set or pause, since a display may have undone it
     * in a way that the spec does not know. Returns whether there is any. Nothing can be checked once the power is off.
     */
    private boolean reopen() {
        if (steps.stream().anyMatch(step -> isLastStage(step) && step.sent && (step.taken || !step.hasEnded()))) {
            return false;
        }
        boolean any = false;
        for (Step step : steps) {
            boolean lockedSince =
                    steps.stream().anyMatch(other -> GoalOrder.locks(other.goal, step.goal) && other.sent);
            if (given.contains(step) && !lockedSince && work.deservesAnotherLook(step)) {
                step.next(Phase.READ, 0);
                any = true;
            }
        }
        return any;
    }

    private void runOutOfTime() {
        for (Step step : steps) {
            if (!step.hasEnded() && !step.goal.switchesOn()) {
                work.endIfTold(step);
            }
        }
        steps.stream()
                .filter(step -> !step.hasEnded())
                .findFirst()
                .ifPresent(step -> stop(work.timeOut(step, policy.limit())));
    }
}
