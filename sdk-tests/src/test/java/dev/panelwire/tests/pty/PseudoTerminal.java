package dev.panelwire.tests.pty;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import dev.panelwire.Peer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/** A pseudo-terminal. The SDK opens {@link #path} as a serial port, and the test holds the other end. */
public final class PseudoTerminal implements AutoCloseable {
    private static final int READ_WRITE_NO_CONTROL_NO_INHERIT = 0x2 | 0x100 | 0x80000;
    private static final short POLLIN = 1;
    private static final int POLL_MILLIS = 20;

    /** The calls of the C library that are needed. */
    interface C extends Library {
        C INSTANCE = Native.load("c", C.class);

        int open(String path, int flags);

        int unlockpt(int fd);

        String ptsname(int fd);

        int tcgetattr(int fd, byte[] termios);

        void cfmakeraw(byte[] termios);

        int cfgetospeed(byte[] termios);

        int tcsetattr(int fd, int when, byte[] termios);

        int poll(byte[] fds, NativeLong count, int timeoutMillis);

        NativeLong read(int fd, byte[] buffer, NativeLong count);

        NativeLong write(int fd, byte[] buffer, NativeLong count);

        int close(int fd);
    }

    private final int master;
    private final String path;

    // Holding the SDK's end open too keeps reads working before it connects and after it leaves.
    private final int slave;
    private volatile boolean closed;
    private @Nullable Thread server;

    private PseudoTerminal() {
        master = check(C.INSTANCE.open("/dev/ptmx", READ_WRITE_NO_CONTROL_NO_INHERIT));
        check(C.INSTANCE.unlockpt(master));
        path = C.INSTANCE.ptsname(master);
        slave = check(C.INSTANCE.open(path, READ_WRITE_NO_CONTROL_NO_INHERIT));
        byte[] termios = termios();
        C.INSTANCE.cfmakeraw(termios);
        check(C.INSTANCE.tcsetattr(slave, 0, termios));
    }

    /** Returns a new pseudo-terminal, or skips the test where there are none. */
    public static synchronized PseudoTerminal open() {
        Assumptions.assumeTrue(Platform.isLinux(), "Pseudo-terminals are made the Linux way.");
        return new PseudoTerminal();
    }

    /** Returns the device, such as {@code /dev/pts/3}, which is also a target for a link. */
    public String path() {
        return path;
    }

    /** Returns the speed as termios numbers it: 13 is 9600 baud and 14 is 19200. */
    public int speedCode() {
        return C.INSTANCE.cfgetospeed(termios());
    }

    /** Returns up to some bytes that the SDK sent, as soon as there are any, or none after a time. */
    public byte[] read(int most, int timeoutMillis) {
        byte[] wanted = ByteBuffer.allocate(8)
                .order(ByteOrder.nativeOrder())
                .putInt(master)
                .putShort(POLLIN)
                .array();
        if (C.INSTANCE.poll(wanted, new NativeLong(1), timeoutMillis) <= 0) {
            return new byte[0];
        }
        byte[] buffer = new byte[most];
        return Arrays.copyOf(
                buffer,
                check(C.INSTANCE.read(master, buffer, new NativeLong(most)).intValue()));
    }

    /** Sends bytes to the SDK, unless this is closed. */
    public synchronized void write(byte[] bytes) {
        int sent = 0;
        while (sent < bytes.length && !closed) {
            byte[] rest = Arrays.copyOfRange(bytes, sent, bytes.length);
            sent += check(
                    C.INSTANCE.write(master, rest, new NativeLong(rest.length)).intValue());
        }
    }

    /** Lets a peer, such as a simulated display, hold this end until it is closed. */
    public void serve(Peer peer) {
        Peer.Pipe requests = peer.connect(new Peer.Pipe() {
            @Override
            public void write(byte[] bytes) {
                PseudoTerminal.this.write(bytes);
            }

            @Override
            public void close() {}
        });
        server = new Thread(() -> {
            while (!closed) {
                byte[] bytes = read(512, POLL_MILLIS);
                if (bytes.length > 0) {
                    requests.write(bytes);
                }
            }
            requests.close();
        });
        server.start();
    }

    /** Removes the device, which looks to the SDK like an unplugged adapter. */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        try {
            if (server != null) {
                server.join();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        C.INSTANCE.close(slave);
        C.INSTANCE.close(master);
    }

    private byte[] termios() {
        byte[] termios = new byte[256];
        check(C.INSTANCE.tcgetattr(slave, termios));
        return termios;
    }

    private static int check(int result) {
        if (result < 0) {
            throw new IllegalStateException("A system call failed with error " + Native.getLastError());
        }
        return result;
    }
}
