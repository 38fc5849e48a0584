package dev.panelwire.serve.schedule;

import dev.panelwire.convert.Features;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.serve.config.Settings;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.config.Timetable;
import dev.panelwire.serve.control.Change;
import dev.panelwire.serve.control.Controller;
import dev.panelwire.serve.control.Holds;
import dev.panelwire.serve.state.DisplayRecord;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.SiteListener;
import dev.panelwire.site.error.SiteException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts the work that the timetable calls for. Displays that need the same settings share one task. */
public final class Scheduler {
    private static final String CALLER = "schedule";
    private static final Duration DEADLINE = Duration.ofMinutes(10);

    /** The tasks beyond which a repeat waits. A new entry never does. */
    private static final int MOST_TASKS = 32;

    private record Work(String scene, Settings settings, boolean wakes) {}

    private final ServedSite site;
    private final Controller controller;
    private final Holds holds;
    private final Executor threads;
    private final Map<DisplayRecord, Progress> progress = new ConcurrentHashMap<>();
    private final AtomicInteger tasks = new AtomicInteger();
    private @Nullable SiteConfig planned;
    private Instant plannedAt = Instant.MIN;
    private Instant plannedUntil = Instant.MIN;

    public Scheduler(ServedSite site, Controller controller, Executor threads) {
        this.site = site;
        this.controller = controller;
        this.threads = threads;
        holds = new Holds(site);
    }

    public void tick(List<DisplayState> states) {
        Instant now = site.now();
        plan(now);
        Map<Work, Map<String, Progress>> due = new LinkedHashMap<>();
        for (DisplayState state : states) {
            String name = state.row().name();
            DisplayRecord record = site.record(name).orElse(null);
            Progress own = record == null ? null : progress.get(record);
            int orders = record == null ? 0 : record.orders.get();
            if (record == null
                    || own == null
                    || controller.isChanging(name)
                    || (tasks.get() >= MOST_TASKS && !own.isUntried())) {
                continue;
            }
            Settings settings = own.due(now, state, record, () -> holds.against(own.wanted, name));
            if (!settings.values().isEmpty()) {
                own.begin(now, orders);
                due.computeIfAbsent(
                                new Work(own.wanted.scene(), settings, Change.needsWaking(state)),
                                unused -> new ConcurrentHashMap<>())
                        .put(name, own);
            }
        }
        due.forEach((work, displays) -> {
            tasks.incrementAndGet();
            threads.execute(new Run(work, displays)::run);
        });
    }

    /** Works out what should hold on each display, when an entry's time has come or the files have changed. */
    @SuppressWarnings("ReferenceEquality") // Each reading of the files makes a new one.
    private void plan(Instant now) {
        SiteConfig config = site.config();
        if (config == planned && !now.isBefore(plannedAt) && now.isBefore(plannedUntil)) {
            return;
        }
        Timetable timetable = config.timetable();
        Instant tomorrow = now.plus(Duration.ofDays(1));
        planned = config;
        plannedAt = now;
        plannedUntil = timetable.between(now, tomorrow).stream()
                .findFirst()
                .map(Timetable.Occurrence::time)
                .orElse(tomorrow);
        List<Timetable.Occurrence> latest = timetable.latest(now);
        Set<DisplayRecord> scheduled = new HashSet<>();
        for (Row row : config.inventory().rows()) {
            Optional<Timetable.Wanted> wanted = Timetable.wantedAfter(latest.stream()
                    .filter(one -> one.entry().covers(row.name()))
                    .toList());
            site.record(row.name())
                    .ifPresent(record -> wanted.ifPresentOrElse(
                            should -> {
                                scheduled.add(record);
                                progress.compute(
                                        record,
                                        (unused, old) -> old == null
                                                ? new Progress(should, record.returns.get())
                                                : old.wanted.equals(should) ? old : old.towards(should));
                            },
                            () -> record.offSchedule = ""));
        }
        progress.keySet().retainAll(scheduled);
        holds.tidy();
    }

    /** One task. It gives a display up as soon as a caller changes it, or something else should hold. */
    private final class Run implements SiteListener {
        private final Work work;
        private final Map<String, Progress> open;
        private final Change change;
        private final Map<String, List<String>> warnings = new ConcurrentHashMap<>();
        private final Set<String> givenUp = ConcurrentHashMap.newKeySet();

        Run(Work work, Map<String, Progress> displays) {
            this.work = work;
            open = displays;
            change = new Change(
                    site, CALLER, "apply " + work.scene(), work.settings().power(), false);
            open.keySet().forEach(change::begin);
        }

        void run() {
            try {
                change.patient(site.displays(Set.copyOf(open.keySet())))
                        .skippingUnsupported()
                        .within(DEADLINE)
                        .stoppingWhen(this::mustStop)
                        .reportingTo(this)
                        .apply(work.settings().toScene(site.dialects()));
            } catch (SiteException refused) {
                open.forEach((name, own) -> {
                    own.end(site.now(), work.settings(), List.of(), false);
                    site.record(name)
                            .ifPresent(record -> record.offSchedule =
                                    "The scene " + work.scene() + " failed. " + refused.getMessage());
                });
            } finally {
                open.forEach((name, own) -> {
                    own.abandon();
                    change.end(name);
                });
                tasks.decrementAndGet();
            }
        }

        @Override
        public void warning(Row row, String text) {
            warnings.computeIfAbsent(row.name(), unused -> new CopyOnWriteArrayList<>())
                    .add(text);
        }

        @Override
        public void finished(Result<?> result) {
            String name = result.row().name();
            Progress own = Objects.requireNonNull(open.remove(name));
            SceneReport report = result.value().orElse(null) instanceof SceneReport some ? some : null;
            boolean changed = report != null
                    && report.entries().stream()
                            .anyMatch(entry -> entry.state() == SceneReport.State.CHANGED
                                    || entry.state() == SceneReport.State.UNCONFIRMED);
            String error = errorOf(result, report);
            boolean stopped = givenUp.contains(name);
            // A try that sent nothing, or that fails as the last one did, would only fill the history.
            if (changed || (!stopped && !error.isEmpty() && !own.hasFailed())) {
                change.record(result, error, warnings.getOrDefault(name, List.of()));
            }
            if (stopped) {
                own.abandon();
            } else {
                change.conclude(result, error);
                own.end(site.now(), work.settings(), report == null ? List.of() : report.entries(), error.isEmpty());
                site.record(name)
                        .filter(record -> !error.isEmpty() || !own.hasFailed())
                        .ifPresent(record -> record.offSchedule =
                                error.isEmpty() ? "" : "The scene " + work.scene() + " failed. " + error);
            }
            change.end(name);
        }

        private boolean mustStop(Row row) {
            String name = row.name();
            Progress own = open.get(name);
            DisplayRecord record = site.record(name).orElse(null);
            if (own == null || record == null || own.isOvertaken(record) || !own.equals(progress.get(record))) {
                givenUp.add(name);
            }
            return givenUp.contains(name);
        }

        /** A make with no backlight may go without, but a display that shows the wrong source is not as the scene has it. */
        private static String errorOf(Result<?> result, @Nullable SceneReport report) {
            return result.failure()
                    .map(SiteException::getMessage)
                    .or(result::skipped)
                    .or(() -> Stream.ofNullable(report)
                            .flatMap(some -> some.entries().stream())
                            .filter(entry -> entry.state() == SceneReport.State.FAILED
                                    && List.of(Features.POWER, Features.INPUT).contains(entry.name()))
                            .map(entry -> entry.name() + ": " + entry.reason())
                            .findFirst())
                    .orElse("");
        }
    }
}
