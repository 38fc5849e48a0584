package dev.panelwire;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.exchange.Call;
import dev.panelwire.exchange.Destination;
import dev.panelwire.exchange.Exchange;
import dev.panelwire.exchange.Transport;
import dev.panelwire.framing.Frame;
import dev.panelwire.transport.Connection;
import dev.panelwire.transport.Connections;
import dev.panelwire.transport.GreetingException;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Credentials;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Joins an exchange to a real connection and a real clock. One lock guards all three. */
final class LinkDriver implements Transport, Connection.Events, Runnable {
    // A standing alarm keeps a closed link in memory.
    private static final long LONGEST_ALARM_NANOS = 60_000_000_000L;

    /** Those of the calls so far. */
    private final Set<Dialect> dialects = new CopyOnWriteArraySet<>();

    private final Exchange exchange;
    private final Credentials credentials;
    private final @Nullable FrameListener listener;
    private final @Nullable ConnectionDispatcher connectionEvents;
    private final @Nullable Peer peer;
    private volatile @Nullable Target target;
    private volatile @Nullable IoLoop loop;
    private volatile @Nullable FrameDispatcher feed;
    private @Nullable Connections connections;
    private @Nullable Connection connection;
    private @Nullable Connection lastConnection;
    private @Nullable NoticeDispatcher notices;
    private long changesRequested;
    private long alarmAt = Exchange.NEVER;

    /** Null until the link is closed. */
    private @Nullable List<Runnable> lastCallbacks;

    /** Creates the driver of a target, of a peer or, for an offline client, of neither. */
    LinkDriver(
            @Nullable Target target,
            @Nullable Peer peer,
            LinkOptions options,
            @Nullable ConnectionDispatcher connectionEvents) {
        this.connectionEvents = connectionEvents;
        this.target = target;
        this.peer = peer;
        credentials = options.credentials();
        listener = options.frameListener().orElse(null);
        exchange = new Exchange(this, options.limits());
    }

    synchronized void submit(Call call, Dialect dialect) {
        if (target == null && peer == null) {
            throw new LinkLostException(
                    "Cannot send " + call + ": the client is offline. Build one on a link to the display.",
                    null,
                    false);
        }
        if (loop == null && lastCallbacks == null) {
            start(dialect);
        }
        dialects.add(dialect);
        exchange.submit(call, IoLoop.now());
        changesRequested += call.isGet() ? 0 : 1;
        setAlarm();
    }

    synchronized void cancel(Call call) {
        exchange.cancel(call, IoLoop.now());
        setAlarm();
    }

    synchronized void listen(Link link, NoticeListener added) {
        notices = notices == null ? new NoticeDispatcher(link) : notices;
        notices.listeners.add(added);
        exchange.keepOpen(true, IoLoop.now());
        setAlarm();
    }

    synchronized void stopListening(NoticeListener removed) {
        if (notices != null && notices.listeners.remove(removed)) {
            exchange.keepOpen(!notices.listeners.isEmpty(), IoLoop.now());
            setAlarm();
        }
    }

    /** Runs a user's code outside the lock. */
    synchronized void callBack(Runnable task) {
        if (lastCallbacks == null) {
            Objects.requireNonNull(loop).callBack(task);
        } else {
            lastCallbacks.add(task);
        }
    }

    synchronized long changesRequested() {
        return changesRequested;
    }

    void beforeBlocking() {
        Objects.requireNonNull(loop).beforeBlocking();
    }

    void letListenerCatchUp() {
        FrameDispatcher current = feed;
        if (current != null) {
            current.catchUp();
        }
    }

    void close() {
        List<Runnable> failures = new ArrayList<>();
        Connection closing;
        synchronized (this) {
            if (lastCallbacks != null) {
                return;
            }
            lastCallbacks = failures;
            exchange.close();
            closing = lastConnection;
        }
        if (closing != null) {
            closing.awaitClosed();
        }
        if (feed != null) {
            feed.finish();
        }
        if (loop != null) {
            IoLoop.release();
        }
        for (Runnable failure : failures) {
            failure.run();
        }
    }

    private void start(Dialect dialect) {
        Target given = target;
        if (given != null) {
            target = given.orDefault(dialect.port(), dialect.baudRates().get(0));
        }
        try {
            IoLoop acquired = IoLoop.acquire();
            loop = acquired;
            feed = listener == null ? null : new FrameDispatcher(listener, acquired);
            connections = peer == null
                    ? Connections.to(Objects.requireNonNull(target), acquired)
                    : PeerConnection.allTo(peer, name(), acquired);
        } catch (IOException failure) {
            throw new LinkLostException(
                    "Cannot connect to " + name() + ": " + failure.getMessage() + ".", failure, false);
        }
    }

    // An alarm is left standing when its reason passes, so that a busy link sets one a time-out and not one a call.
    private void setAlarm() {
        long due = exchange.wakeAt();
        if (due < alarmAt && lastCallbacks == null) {
            alarmAt = Math.min(due, IoLoop.now() + LONGEST_ALARM_NANOS);
            Objects.requireNonNull(loop).at(alarmAt, this);
        }
    }

    @Override
    public synchronized void run() {
        long now = IoLoop.now();
        if (now >= alarmAt && lastCallbacks == null) {
            alarmAt = Exchange.NEVER;
            exchange.advance(now);
            setAlarm();
        }
    }

    @Override
    public void connect() {
        connection = Objects.requireNonNull(connections).next(dialects, credentials, this);
        lastConnection = connection;
        connection.open();
    }

    @Override
    public boolean write(byte[] bytes) {
        return Objects.requireNonNull(connection).write(bytes);
    }

    @Override
    public void disconnect() {
        if (connection != null) {
            connection.close();
            connection = null;
        }
    }

    @Override
    public void reportLoss(String problem, @Nullable Throwable cause) {
        if (connectionEvents != null) {
            connectionEvents.lost(problem, cause, Objects.requireNonNull(loop));
        }
    }

    @Override
    public void notice(Destination spoken, Frame notice) {
        if (notices != null) {
            notices.post(spoken, notice, Objects.requireNonNull(loop));
        }
    }

    @Override
    public int baud() {
        Target to = target;
        return to == null ? 0 : to.baud();
    }

    @Override
    public boolean isSerial() {
        Target to = target;
        return to != null && to.serial();
    }

    @Override
    public String name() {
        return Objects.toString(target, peer == null ? "no link" : "an in-memory peer");
    }

    @Override
    public void observe(Traffic traffic, byte[] bytes) {
        FrameDispatcher current = feed;
        if (current != null) {
            current.show(traffic, bytes);
        }
    }

    @Override
    public synchronized void opened(Connection source) {
        if (source.equals(connection)) {
            if (connectionEvents != null) {
                connectionEvents.connected(Objects.requireNonNull(loop));
            }
            exchange.connected(IoLoop.now());
            setAlarm();
        }
    }

    @Override
    public synchronized void loggingIn(Connection source) {
        if (source.equals(connection)) {
            exchange.loggingIn(IoLoop.now());
            setAlarm();
        }
    }

    @Override
    public synchronized void received(Connection source, byte[] bytes, int length) {
        if (source.equals(connection)) {
            exchange.received(bytes, length, IoLoop.now());
            setAlarm();
        }
    }

    @Override
    public synchronized void written(Connection source) {
        if (source.equals(connection)) {
            exchange.written(IoLoop.now());
            setAlarm();
        }
    }

    @Override
    public synchronized void lost(Connection source, String problem, @Nullable Throwable cause) {
        if (source.equals(connection)) {
            if (cause != null && GreetingException.isDenial(cause)) {
                exchange.denied(problem, cause, IoLoop.now());
            } else {
                exchange.lost(problem, cause, IoLoop.now());
            }
            setAlarm();
        }
    }
}
