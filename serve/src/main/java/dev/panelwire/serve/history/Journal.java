package dev.panelwire.serve.history;

import dev.panelwire.site.text.Json;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Records events, and remembers what must outlast a restart. No method but {@link #flush} waits for the disk. An event is passed on
 * once it is stored, or once that has failed.
 */
public final class Journal implements AutoCloseable {
    /** The events, and the hours of usage, that can wait for a disk that takes none. Later ones are not stored. */
    static final int MOST_WAITING = 50_000;

    private static final long RETRY_MILLIS = 1000;
    private static final int PRUNED_AT_ONCE = 5000;

    private record Key(String topic, String key) {}

    private final Database database;
    private final Consumer<Event> audience;
    private final Consumer<String> problem;
    private final Thread thread = new Thread(this::run, "panelwire-journal");
    private final Map<String, Map<String, String>> memory = new HashMap<>();
    private final Set<Key> changedKeys = new HashSet<>();
    private final List<Event> untold = new ArrayList<>();
    private final List<Event> unsaved = new ArrayList<>();
    private final List<Usage> usage = new ArrayList<>();
    private @Nullable Instant pruneBefore;
    private long asked;
    private long tried;
    private boolean closed;

    /**
     * Starts the journal.
     *
     * @param audience is told of each event in order, and must not block
     * @param problem is told why nothing can be stored, or the empty text when all is well
     */
    public Journal(Database database, Consumer<Event> audience, Consumer<String> problem) {
        this.database = database;
        this.audience = audience;
        this.problem = problem;
        for (Map.Entry<Key, String> row : database.query(
                "SELECT topic, key, value FROM memory",
                row -> Map.entry(new Key(row.getString(1), row.getString(2)), row.getString(3)))) {
            topic(row.getKey().topic()).put(row.getKey().key(), row.getValue());
        }
        thread.setDaemon(true);
        thread.start();
    }

    public synchronized void record(Event event) {
        if (unsaved.size() < MOST_WAITING) {
            unsaved.add(event);
        }
        tell(event);
    }

    /** Passes an event on in its turn, without storing it. */
    public synchronized void tell(Event event) {
        if (untold.size() < MOST_WAITING) {
            untold.add(event);
        }
        wake();
    }

    public synchronized void add(Collection<Usage> more) {
        if (usage.size() < MOST_WAITING) {
            usage.addAll(more);
        }
        wake();
    }

    /** Remembers a value, or forgets it if that is null. */
    public synchronized void remember(String topic, String key, @Nullable Map<String, ?> value) {
        String text = value == null ? null : Json.write(value);
        if (!Objects.equals(
                text, text == null ? topic(topic).remove(key) : topic(topic).put(key, text))) {
            changedKeys.add(new Key(topic, key));
            wake();
        }
    }

    public synchronized Optional<Map<String, Object>> recall(String topic, String key) {
        return Optional.ofNullable(topic(topic).get(key)).map(Json::parse);
    }

    /** Returns a topic's keys in their order. */
    public synchronized List<String> keys(String topic) {
        return List.copyOf(topic(topic).keySet());
    }

    /** Runs some calls of this journal so that a crash keeps all of them or none. */
    public synchronized void together(Runnable calls) {
        calls.run();
    }

    public synchronized void pruneBefore(Instant time) {
        pruneBefore = time;
        wake();
    }

    /** Waits until all that came before has been stored or has failed, but for a second at most. */
    public synchronized void flush() {
        long wanted = asked;
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS);
        try {
            while (tried < wanted && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        flush();
        closed = true;
        notifyAll();
    }

    private Map<String, String> topic(String name) {
        return memory.computeIfAbsent(name, unused -> new TreeMap<>());
    }

    private void wake() {
        asked++;
        notifyAll();
    }

    private void run() {
        boolean failed = false;
        try {
            while (awaitWork(failed)) {
                failed = !storeAndTell();
            }
        } catch (InterruptedException ending) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean awaitWork(boolean failed) throws InterruptedException {
        if (failed && !closed) {
            // Each try goes through all that waits, so there must not be one for each event.
            long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS / 4);
            while (end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        }
        while (!failed && !closed && tried == asked) {
            wait();
        }
        return !closed;
    }

    private boolean storeAndTell() {
        long upTo;
        List<Event> events;
        List<Event> news;
        List<Usage> hours;
        Map<Key, Optional<String>> values = new HashMap<>();
        Instant before;
        synchronized (this) {
            upTo = asked;
            events = List.copyOf(unsaved);
            news = List.copyOf(untold);
            untold.clear();
            hours = List.copyOf(usage);
            changedKeys.forEach(key ->
                    values.put(key, Optional.ofNullable(topic(key.topic()).get(key.key()))));
            changedKeys.clear();
            before = pruneBefore;
            pruneBefore = null;
        }
        String failure = "";
        try {
            if (before != null) {
                prune(before);
            }
            database.write(connection -> store(connection, events, hours, values));
        } catch (SQLException | RuntimeException unwritten) {
            failure = "The history cannot be written, and waits in memory: " + unwritten.getMessage();
        }
        synchronized (this) {
            if (failure.isEmpty()) {
                unsaved.subList(0, events.size()).clear();
                usage.subList(0, hours.size()).clear();
            } else {
                changedKeys.addAll(values.keySet());
            }
            tried = upTo;
            notifyAll();
        }
        problem.accept(failure);
        news.forEach(audience);
        return failure.isEmpty();
    }

    private static void store(
            Connection connection, List<Event> events, List<Usage> hours, Map<Key, Optional<String>> values)
            throws SQLException {
        try (PreparedStatement event = connection.prepareStatement(
                        "INSERT INTO event (time, kind, display, facts) VALUES (?, ?, ?, ?)");
                PreparedStatement hour = connection.prepareStatement("""
                        INSERT INTO usage VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
                            watched = watched + excluded.watched, switched_on = switched_on + excluded.switched_on, lost = lost + excluded.lost,
                            hottest = coalesce(max(hottest, excluded.hottest), hottest, excluded.hottest)""");
                PreparedStatement remember = connection.prepareStatement("REPLACE INTO memory VALUES (?, ?, ?)");
                PreparedStatement forget =
                        connection.prepareStatement("DELETE FROM memory WHERE topic = ? AND key = ?")) {
            for (Event one : events) {
                Database.bind(event, one.time().toEpochMilli(), one.kind(), one.display(), Json.write(one.facts()))
                        .executeUpdate();
            }
            for (Usage one : hours) {
                Database.bind(
                                hour,
                                one.hour().toEpochMilli(),
                                one.display(),
                                one.watched(),
                                one.on(),
                                one.lost(),
                                one.hottest())
                        .executeUpdate();
            }
            for (Map.Entry<Key, Optional<String>> value : values.entrySet()) {
                Key key = value.getKey();
                (value.getValue().isPresent()
                                ? Database.bind(
                                        remember,
                                        key.topic(),
                                        key.key(),
                                        value.getValue().get())
                                : Database.bind(forget, key.topic(), key.key()))
                        .executeUpdate();
            }
        }
    }

    /** Deletes a bounded number of rows, so that new events do not wait long behind old ones. */
    private void prune(Instant before) throws SQLException {
        database.write(connection -> {
            try (PreparedStatement events = connection.prepareStatement(
                            "DELETE FROM event WHERE seq IN (SELECT seq FROM event WHERE time < ? LIMIT ?)");
                    PreparedStatement hours = connection.prepareStatement(
                            "DELETE FROM usage WHERE (hour, display) IN (SELECT hour, display FROM usage WHERE hour < ? LIMIT ?)")) {
                int deleted = Database.bind(events, before.toEpochMilli(), PRUNED_AT_ONCE)
                                .executeUpdate()
                        + Database.bind(hours, before.toEpochMilli(), PRUNED_AT_ONCE)
                                .executeUpdate();
                if (deleted >= PRUNED_AT_ONCE) {
                    pruneBefore(before);
                }
            }
        });
    }
}
