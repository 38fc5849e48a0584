package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.identify.Identification;
import dev.panelwire.transport.CallbackQueue;
import dev.panelwire.transport.IoLoop;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Polls displays until it is closed, and tells a listener of each change and of each display that is lost or back.
 * {@link Fleet#watch} and {@link Display#watch} start one. It has no thread for each display, and does not keep the
 * program from ending.
 *
 * <p>The listener is called on the SDK's threads, one event at a time and in order. It may block, send commands and
 * close the watch. What it throws goes to the thread's handler of uncaught exceptions, and the watch goes on. No event
 * is dropped: a display is not polled while 16 of its events wait for the listener.
 */
public final class Watch implements AutoCloseable {
    private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(10);
    private static final Duration LONGEST_INTERVAL = Duration.ofHours(24);
    // A small site shows its state at once, however long the interval.
    private static final long WIDEST_FIRST_SPACING_NANOS = 2_000_000L;
    private static final long LISTENER_END_NANOS = 250_000_000L;

    final Set<Feature> features = EnumSet.noneOf(Feature.class);
    final long intervalNanos;
    final IoLoop loop;
    final StallMonitor stalls;

    private final Consumer<WatchEvent> listener;
    private final Consumer<Watch> onClose;
    private final CallbackQueue callbacks;
    private final Map<Member, Poller> pollers = new HashMap<>();
    private final Map<List<Object>, Identification> identifications = new ConcurrentHashMap<>();
    private final AtomicBoolean closed = new AtomicBoolean();

    Watch(Collection<Feature> features, Duration interval, Consumer<WatchEvent> listener, Consumer<Watch> onClose) {
        if (interval.compareTo(SHORTEST_INTERVAL) < 0 || interval.compareTo(LONGEST_INTERVAL) > 0) {
            throw new InvalidValueException("The interval must be from 10 ms to 24 hours.");
        }
        this.features.addAll(features);
        this.listener = Objects.requireNonNull(listener, "listener");
        this.onClose = onClose;
        intervalNanos = interval.toNanos();
        try {
            loop = IoLoop.acquire();
        } catch (IOException failure) {
            throw new LinkLostException("Cannot start to watch: " + failure.getMessage() + ".", failure, false);
        }
        stalls = new StallMonitor(loop);
        callbacks = new CallbackQueue(loop);
    }

    Watch start(List<DisplayTarget> targets) {
        setMembers(List.of(targets.get(0).member()), member -> targets.get(0));
        return this;
    }

    /** Polls these members from now on. Each new one gets its own moment in the interval. */
    synchronized void setMembers(List<Member> members, Function<Member, PollTarget> reach) {
        Set<Member> gone = new HashSet<>(pollers.keySet());
        members.forEach(gone::remove);
        gone.forEach(member -> Objects.requireNonNull(pollers.remove(member)).stop());
        List<Member> added = members.stream()
                .filter(member -> !isClosed() && !pollers.containsKey(member))
                .distinct()
                .collect(Collectors.toList());
        long start = IoLoop.now();
        long spacing = intervalNanos / Math.max(1, added.size());
        for (int i = 0; i < added.size(); i++) {
            Poller poller = new Poller(this, reach.apply(added.get(i)), start + i * spacing);
            pollers.put(added.get(i), poller);
            poller.pollAt(start + i * Math.min(spacing, WIDEST_FIRST_SPACING_NANOS));
        }
    }

    /** Returns what must be asked of a display before its values can be read. Like displays share the working out. */
    Identification identificationOf(Client client) {
        return identifications.computeIfAbsent(
                List.of(client.dialect(), client.profile()),
                unused -> ProfileLookup.identificationFor(client, features));
    }

    void post(WatchEvent event, Runnable whenTaken) {
        callbacks.post(() -> {
            whenTaken.run();
            if (!isClosed()) {
                listener.accept(event);
            }
        });
    }

    /** Returns whether the watch or its fleet was closed. */
    public boolean isClosed() {
        return closed.get();
    }

    /**
     * Stops the polls, and leaves the links open. The listener is told nothing more, and a call of it that is under way
     * gets a quarter of a second to end. Closing again does nothing.
     */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            stopPolls();
            callbacks.await(LISTENER_END_NANOS);
            onClose.accept(this);
            IoLoop.release();
        }
    }

    private synchronized void stopPolls() {
        pollers.values().forEach(Poller::stop);
        pollers.clear();
    }
}
