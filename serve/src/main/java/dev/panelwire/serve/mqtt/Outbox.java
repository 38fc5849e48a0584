package dev.panelwire.serve.mqtt;

import dev.panelwire.serve.state.SiteObserver;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** What is still to be sent. Of a changed display it notes only the name, so the latest state wins and a dead broker costs no memory. */
final class Outbox implements SiteObserver {
    /** How many results can wait for the broker. The oldest make room. */
    static final int MOST_RESULTS = 4096;

    record Message(String topic, String payload) {}

    /**
     * All that came since the last turn.
     *
     * @param wholeSite whether any display may be new, changed or gone
     * @param again whether even what has not changed is wanted
     */
    record Due(boolean wholeSite, boolean again, List<String> displays, List<Message> results) {}

    private final Set<String> displays = new LinkedHashSet<>();
    private final Deque<Message> results = new ArrayDeque<>();
    private boolean wholeSite;
    private boolean again;
    private boolean woken;

    @Override
    public synchronized void displayChanged(String name) {
        displays.add(name);
        wake();
    }

    @Override
    public synchronized void siteChanged() {
        wholeSite = true;
        // These are covered, and some may be gone for good.
        displays.clear();
        wake();
    }

    synchronized void sendAllAgain() {
        again = true;
        siteChanged();
    }

    synchronized void add(Message result) {
        if (results.size() == MOST_RESULTS) {
            results.remove();
        }
        results.add(result);
        wake();
    }

    synchronized void wake() {
        woken = true;
        notifyAll();
    }

    /** Waits until something has happened. */
    synchronized Due take() throws InterruptedException {
        while (!woken) {
            wait();
        }
        Due due = new Due(wholeSite, again, List.copyOf(displays), List.copyOf(results));
        displays.clear();
        results.clear();
        wholeSite = false;
        again = false;
        woken = false;
        return due;
    }

    /** Waits for a time, or until an edit of the site makes a condition true. */
    synchronized void pause(Duration time, BooleanSupplier over) throws InterruptedException {
        long end = System.nanoTime() + time.toNanos();
        while (!over.getAsBoolean() && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
    }
}
