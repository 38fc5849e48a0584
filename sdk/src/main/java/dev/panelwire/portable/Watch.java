package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.TilePlace;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.poll.Alarms;
import dev.panelwire.poll.PollListener;
import dev.panelwire.poll.PolledClient;
import dev.panelwire.poll.Polling;
import dev.panelwire.portable.WatchEvent.Kind;
import dev.panelwire.transport.CallbackQueue;
import dev.panelwire.transport.IoLoop;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
    private static final long LISTENER_END_NANOS = 250_000_000L;
    private static final int MOST_WAITING_EVENTS = 16;

    final Polling<Member> polling;

    private final Map<String, Feature> featuresByKey = new LinkedHashMap<>();
    private final Consumer<WatchEvent> listener;
    private final Consumer<Watch> onClose;
    private final CallbackQueue callbacks;
    private final AtomicBoolean closed = new AtomicBoolean();

    Watch(Collection<Feature> features, Duration interval, Consumer<WatchEvent> listener, Consumer<Watch> onClose) {
        if (interval.compareTo(SHORTEST_INTERVAL) < 0 || interval.compareTo(LONGEST_INTERVAL) > 0) {
            throw new InvalidValueException("The interval must be from 10 ms to 24 hours.");
        }
        features.stream().sorted().forEach(feature -> featuresByKey.put(feature.key, feature));
        this.listener = Objects.requireNonNull(listener, "listener");
        this.onClose = onClose;
        IoLoop loop;
        try {
            loop = IoLoop.acquire();
        } catch (IOException failure) {
            throw new LinkLostException("Cannot start to watch: " + failure.getMessage() + ".", failure, false);
        }
        callbacks = new CallbackQueue(loop);
        polling = new Polling<>(List.copyOf(featuresByKey.keySet()), interval.toNanos(), Alarms.of(loop), Events::new);
    }

    static Watch of(Client client, Collection<Feature> features, Duration interval, Consumer<WatchEvent> listener) {
        PolledClient display = new PolledClient(client);
        Watch watch = new Watch(features, interval, listener, closed -> {});
        watch.polling.setDisplays(List.of(Member.describing(client)), member -> display);
        return watch;
    }

    /**
     * Returns a member's feature as the latest poll read it, changed or not, with the time of that. There is none before
     * the first, and while the feature is unavailable. Nothing is sent.
     */
    public Optional<WatchEvent> lastRead(Member member, Feature feature) {
        return polling.listenerOf(member).map(events -> ((Events) events).latest.get(feature.key));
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
            polling.stop();
            callbacks.await(LISTENER_END_NANOS);
            onClose.accept(this);
            IoLoop.release();
        }
    }

    /** Turns what the polls of one member find into events, and queues them for the listener. */
    private final class Events implements PollListener {
        private final Member member;
        private final AtomicInteger waiting = new AtomicInteger();
        private final Map<String, WatchEvent> latest = new ConcurrentHashMap<>(2);

        Events(Member member) {
            this.member = member;
        }

        @Override
        public void read(String feature, @Nullable Object value) {
            latest.put(
                    feature,
                    new WatchEvent(Kind.CHANGED, member, featuresByKey.get(feature), null, shown(value), null));
        }

        @Override
        public void changed(String feature, @Nullable Object previous, @Nullable Object value) {
            post(new WatchEvent(Kind.CHANGED, member, featuresByKey.get(feature), shown(previous), shown(value), null));
        }

        @Override
        public void unavailable(String feature, @Nullable Object previous, RuntimeException cause) {
            latest.remove(feature);
            post(new WatchEvent(Kind.UNAVAILABLE, member, featuresByKey.get(feature), shown(previous), null, cause));
        }

        @Override
        public void lost(RuntimeException cause) {
            post(new WatchEvent(Kind.LOST, member, null, null, null, cause));
        }

        @Override
        public void starting() {
            post(new WatchEvent(Kind.STARTING, member, null, null, null, null));
        }

        @Override
        public void back() {
            post(new WatchEvent(Kind.BACK, member, null, null, null, null));
        }

        @Override
        public boolean isBehind() {
            return waiting.get() >= MOST_WAITING_EVENTS;
        }

        private void post(WatchEvent event) {
            waiting.incrementAndGet();
            callbacks.post(() -> {
                waiting.decrementAndGet();
                if (!isClosed()) {
                    listener.accept(event);
                }
            });
        }

        private static @Nullable Object shown(@Nullable Object value) {
            return value instanceof TilePlace place ? Tile.reported(place) : value;
        }
    }
}
