package dev.panelwire.transport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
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
    private static final int MOST_LOOKUP_THREADS = 8;
    private static final int BUFFER_BYTES = 1024;
    private static final long NO_CALLBACK = 0;

    private static @Nullable IoLoop shared;
    private static int users;

    /** For the leading thread alone. */
    final ByteBuffer readBuffer = ByteBuffer.allocateDirect(BUFFER_BYTES);

    /** For the leading thread alone. */
    final byte[] readBytes = new byte[BUFFER_BYTES];

    private final Selector selector = Selector.open();
    private final Alarms alarms = new Alarms();
    private final Workers callbacks = new Workers("callback", Integer.MAX_VALUE);
    private final Workers lookups = new Workers("lookup", MOST_LOOKUP_THREADS);
    private final AtomicLong leadersCallback = new AtomicLong(NO_CALLBACK);
    private final AtomicLong callbacksLed = new AtomicLong();
    private final Thread watchdog = Threads.create("watchdog", new Watchdog());
    private volatile Thread leader = Threads.create("io", new Leader());
    private volatile boolean watchdogAsleep;
    private volatile boolean stopping;
    private volatile boolean stopped;

    private IoLoop() throws IOException {}

    /** Returns the loop, which runs until every acquisition is released. */
    public static synchronized IoLoop acquire() throws IOException {
        if (shared == null) {
            shared = new IoLoop();
            shared.leader.start();
            shared.watchdog.start();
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

    SelectionKey register(SocketChannel channel, TcpConnection connection) throws ClosedChannelException {
        return channel.register(selector, 0, connection);
    }

    /** Makes the selector see a change. */
    void wake() {
        if (!isLeader()) {
            selector.wakeup();
        }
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

    private void relieve(long callback) {
        if (callback != NO_CALLBACK && leadersCallback.compareAndSet(callback, NO_CALLBACK)) {
            Thread successor = Threads.create("io", new Leader());
            leader = successor;
            successor.start();
        }
    }

    private final class Leader implements Runnable, Consumer<SelectionKey> {
        @Override
        public void run() {
            try {
                while (!stopping || !callbacks.isEmpty()) {
                    select();
                    long now = now();
                    for (Runnable task = alarms.pollDue(now); task != null; task = alarms.pollDue(now)) {
                        Threads.runGuarded(task);
                    }
                    if (!runCallbacks()) {
                        return;
                    }
                }
                stopped = true;
                LockSupport.unpark(watchdog);
                selector.close();
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }

        @Override
        public void accept(SelectionKey key) {
            try {
                ((TcpConnection) key.attachment()).ready();
            } catch (RuntimeException | Error failure) {
                Threads.report(failure);
            }
        }

        private void select() throws IOException {
            long wait = alarms.next() - now();
            if (wait <= 0 || !callbacks.isEmpty()) {
                selector.selectNow(this);
            } else {
                selector.select(this, Math.min(wait / NANOS_PER_MILLI + 1, Integer.MAX_VALUE));
            }
            Thread.interrupted();
        }

        /** Returns whether this thread still leads. */
        private boolean runCallbacks() {
            long until = now() + CALLBACK_SHARE_NANOS;
            for (Runnable task = callbacks.poll(); task != null; task = now() < until ? callbacks.poll() : null) {
                long callback = callbacksLed.incrementAndGet();
                leadersCallback.set(callback);
                wakeWatchdog();
                callbacks.perform(task);
                if (!leadersCallback.compareAndSet(callback, NO_CALLBACK)) {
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
                if (latest == seen) {
                    relieve(latest);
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
