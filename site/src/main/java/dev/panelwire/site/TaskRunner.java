package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import dev.panelwire.portable.Visit;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.UndetectableDialects;
import dev.panelwire.site.contact.Adjusting;
import dev.panelwire.site.contact.ConnectedDisplay;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the passes of one task over its displays, within one deadline. */
final class TaskRunner {
    final Site site;
    final TaskOptions options;
    final SiteListener listener;

    private final Map<Row, SiteMember> members = new LinkedHashMap<>();
    private final Map<Row, SiteException> skipped = new HashMap<>();
    private final Instant begun = Instant.now();
    private final long start = System.nanoTime();
    private boolean skips;

    /** The work on one row. */
    private interface RowWork<T> {
        /** Returns the result, or nothing after it has asked to come back. */
        Optional<Result<T>> call(Visit visit);

        /** Returns what was done so far, where the visit has ended without a result. */
        default Optional<Result<T>> abandon(PanelwireException unusedCause) {
            return Optional.empty();
        }
    }

    TaskRunner(Site site, List<SiteMember> members, TaskOptions options) {
        this.site = site;
        this.options = options;
        listener = Objects.requireNonNullElse(options.listener(), site.listener);
        for (SiteMember member : members) {
            Row row = member.row;
            this.members.put(row, member);
            warnOfGroup(member, row.addressing());
        }
    }

    /** Returns the rows that have not been skipped. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>(members.keySet());
        rows.removeAll(skipped.keySet());
        return rows;
    }

    boolean hasAllDialects() {
        return rows().stream().allMatch(row -> row.dialect().isPresent());
    }

    /** Notes that this task can do without a row that lacks what it asks for, if the caller has allowed that. */
    void mayLeaveRowsOut() {
        skips = true;
    }

    boolean canSkip() {
        return skips;
    }

    void skip(Row row, RuntimeException lack) {
        skipped.put(row, SiteErrors.of(lack));
    }

    void warn(Row row, String text) {
        listener.warning(row, text);
    }

    /** Reaches some rows before the task proper, and returns what a check has against each. */
    Map<Row, SiteException> probe(Collection<Row> rows, Consumer<Turn> check) {
        Map<Row, SiteException> failures = new HashMap<>();
        visit(
                        rows,
                        row -> asking(row, turn -> {
                            check.accept(turn);
                            return turn.result(true, null, Map::of);
                        }),
                        false)
                .forEach((row, result) -> result.failure().ifPresent(failure -> failures.put(row, failure)));
        return failures;
    }

    /** Runs a task that needs no pause. */
    <T> List<Result<T>> ask(Function<Turn, Result<T>> task) {
        return finish(row -> asking(row, task));
    }

    /**
     * Runs an adjustment on each display.
     *
     * @param wait see {@link Adjusting}
     */
    <R, T> List<Result<T>> adjust(@Nullable Duration wait, boolean wakes, Function<Row, Adjuster<R, T>> adjusters) {
        return finish(row -> new RowWork<T>() {
            private final Adjuster<R, T> adjuster = adjusters.apply(row);
            private final Adjusting<R> adjusting = new Adjusting<>(
                    visit -> reach(row, visit).display(), display -> adjuster.plan(turnOf(row, display)), wait, wakes);

            @Override
            public Optional<Result<T>> call(Visit visit) {
                try {
                    return adjusting.call(visit).map(report -> conclude(report, true));
                } catch (PanelwireException failure) {
                    ConnectedDisplay display = adjusting.display();
                    throw display == null ? failure : explained(display, failure);
                }
            }

            @Override
            public Optional<Result<T>> abandon(PanelwireException cause) {
                try {
                    return adjusting.stop(cause).map(report -> conclude(report, false));
                } catch (PanelwireException nothingWasDone) {
                    return Optional.empty();
                }
            }

            private Result<T> conclude(R report, boolean mayAsk) {
                ConnectedDisplay display = Objects.requireNonNull(adjusting.display());
                return adjuster.conclude(turnOf(row, display), report, mayAsk ? display::explain : SiteErrors::of);
            }
        });
    }

    private <T> RowWork<T> asking(Row row, Function<Turn, Result<T>> task) {
        return visit -> {
            Turn turn = reach(row, visit);
            try {
                return Optional.of(task.apply(turn));
            } catch (PanelwireException failure) {
                throw explained(turn.display(), failure);
            }
        };
    }

    // The fleet must see silence and interrupts as they are.
    private static RuntimeException explained(ConnectedDisplay display, PanelwireException failure) {
        return failure instanceof RefusedException || SiteErrors.isLack(failure) ? display.explain(failure) : failure;
    }

    private <T> List<Result<T>> finish(Function<Row, RowWork<T>> work) {
        Map<Row, Result<T>> results = visit(rows(), work, true);
        List<Result<T>> inOrder = new ArrayList<>();
        for (Row row : members.keySet()) {
            Result<T> result = results.get(row);
            if (result == null) {
                result = Result.failed(row, Objects.requireNonNull(skipped.get(row)), true);
                listener.finished(result);
            }
            inOrder.add(result);
        }
        return Collections.unmodifiableList(inOrder);
    }

    private <T> Result<T> skippedIfLacking(Result<T> result) {
        SiteException failure = result.failure().orElse(null);
        return failure != null && skips && options.has(Flag.SKIP_UNSUPPORTED) && SiteErrors.isLack(failure)
                ? Result.failed(result.row(), failure, true)
                : result;
    }

    private <T> Map<Row, Result<T>> visit(Collection<Row> rows, Function<Row, RowWork<T>> work, boolean isLastPass) {
        Map<Member, Map.Entry<Row, RowWork<T>>> works = new HashMap<>();
        for (Row row : rows) {
            works.put(memberOf(row).member, Map.entry(row, work.apply(row)));
        }
        Map<Row, Result<T>> results = new ConcurrentHashMap<>();
        site.fleet
                .select(works::containsKey)
                .visit(
                        options.deadline().minusNanos(System.nanoTime() - start),
                        visit -> unlessStopped(Objects.requireNonNull(works.get(visit.member())), visit),
                        outcome -> {
                            Map.Entry<Row, RowWork<T>> own = Objects.requireNonNull(works.get(outcome.member()));
                            Result<T> result = resultOf(own.getKey(), own.getValue(), outcome);
                            memberOf(own.getKey()).take(result, begun);
                            if (isLastPass) {
                                result = skippedIfLacking(result);
                                listener.finished(result);
                            }
                            results.put(own.getKey(), result);
                        });
        for (Row row : rows) {
            if (!results.containsKey(row)) {
                results.put(
                        row,
                        Result.failed(
                                row,
                                SiteErrors.badInput(row
                                        + " has left the inventory or has another address now, so nothing was sent."),
                                false));
            }
        }
        return results;
    }

    private <T> Optional<Result<T>> unlessStopped(Map.Entry<Row, RowWork<T>> work, Visit visit) {
        if (options.stops().test(work.getKey())) {
            throw new CallInterruptedException(
                    "The task was stopped before it was done with " + work.getKey() + ".", true);
        }
        return work.getValue().call(visit);
    }

    private static <T> Result<T> resultOf(Row row, RowWork<T> work, Outcome<Optional<Result<T>>> outcome) {
        RuntimeException failure = outcome.failure().orElse(null);
        if (failure == null) {
            return outcome.get().orElseThrow();
        }
        return (failure instanceof PanelwireException cause ? work.abandon(cause) : Optional.<Result<T>>empty())
                .orElseGet(() -> Result.failed(row, SiteErrors.of(failure), false));
    }

    private Turn reach(Row row, Visit visit) {
        Turn turn = turnOf(row, new ConnectedDisplay(visit));
        Client client = turn.display().client();
        listener.reached(row, client);
        if (row.dialect().isEmpty()) {
            warnOfGroup(turn.member(), turn.addressing());
            turn.member().warnOfUnusedPin(client.dialect(), site.listener);
            if (site.dialectsDetected.add(client.dialect())) {
                UndetectableDialects.notesOnChildrenOf(client.dialect(), site.dialects.all())
                        .forEach(note -> warn(row, note));
            }
        }
        return turn;
    }

    private Turn turnOf(Row row, ConnectedDisplay display) {
        return new Turn(memberOf(row), row, display);
    }

    private SiteMember memberOf(Row row) {
        return Objects.requireNonNull(members.get(row));
    }

    private void warnOfGroup(SiteMember member, Addressing to) {
        Row row = member.row;
        if (row.namesId) {
            to.groupWarning(row.target())
                    .filter(unused -> !member.warnedOfGroup.getAndSet(true))
                    .ifPresent(warning -> warn(row, warning));
        }
    }
}
