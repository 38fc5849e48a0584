package dev.panelwire.simulator;

import dev.panelwire.FrameListener;
import dev.panelwire.Peer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the connections of one simulator share. It is also the lock for all of that, and for the displays. */
final class SharedState {
    final Chain chain;
    final FaultPlan faults;
    final Timing timing;
    final ConnectionLimits limits;
    final TrafficLog traffic;
    final Timer timer = new Timer(this);
    private final Set<Session> sessions = new HashSet<>();
    private long slotFreeAt = System.nanoTime();
    private long busyUntil = slotFreeAt;
    private boolean closed;

    SharedState(Chain chain, FaultPlan faults, Timing timing, ConnectionLimits limits, FrameListener listener) {
        this.limits = limits;
        this.chain = chain;
        this.faults = faults;
        this.timing = timing;
        traffic = new TrafficLog(chain.config().interpreter(), listener);
    }

    synchronized Peer.Pipe connect(Peer.Pipe controller) {
        requireOpen();
        Set<Fault> played = faults.forConnection();
        boolean taken = limits.slotRelease() != ConnectionLimits.NONE
                && (!sessions.isEmpty() || System.nanoTime() - slotFreeAt < 0);
        if (taken || played.contains(Fault.REFUSED_CONNECTION)) {
            throw new IllegalStateException("The simulator refused the connection");
        }
        Session session = new Session(this, controller);
        sessions.add(session);
        session.begin(played);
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
        if (sessions.remove(session)) {
            slotFreeAt = System.nanoTime() + limits.slotRelease();
        }
    }

    /** Returns when the displays are done with a request that they heard at a time. */
    long process(long heardAt) {
        if (timing.processing() == 0) {
            return heardAt;
        }
        busyUntil = (heardAt - busyUntil > 0 ? heardAt : busyUntil) + timing.processing();
        return busyUntil;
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
