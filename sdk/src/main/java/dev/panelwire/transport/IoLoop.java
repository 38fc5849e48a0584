package dev.panelwire.transport;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The selector and the timers that all links share. It runs while any link uses it.
 *
 * <p>Handing each reply to another thread would cost a third of the round trips. So the leading thread runs users'
 * callbacks itself, and a watchdog gives the lead to a new thread when a callback does not return promptly.
 */
public final class IoLoop {
    private static final long START = System.nanoTime();
    private static final long INSPECTION_NANOS = 20_000_000L;
    private static final long CALLBACK_SHARE_NANOS = 1_000_000L;
    private static final long NANOS_PER_MILLI = 1_000_000L;
    private static final int BUFFER_BYTES = 1024;
    private static final long NO_CALLBACK = 0;
    private static final long STANDING_IN = -1;

    /** Replaced only by tests, which have no other way to make a selector fail. */
    static volatile Selection selection = new Selection();

    private static @Nullable IoLoop shared;
    private static int users;

    /** For the leading thread alone. */
    final ByteBuffer readBuffer = ByteBuffer.allocateDirect(BUFFER_BYTES);

    /** For the leading thread alone. */
    final byte[] readBytes = new byte[BUFFER_BYTES];

    private final boolean android = "Dalvik".equals(System.getProperty("java.vm.name"));
    private final Selector selector = Selector.open();
    private final TimerQueue alarms = new TimerQueue();
    private final WorkerPool callbacks = new WorkerPool("callback");
    private final WorkerPool lookups = new WorkerPool("lookup");
    private final AtomicLong leadersCallback = new AtomicLong(NO_CALLBACK);
    private final AtomicLong callbacksLed = new AtomicLong();
    private final Thread watchdog = Threads.create("watchdog", new Watchdog());
    private volatile Thread leader = Threads.create("io", new Leader(NO_CALLBACK));
    private volatile boolean watchdogAsleep;
    private volatile boolean selectorFails;
    private volatile boolean stopping;
    private volatile boolean stopped;

    private IoLoop() throws IOException {}

    /** Returns the loop, which runs until every acquisition is released. */
    public static synchronized IoLoop acquire() throws IOException {
        if (shared == null) {
            IoLoop loop = new IoLoop();
            if (!Threads.start(loop.watchdog) || !Threads.start(loop.leader)) {
                loop.stop();
                throw new IOException(Threads.NONE_LEFT);
            }
            shared = loop;
        }
        users++;
        return shared;
    }

    /** Undoes one {@link #acquire}. Callbacks already handed over still run. */
    public static synchronized void release() {
        if (--users == 0 && shared != null) {
            shared.stopping = true;
            shared.selector.wakeup();
            shared = null;
        }
    }

    /** Returns the nanoseconds since a fixed time in the past. */
    public static long now() {
        return System.nanoTime() - START;
    }

    /** Runs a task that never blocks, at a time on the clock of {@link #now}. */
    public void at(long time, Runnable task) {
        if (alarms.add(time, task)) {
            wake();
        }
    }

    /** Runs a user's code, which may block. Tasks can overlap. */
    public void callBack(Runnable task) {
        callbacks.add(task);
        wake();
    }

    /** Gives up the lead, if this thread has it, because it is about to wait. */
    public void beforeBlocking() {
        if (isLeader()) {
            relieve(leadersCallback.get());
        }
    }

    void lookUp(Runnable task) {
        lookups.start(task);
        wakeWatchdog();
    }

    /** Registers a channel with what to do when it is ready. Only the loop's own thread may call it. */
    SelectionKey register(SocketChannel channel, int operations, Runnable ready) throws ClosedChannelException {
        return channel.register(selector, operations, ready);
    }

    /** Makes the selector see a change. */
    void wake() {
        if (!isLeader()) {
            selector.wakeup();
        }
    }

    /**
     * Returns whether this thread may use a socket. Android forbids that on an app's main thread, so there all of it is
     * left to the loop. Elsewhere the caller writes, which saves a switch of threads on every request.
     */
    boolean mayUseSockets() {
        return !android || isLeader();
    }

    private boolean isLeader() {
        return Thread.currentThread().equals(leader);
    }

    private void wakeWatchdog() {
        if (watchdogAsleep) {
            watchdogAsleep = false;
            LockSupport.unpark(watchdog);
        }
    }

    /** Offers the lead to a new thread if a callback still holds it, and returns false if no thread can be had. */
    private boolean relieve(long callback) {
        return callback <= NO_CALLBACK
                || leadersCallback.get() != callback
                || Threads.start(Threads.create("io", new Leader(callback)));
    }

    private void stop() {
        stopped = true;
        LockSupport.unpark(watchdog);
        try {
            selector.close();
        } catch (IOException failure) {
            Threads.report(failure);
        }
    }

    /** Waits for sockets and alarms for at most some time, and serves them. */
    private void serve(long longestWait) {
        Collection<SelectionKey> ready = select(Math.min(alarms.next() - now(), longestWait));
        Thread.interrupted();
        for (SelectionKey key : ready) {
            Threads.runGuarded((Runnable) key.attachment());
        }
        selector.selectedKeys().clear();
        long now = now();
        for (Runnable task = alarms.pollDue(now); task != null; task = alarms.pollDue(now)) {
            Threads.runGuarded(task);
        }
    }

    /**
     * Returns the sockets that may be ready. While the selector fails that is all of them, after a pause, since trying
     * a socket does no harm and every call's deadline hangs on this loop.
     */
    private Collection<SelectionKey> select(long wait) {
        try {
            selection.select(selector, wait);
            selectorFails = false;
            return selector.selectedKeys();
        } catch (IOException | RuntimeException | Error failure) {
            if (!selectorFails) {
                selectorFails = true;
                Threads.report(failure);
            }
            LockSupport.parkNanos(Math.min(wait, INSPECTION_NANOS));
            return selector.keys().stream().filter(SelectionKey::isValid).collect(Collectors.toList());
        }
    }

    /** Takes the lead from the thread that runs a callback, or returns false if another has. */
    private boolean takeLeadFrom(long callback) {
        while (!leadersCallback.compareAndSet(callback, NO_CALLBACK)) {
            long holder = leadersCallback.get();
            if (holder == STANDING_IN) {
                LockSupport.parkNanos(NANOS_PER_MILLI);
            } else if (holder != callback) {
                return false;
            }
        }
        return true;
    }

    /** One wait of a selector. */
    static class Selection {
        void select(Selector selector, long nanos) throws IOException {
            if (nanos <= 0) {
                selector.selectNow();
            } else {
                selector.select(Math.min(nanos / NANOS_PER_MILLI + 1, Integer.MAX_VALUE));
            }
        }
    }

    private final class Leader implements Runnable {
        private final long relieved;

        Leader(long relieved) {
            this.relieved = relieved;
        }

        @Override
        public void run() {
            if (!takeLeadFrom(relieved)) {
                return;
            }
            leader = Thread.currentThread();
            while (!stopping || !callbacks.isEmpty()) {
                serve(callbacks.isEmpty() ? Long.MAX_VALUE : 0);
                if (!runCallbacks()) {
                    return;
                }
            }
            // The last link may have left its socket to be closed.
            serve(0);
            stop();
        }

        /** Returns whether this thread still leads. */
        private boolean runCallbacks() {
            long until = now() + CALLBACK_SHARE_NANOS;
            for (Runnable task = callbacks.poll(); task != null; task = now() < until ? callbacks.poll() : null) {
                long callback = callbacksLed.incrementAndGet();
                leadersCallback.set(callback);
                wakeWatchdog();
                callbacks.perform(task);
                if (!takeLeadFrom(callback)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final class Watchdog implements Runnable {
        @Override
        public void run() {
            long seen = NO_CALLBACK;
            while (!stopped) {
                long latest = callbacksLed.get();
                if (latest == seen && !relieve(latest)) {
                    standIn(latest);
                    continue;
                }
                boolean callbacksWait = callbacks.inspect();
                boolean lookupsWait = lookups.inspect();
                if (latest == seen && !callbacksWait && !lookupsWait) {
                    sleep(latest);
                }
                seen = latest;
                pause();
            }
        }

        // With no thread to spare, calls still end by their deadlines. Only callbacks wait for the one that is stuck.
        private void standIn(long callback) {
            if (leadersCallback.compareAndSet(callback, STANDING_IN)) {
                try {
                    serve(INSPECTION_NANOS);
                } finally {
                    leadersCallback.set(callback);
                }
            }
        }

        private void sleep(long latest) {
            watchdogAsleep = true;
            while (watchdogAsleep
                    && !stopped
                    && callbacksLed.get() == latest
                    && leadersCallback.get() == NO_CALLBACK
                    && lookups.isEmpty()) {
                LockSupport.park(this);
                Thread.interrupted();
            }
            watchdogAsleep = false;
        }

        private void pause() {
            long until = now() + INSPECTION_NANOS;
            while (!stopped && now() < until) {
                LockSupport.parkNanos(this, until - now());
                Thread.interrupted();
            }
        }
    }
}
