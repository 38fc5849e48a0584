package dev.panelwire.serve.state;

import dev.panelwire.serve.history.Event;
import dev.panelwire.site.Row;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What the server knows of one display beside its values. It is thread-safe. */
public final class DisplayRecord {
    /** The changes that are under way or wait for their turn, each with its {@code what} and {@code by}. */
    public final List<Map<String, Object>> pending = new CopyOnWriteArrayList<>();

    /** The kinds of its open alerts. */
    public final Set<String> alerts = new ConcurrentSkipListSet<>();

    /** How often it has come back after a loss. */
    public final AtomicInteger returns = new AtomicInteger();

    /** How many changes callers have asked for. */
    public final AtomicInteger orders = new AtomicInteger();

    /** The last change, if that has failed. */
    public volatile @Nullable Map<String, Object> failed;

    /** Why it is not as the schedule wants it, while that is so. It is empty when all is well, and null before the first try. */
    public volatile @Nullable String offSchedule;

    /** The watch's last word on each feature and on the display as a whole, for a watcher who comes later. */
    final Map<String, Event> latest = Collections.synchronizedMap(new LinkedHashMap<>());

    /** When it fell silent on being switched off, unless it has answered since. */
    volatile @Nullable Instant asleepSince;

    volatile @Nullable Abilities abilities;
    volatile Row row;

    /** What observers were last told of. Only the tick uses it. */
    List<Object> shown = List.of();

    DisplayRecord(Row row) {
        this.row = row;
    }

    /** Returns whether it went silent when the server switched it off, as some do in standby. */
    public boolean isAsleep() {
        return asleepSince != null;
    }

    /** Returns what it can do, once its dialect is known. */
    public Optional<Abilities> abilities() {
        return Optional.ofNullable(abilities);
    }

    public List<Event> latestEvents() {
        synchronized (latest) {
            return List.copyOf(latest.values());
        }
    }
}
