package dev.panelwire.simulator.display;

import java.util.ArrayDeque;
import java.util.Deque;

/** Changes that a display has acknowledged but not yet made. They are made in order, when someone next looks. */
final class PendingChanges {
    private static final int MOST = 10_000;

    private record Change(long due, Runnable action) {}

    private final Deque<Change> changes = new ArrayDeque<>(1);

    void add(long dueNanoTime, Runnable action) {
        if (changes.size() == MOST) {
            changes.remove().action().run();
        }
        changes.add(new Change(dueNanoTime, action));
    }

    void applyDue() {
        while (!changes.isEmpty() && System.nanoTime() - changes.element().due() >= 0) {
            changes.remove().action().run();
        }
    }

    void applyAll() {
        while (!changes.isEmpty()) {
            changes.remove().action().run();
        }
    }
}
