package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.error.CallInterruptedException;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one change at a time go to a display, whichever client it comes through. A change that reads, alters and writes
 * back a command would otherwise undo one made in between.
 */
final class DisplayLocks {
    private static final Map<Link, Map<String, ReentrantLock>> BY_LINK = new WeakHashMap<>();

    private DisplayLocks() {}

    static <T> T exclusively(Client client, Supplier<T> change) {
        ReentrantLock lock = lockOf(client);
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CallInterruptedException("Interrupted before anything was sent to " + client + ".", false);
        }
        try {
            return change.get();
        } finally {
            lock.unlock();
        }
    }

    private static synchronized ReentrantLock lockOf(Client client) {
        return BY_LINK.computeIfAbsent(client.link(), unused -> new HashMap<>())
                .computeIfAbsent(client.group() + "/" + client.id(), unused -> new ReentrantLock(true));
    }
}
