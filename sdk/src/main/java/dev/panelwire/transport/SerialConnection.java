package dev.panelwire.transport;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A serial port at 8N1. The library blocks, so one thread opens, reads and closes it, and another writes. */
final class SerialConnection implements Connection {
    private static final int READ_TIMEOUT_MILLIS = 100;
    private static final int CLOSE_WAIT_MILLIS = 2000;
    private static final int STALL_PAUSE_MILLIS = 10;
    private static final int BUFFER_BYTES = 512;

    private final Target target;
    private final IoLoop loop;
    private final Events events;
    private final BlockingQueue<byte[]> unsent = new LinkedBlockingQueue<>();
    private final Thread reader;
    private @Nullable Connection predecessor;
    private volatile boolean closed;

    /** Creates a connection that will open once the one before it, if any, has let go of the port. */
    SerialConnection(Target target, IoLoop loop, Events events, @Nullable Connection predecessor) {
        this.target = target;
        this.loop = loop;
        this.events = events;
        this.predecessor = predecessor;
        reader = Threads.create("serial-read", this::serve);
    }

    @Override
    public void open() {
        if (!Threads.start(reader)) {
            loop.at(0, this::noThread);
        }
    }

    @Override
    public boolean write(byte[] bytes) {
        unsent.add(bytes);
        return false;
    }

    @Override
    public void close() {
        closed = true;
    }

    @Override
    public void awaitClosed() {
        try {
            reader.join(CLOSE_WAIT_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve() {
        if (predecessor != null) {
            predecessor.awaitClosed();
            predecessor = null;
        }
        SerialPort port;
        try {
            port = SerialDevices.open(target, READ_TIMEOUT_MILLIS);
        } catch (IOException failure) {
            events.lost(this, String.valueOf(failure.getMessage()), null);
            return;
        } catch (LinkageError noLibrary) {
            events.lost(this, SerialDevices.NO_LIBRARY, noLibrary);
            return;
        }
        Thread writer = Threads.create("serial-write", () -> writeAll(port));
        try {
            if (Threads.start(writer)) {
                events.opened(this);
                readAll(port);
            } else {
                noThread();
            }
        } finally {
            closed = true;
            writer.interrupt();
            SerialDevices.close(port);
        }
    }

    private void readAll(SerialPort port) {
        byte[] buffer = new byte[BUFFER_BYTES];
        while (!closed) {
            int count = port.readBytes(buffer, buffer.length);
            if (count < 0) {
                unplugged();
            } else if (count > 0) {
                events.received(this, buffer, count);
            }
        }
    }

    private void writeAll(SerialPort port) {
        try {
            while (!closed) {
                byte[] bytes = unsent.take();
                int sent = 0;
                while (sent < bytes.length && !closed) {
                    int count = port.writeBytes(bytes, bytes.length - sent, sent);
                    if (count < 0) {
                        unplugged();
                    } else if (count == 0) {
                        // The library reports a failed write as 0 bytes, and trying again at once would spin.
                        Thread.sleep(STALL_PAUSE_MILLIS);
                    }
                    sent += count;
                }
                if (!closed) {
                    events.written(this);
                }
            }
        } catch (InterruptedException closing) {
            unsent.clear();
        }
    }

    private void noThread() {
        events.lost(this, "Cannot open the serial port " + target.name() + ": " + Threads.NONE_LEFT + ".", null);
    }

    private void unplugged() {
        closed = true;
        events.lost(this, "The serial port " + target.name() + " stopped working. Its adapter may be unplugged.", null);
    }
}
