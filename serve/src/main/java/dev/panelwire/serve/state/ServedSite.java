package dev.panelwire.serve.state;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Watch;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.history.Database;
import dev.panelwire.serve.history.Event;
import dev.panelwire.serve.history.Journal;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Displays;
import dev.panelwire.site.Row;
import dev.panelwire.site.Site;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.front.RowAddressing;
import dev.panelwire.yaml.Suggestions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One open site with its watch, its journal and its observers. It is thread-safe. */
public final class ServedSite implements AutoCloseable {
    public static final String VERSION =
            Objects.requireNonNullElse(ServedSite.class.getPackage().getImplementationVersion(), "unpackaged");

    private static final String ASLEEP = "asleep";
    private static final int MISSED_POLLS_FOR_STALE = 3;
    private static final Duration LEAST_AGE_FOR_STALE = Duration.ofSeconds(30);

    private final DialectSet dialects;
    private final Clock clock;
    private final Consumer<String> log;
    private final Journal journal;
    private final Site site;
    private final List<SiteObserver> observers = new CopyOnWriteArrayList<>();
    private final Map<String, List<String>> problems = new ConcurrentSkipListMap<>();
    private final Map<Addressing, Abilities> abilities = new ConcurrentHashMap<>();
    private volatile Map<String, DisplayRecord> records = Map.of();
    private volatile SiteConfig config;
    private @Nullable Watch watch;

    /**
     * Opens the site. Nothing is sent before {@link #watch}.
     *
     * @param log takes a line for whoever runs the server
     */
    public ServedSite(
            SiteConfig config,
            Site.Builder builder,
            DialectSet dialects,
            Database database,
            Clock clock,
            Consumer<String> log) {
        this.config = config;
        this.dialects = dialects;
        this.clock = clock;
        this.log = log;
        site = builder.dialects(dialects)
                .credentials(row -> config().secrets().of(row))
                .open(config.inventory());
        journal = new Journal(
                database, event -> tell(observer -> observer.happened(event)), problem -> report("history", problem));
        keepRecords();
    }

    /** Starts to poll, or to poll as the files now say. */
    public synchronized void watch() {
        Optional.ofNullable(watch).ifPresent(Watch::close);
        records.values().forEach(record -> record.latest.clear());
        watch = site.watch(config.features(), config.every(), new WatchRecorder(this));
    }

    /** Serves the site as its files now describe it. A display whose address is the same keeps all that is known of it. */
    public synchronized void take(SiteConfig next) {
        SiteConfig before = config;
        config = next;
        keepRecords();
        site.update(next.inventory());
        if (!before.features().equals(next.features()) || !before.every().equals(next.every())) {
            watch();
        }
        tell(SiteObserver::siteChanged);
    }

    public SiteConfig config() {
        return config;
    }

    public DialectSet dialects() {
        return dialects;
    }

    public Instant now() {
        return clock.instant();
    }

    public Journal journal() {
        return journal;
    }

    /** Returns the displays of some names, to run a task on. */
    public Displays displays(Set<String> names) {
        return site.all().only(row -> names.contains(row.name()));
    }

    public List<DisplayState> states() {
        return site.states();
    }

    /** Returns the row of a name in any letter case, or fails with the nearest name. */
    public Row row(String name) {
        return record(name)
                .map(record -> record.row)
                .orElseThrow(() -> new ServeException(
                        ServeException.Reason.NOT_FOUND,
                        Suggestions.unknown(
                                "display",
                                name,
                                config.inventory().rows().stream()
                                        .map(Row::name)
                                        .toList())));
    }

    /** Returns nothing for a display that has left the inventory, as one may at any time. */
    public Optional<DisplayRecord> record(String name) {
        return Optional.ofNullable(records.get(keyOf(name)));
    }

    public Optional<DisplayState> state(String name) {
        try {
            return record(name).map(unused -> site.state(name));
        } catch (SiteException justGone) {
            return Optional.empty();
        }
    }

    /** Returns a display as HTTP and MQTT show it. */
    public Optional<Map<String, Object>> json(String name) {
        return state(name)
                .flatMap(state -> record(name)
                        .map(record -> DisplayJson.of(state, record, config.areaOf(state.row()), isStale(state))));
    }

    /** Returns whether a display's values may no longer hold. */
    public boolean isStale(DisplayState state) {
        Duration age =
                Collections.max(List.of(config.every().multipliedBy(MISSED_POLLS_FOR_STALE), LEAST_AGE_FOR_STALE));
        // A display's values bear the system's time, whatever the schedule's clock is.
        Instant oldest = Instant.now().minus(age);
        return state.presence() != DisplayState.Presence.ANSWERING || !wasReadAfter(state, oldest);
    }

    public void observe(SiteObserver observer) {
        observers.add(observer);
    }

    public void stopObserving(SiteObserver observer) {
        observers.remove(observer);
    }

    public void displayChanged(String name) {
        tell(observer -> observer.displayChanged(name));
    }

    /** Stores an event of this moment, and passes it on. The display is empty where it is about the site. */
    public void note(String kind, String display, Map<String, Object> facts) {
        journal.record(new Event(now(), kind, display, facts));
    }

    /** Says what is wrong with one part of the server, or with the empty text that nothing is. Only a change is logged. */
    public void report(String part, String problem) {
        List<String> lines = problem.lines().toList();
        if (lines.equals(Objects.requireNonNullElse(
                lines.isEmpty() ? problems.remove(part) : problems.put(part, lines), List.of()))) {
            return;
        }
        (lines.isEmpty() ? List.of(part + ": all is well again.") : lines).forEach(log);
        note(
                lines.isEmpty() ? "problem-ended" : "problem",
                "",
                lines.isEmpty() ? Map.of("part", part) : Map.of("part", part, "error", problem));
        tell(SiteObserver::siteChanged);
    }

    /** Returns the lines of each part's problem. */
    public Map<String, List<String>> problems() {
        return new TreeMap<>(problems);
    }

    public void log(String line) {
        log.accept(line);
    }

    public void setAsleep(String name, boolean asleep) {
        record(name).ifPresent(record -> {
            record.asleepSince = asleep ? Instant.now() : null;
            journal.remember(ASLEEP, name, asleep ? Map.of() : null);
            if (!asleep) {
                state(name)
                        .filter(state -> state.presence() == DisplayState.Presence.LOST)
                        .ifPresent(new WatchRecorder(this)::failedToWake);
            }
        });
    }

    /** Forgets what a topic of the journal has of displays that are gone. */
    public void forgetOthersIn(String topic) {
        journal.keys(topic).stream()
                .filter(name -> record(name).isEmpty())
                .forEach(name -> journal.remember(topic, name, null));
    }

    /** Notices what no event tells of: values that have grown old, and those that a task set and a poll found undone. */
    public void tick(List<DisplayState> states) {
        for (DisplayState state : states) {
            String name = state.row().name();
            record(name).ifPresent(record -> {
                Instant asleep = record.asleepSince;
                if (asleep != null && record.pending.isEmpty() && wasReadAfter(state, asleep)) {
                    setAsleep(name, false);
                }
                List<Object> now = List.of(state.presence(), state.values(), isStale(state), record.isAsleep());
                if (!now.equals(record.shown)) {
                    record.shown = now;
                    displayChanged(name);
                }
            });
        }
    }

    @Override
    public void close() {
        site.close();
    }

    Abilities abilitiesOf(Row known) {
        return abilities.computeIfAbsent(RowAddressing.of(known).withId(1), Abilities::of);
    }

    private void keepRecords() {
        Map<String, DisplayRecord> next = new LinkedHashMap<>();
        config.inventory().rows().forEach(row -> next.put(keyOf(row.name()), recordFor(row)));
        records = next;
        forgetOthersIn(ASLEEP);
        forgetOthersIn(WatchRecorder.SEEN);
    }

    private DisplayRecord recordFor(Row row) {
        DisplayRecord known = record(row.name()).orElse(null);
        if (known != null
                && known.row.name().equals(row.name())
                && known.row.target().equals(row.target())
                && RowAddressing.of(known.row).equals(RowAddressing.of(row))) {
            known.row = row;
            return known;
        }
        DisplayRecord fresh = new DisplayRecord(row);
        fresh.abilities = row.dialect().isPresent() ? abilitiesOf(row) : null;
        fresh.asleepSince = journal.recall(ASLEEP, row.name()).isPresent() ? Instant.MIN : null;
        return fresh;
    }

    private static boolean wasReadAfter(DisplayState state, Instant time) {
        return state.values().keySet().stream()
                .anyMatch(feature -> state.readAt(feature).orElseThrow().isAfter(time));
    }

    private static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private void tell(Consumer<SiteObserver> call) {
        observers.forEach(call);
    }
}
