package dev.panelwire.simulator;

import dev.panelwire.FrameListener;
import dev.panelwire.Peer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the connections of one simulator share. It is also the lock for all of that, and for the displays. */
final class Line {
    final Chain chain;
    final FaultPlan faults;
    final Timing timing;
    final Traffic traffic;
    final Timer timer = new Timer(this);
    private final Set<Session> sessions = new HashSet<>();
    private boolean closed;

    Line(Chain chain, FaultPlan faults, Timing timing, FrameListener listener) {
        this.chain = chain;
        this.faults = faults;
        this.timing = timing;
        traffic = new Traffic(chain.model().interpreter(), listener);
    }

    synchronized Peer.Pipe connect(Peer.Pipe controller) {
        requireOpen();
        if (faults.refusesConnection()) {
            throw new IllegalStateException("The simulator refused the connection");
        }
        Session session = new Session(this, controller);
        sessions.add(session);
        return session;
    }

    synchronized void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The simulator is closed");
        }
    }

    synchronized int connections() {
        return sessions.size();
    }

    synchronized void forget(Session session) {
        sessions.remove(session);
    }

    synchronized void disconnect() {
        List.copyOf(sessions).forEach(Session::drop);
    }

    void close() {
        synchronized (this) {
            closed = true;
            disconnect();
        }
        timer.close();
    }
}
