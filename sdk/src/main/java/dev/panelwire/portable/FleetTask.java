package dev.panelwire.portable;

import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.schedule.Job;
import dev.panelwire.schedule.LineScheduler;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One task on the members of a fleet, and their outcomes.
 *
 * @param <T> what the task returns
 */
final class FleetTask<T extends @Nullable Object> {
    private final Fleet fleet;
    private final Function<Visit, T> task;
    private final Consumer<Outcome<T>> progress;
    private final List<MemberJob> jobs;
    private final ReentrantLock reporting = new ReentrantLock();

    FleetTask(Fleet fleet, List<Visit> visits, Function<Visit, T> task, Consumer<Outcome<T>> progress) {
        this.fleet = fleet;
        this.task = task;
        this.progress = progress;
        jobs = visits.stream().map(MemberJob::new).collect(Collectors.toList());
    }

    /** Returns the outcomes in the members' order, or passes on an Error of the task or a failure of the listener. */
    List<Outcome<T>> runOn(LineScheduler scheduler) {
        scheduler.runAll(jobs, jobs.isEmpty() ? 0 : jobs.get(0).visit.deadline);
        return jobs.stream().map(job -> Objects.requireNonNull(job.outcome)).collect(Collectors.toUnmodifiableList());
    }

    private final class MemberJob implements Job {
        private final Visit visit;
        private final Turns line;
        private @Nullable Outcome<T> outcome;

        MemberJob(Visit visit) {
            this.visit = visit;
            line = visit.finder.line();
        }

        @Override
        public Turns line() {
            return line;
        }

        @Override
        public Object display() {
            return visit.finder;
        }

        @Override
        public long run() {
            Outcome<T> result = call();
            if (result.failure().isEmpty() && visit.pause() != DONE) {
                return visit.pause();
            }
            report(result);
            return DONE;
        }

        @Override
        public boolean isMoot() {
            return fleet.isClosed() || visit.finder.isRemoved();
        }

        @Override
        public void abandon() {
            report(Outcome.failed(visit.member(), stopped()));
        }

        private Outcome<T> call() {
            if (isMoot()) {
                String why = fleet.isClosed() ? "The fleet is closed" : "The member has left the fleet";
                String what = visit.hasBegun() ? "finished" : "run";
                return Outcome.failed(
                        visit.member(),
                        new LinkLostException(
                                why + ", so the task was not " + what + " on " + visit.member() + ".",
                                null,
                                visit.mayHaveChangedSomething()));
            }

            try {
                return Outcome.of(visit.member(), visit.call(task));
            } catch (CallInterruptedException interrupted) {
                return Outcome.failed(visit.member(), visit.timeLeft().isZero() ? stopped() : interrupted);
            } catch (NoReplyException | LinkLostException lost) {
                visit.finder.forgetDisplay();
                return Outcome.failed(visit.member(), lost);
            } catch (RuntimeException failure) {
                return Outcome.failed(visit.member(), failure);
            }
        }

        private RuntimeException stopped() {
            Member member = visit.member();
            boolean late = visit.timeLeft().isZero();
            if (!visit.hasBegun()) {
                return late
                        ? new LinkBusyException(
                                "The time ran out before " + member + " had its turn. Nothing was sent.")
                        : new CallInterruptedException(
                                "Interrupted before anything was sent to " + member + ".", false);
            }
            boolean changed = visit.mayHaveChangedSomething();
            String rest = " before the task was finished on " + member + "."
                    + (changed ? " It may have been carried out, in part or in full." : " Nothing was changed.");
            return late
                    ? new NoReplyException("The time ran out" + rest, changed)
                    : new CallInterruptedException("Interrupted" + rest, changed);
        }

        private void report(Outcome<T> result) {
            reporting.lock();
            try {
                outcome = result;
                progress.accept(result);
            } finally {
                reporting.unlock();
            }
        }
    }
}
