package dev.panelwire.simulator;

import dev.panelwire.FrameListener;
import dev.panelwire.Peer;
import dev.panelwire.framing.Frame;
import dev.panelwire.simulator.display.Device;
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
        sendNotices();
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

    /** Tells every connection what has changed, where the dialect has notices for it. */
    void sendNotices() {
        if (!chain.config().dialect().hasMessages()) {
            return;
        }
        for (Device device : chain.devices()) {
            List<Frame> notices = device.notices();
            if (!chain.isUnplugged(device)) {
                List.copyOf(sessions).forEach(session -> notices.forEach(notice -> session.tell(device, notice)));
            }
        }
    }

    /** Sends the notices that a request has caused, now and when a change that lags is made. */
    void afterRequest() {
        sendNotices();
        long lag = chain.config().lagNanos();
        if (lag > 0 && !closed && chain.config().dialect().hasMessages()) {
            timer.at(System.nanoTime() + lag, this::sendNotices);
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
