package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.convert.Features;
import dev.panelwire.identify.Identification;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Polls some features of a changing set of displays, at one interval.
 *
 * @param <K> what the owner knows a display by
 */
public final class Polling<K> {
    // A small site shows its state at once, however long the interval.
    private static final long WIDEST_FIRST_SPACING_NANOS = 2_000_000L;
    private static final int MOST_DOUBLINGS = 3;
    private static final long LONGEST_BACK_OFF_NANOS = 60_000_000_000L;

    final List<String> features;
    final long intervalNanos;
    final Alarms alarms;
    final StallMonitor stalls;

    private final Function<K, PollListener> listeners;
    private final Map<K, Poller> pollers = new HashMap<>();
    private final Map<List<Object>, Identification> identifications = new ConcurrentHashMap<>();
    private boolean stopped;

    /** Creates it with no display, and a way to make the listener of each. */
    public Polling(List<String> features, long intervalNanos, Alarms alarms, Function<K, PollListener> listeners) {
        this.features = features;
        this.intervalNanos = intervalNanos;
        this.alarms = alarms;
        this.listeners = listeners;
        stalls = new StallMonitor(alarms);
    }

    /** Polls these displays from now on. Each new one gets its own moment in the interval. */
    public synchronized void setDisplays(Collection<K> wanted, Function<K, PolledDisplay> reach) {
        Set<K> gone = new HashSet<>(pollers.keySet());
        wanted.forEach(gone::remove);
        gone.forEach(key -> Objects.requireNonNull(pollers.remove(key)).stop());
        List<K> added = wanted.stream()
                .filter(key -> !stopped && !pollers.containsKey(key))
                .distinct()
                .collect(Collectors.toList());
        long start = alarms.now();
        long spacing = intervalNanos / Math.max(1, added.size());
        for (int i = 0; i < added.size(); i++) {
            K key = added.get(i);
            Poller poller = new Poller(this, reach.apply(key), listeners.apply(key), start + i * spacing);
            pollers.put(key, poller);
            poller.pollAt(start + i * Math.min(spacing, WIDEST_FIRST_SPACING_NANOS));
        }
    }

    /** Returns the listener of a display that is polled. */
    public synchronized Optional<PollListener> listenerOf(K key) {
        return Optional.ofNullable(pollers.get(key)).map(poller -> poller.listener);
    }

    /** Stops every poll for good. */
    public synchronized void stop() {
        stopped = true;
        pollers.values().forEach(Poller::stop);
        pollers.clear();
    }

    /** Returns what must be asked of a display before its values can be read. Like displays share the working out. */
    Identification identificationOf(Client client) {
        return identifications.computeIfAbsent(
                List.of(client.dialect(), client.profile()),
                unused -> Identification.forCommands(
                        client.dialect(),
                        client.profile(),
                        features.stream()
                                .flatMap(feature -> Features.commandsScaling(client.dialect(), feature).stream())
                                .collect(Collectors.toList())));
    }

    /** Returns how many intervals to wait after some failures in a row: 1, 2, 4 and then 8, within a minute. */
    int intervalsAfter(int failures) {
        int doubled = 1 << Math.min(Math.max(0, failures - 1), MOST_DOUBLINGS);
        return (int) Math.max(1, Math.min(doubled, LONGEST_BACK_OFF_NANOS / intervalNanos));
    }
}
