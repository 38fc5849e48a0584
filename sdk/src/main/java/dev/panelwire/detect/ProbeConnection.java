package dev.panelwire.detect;

import dev.panelwire.FrameListener;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.transport.CallbackQueue;
import dev.panelwire.transport.Connection;
import dev.panelwire.transport.Connections;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Credentials;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection that carries plain bytes, for as long as its framing is unknown. Unlike a link, it never redials. */
final class ProbeConnection implements Connection.Events, AutoCloseable {
    private static final int MOST_UNREAD_BYTES = 4096;

    private final Target target;
    private final LinkOptions options;
    private final IoLoop loop;
    private final CallbackQueue listenerCalls;
    private final Connection connection;
    private final ByteArrayOutputStream unread = new ByteArrayOutputStream();
    private boolean open;
    private @Nullable LinkLostException loss;

    /** With {@code logsIn} it takes the steps of a login that need no secret. */
    ProbeConnection(Target target, List<Dialect> dialects, LinkOptions options, boolean logsIn) {
        this.target = target;
        this.options = options;
        try {
            loop = IoLoop.acquire();
        } catch (IOException failure) {
            throw new LinkLostException(
                    "Cannot connect to " + target + ": " + failure.getMessage() + ".", failure, false);
        }
        listenerCalls = new CallbackQueue(loop);
        Connections connections = Connections.to(target, loop);
        connection = logsIn ? connections.next(dialects, Credentials.none(), this) : connections.next(dialects, this);
    }

    /** Returns once bytes can be written, or throws a {@link LinkLostException}. */
    void connect() {
        connection.open();
        if (!await(() -> open, IoLoop.now() + options.connectTimeout().toNanos())) {
            String advice = target.serial()
                    ? "Check the adapter and its driver."
                    : "Check the address, and that the display is not in a standby that turns its network off.";
            throw new LinkLostException(
                    "Cannot connect to " + target + ": no answer in "
                            + options.connectTimeout().toMillis() + " ms. " + advice,
                    new SocketTimeoutException(),
                    false);
        }
    }

    void write(byte[] frame) {
        show(listener -> listener.sent(frame.clone()));
        connection.write(frame);
    }

    /** Returns the next bytes, or none at a time on the loop's clock, or throws a {@link LinkLostException}. */
    byte[] read(long until) {
        await(() -> unread.size() > 0, until);
        synchronized (this) {
            byte[] bytes = unread.toByteArray();
            unread.reset();
            return bytes;
        }
    }

    /** Tells the user's listener, if there is one. */
    void show(Consumer<FrameListener> event) {
        options.frameListener().ifPresent(listener -> listenerCalls.post(() -> event.accept(listener)));
    }

    @Override
    public void close() {
        connection.close();
        connection.awaitClosed();
        listenerCalls.finish();
        IoLoop.release();
    }

    @Override
    public synchronized void opened(Connection source) {
        open = true;
        notifyAll();
    }

    @Override
    public synchronized void received(Connection source, byte[] bytes, int length) {
        unread.write(bytes, 0, Math.min(length, MOST_UNREAD_BYTES - unread.size()));
        notifyAll();
    }

    @Override
    public void written(Connection source) {
        // The pauses between probes allow for their time on the wire.
    }

    @Override
    public synchronized void lost(Connection source, String problem, @Nullable Throwable cause) {
        loss = loss == null ? new LinkLostException(problem, cause, false) : loss;
        notifyAll();
    }

    private boolean await(BooleanSupplier condition, long until) {
        loop.beforeBlocking();
        synchronized (this) {
            try {
                while (!condition.getAsBoolean() && loss == null && IoLoop.now() < until) {
                    TimeUnit.NANOSECONDS.timedWait(this, until - IoLoop.now());
                }
            } catch (InterruptedException interrupted) {
                throw interruption(target);
            }
            boolean met = condition.getAsBoolean();
            if (!met && loss != null) {
                loss.fillInStackTrace();
                throw loss;
            }
            return met;
        }
    }

    static CallInterruptedException interruption(Target target) {
        Thread.currentThread().interrupt();
        return new CallInterruptedException("The thread was interrupted during detection on " + target + ".", false);
    }
}
