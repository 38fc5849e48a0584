package dev.panelwire.transport;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** Opens and lists serial ports, and words their failures. Using it loads the serial library's native code. */
public final class SerialDevices {
    /** What a {@link LinkageError} from this class means. Callers must catch it, since the class itself may not load. */
    public static final String NO_LIBRARY = "The serial library jSerialComm cannot be loaded. It must be on the class"
            + " path, and it needs a temporary folder that allows execution: set java.io.tmpdir to one.";

    private static final int DATA_BITS = 8;
    private static final long LONGEST_DRAIN_NANOS = 500_000_000L;
    private static final long DRAIN_PAUSE_NANOS = 2_000_000L;
    private static final Set<Integer> POSIX_MISSING = Set.of(2, 6, 19);
    private static final Set<Integer> POSIX_BUSY = Set.of(11, 16, 35);
    private static final Set<Integer> POSIX_DENIED = Set.of(1, 13);
    private static final Set<Integer> WINDOWS_MISSING = Set.of(2, 3);

    // Windows says "access denied" of a port that another program has open.
    private static final Set<Integer> WINDOWS_BUSY = Set.of(5, 32);

    // The library calls a port missing when this process has it open already.
    private static final Set<String> OPEN_HERE = ConcurrentHashMap.newKeySet();

    // The library keeps one last error code for the whole process.
    private static final Object OPENING = new Object();

    private SerialDevices() {}

    /** Returns the description of each port, by the name that opens it. */
    public static SortedMap<String, String> list() {
        SortedMap<String, String> ports = new TreeMap<>();
        for (SerialPort port : SerialPort.getCommPorts()) {
            ports.put(isWindows() ? port.getSystemPortName() : port.getSystemPortPath(), port.getPortDescription());
        }
        return ports;
    }

    /** Opens a port whose reads return at the first byte, or after a time-out. */
    static SerialPort open(Target target, int readTimeoutMillis) throws IOException {
        // The library would fall back on a port of the same name in /dev.
        if (target.name().startsWith("/") && !new File(target.name()).exists()) {
            throw missing(target);
        }
        SerialPort port;
        try {
            port = SerialPort.getCommPort(target.name());
        } catch (SerialPortInvalidPortException noSuchPort) {
            throw missing(target);
        }
        port.setComPortParameters(target.number(), DATA_BITS, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, readTimeoutMillis, 0);
        if (!OPEN_HERE.add(port.getSystemPortPath())) {
            throw busy(target);
        }
        // On a closed port this makes the library discard, on opening, what lay in the port before.
        port.flushIOBuffers();
        synchronized (OPENING) {
            if (!port.openPort(0)) {
                OPEN_HERE.remove(port.getSystemPortPath());
                throw failure(target, port.getLastErrorCode());
            }
        }
        return port;
    }

    static void close(SerialPort port) {
        awaitDrained(port);
        port.closePort();
        OPEN_HERE.remove(port.getSystemPortPath());
    }

    // Closing discards what the driver has not yet sent, such as the end of a broadcast.
    private static void awaitDrained(SerialPort port) {
        long until = System.nanoTime() + LONGEST_DRAIN_NANOS;
        while (port.bytesAwaitingWrite() > 0 && System.nanoTime() - until < 0) {
            LockSupport.parkNanos(DRAIN_PAUSE_NANOS);
        }
    }

    private static IOException failure(Target target, int code) {
        if ((isWindows() ? WINDOWS_MISSING : POSIX_MISSING).contains(code)) {
            return missing(target);
        }
        if ((isWindows() ? WINDOWS_BUSY : POSIX_BUSY).contains(code)) {
            return busy(target);
        }
        if (!isWindows() && POSIX_DENIED.contains(code)) {
            return new IOException("There is no permission to open the serial port " + target.name()
                    + ". Add your user to the group that owns it, often dialout or uucp, and log in again.");
        }
        return new IOException("Cannot open " + target.name() + " at " + target.number() + " baud (system error " + code
                + "). Check that it is a serial port and supports that rate.");
    }

    private static IOException busy(Target target) {
        return new IOException(
                "The serial port " + target.name() + " is busy. Close the program or the other link that has it open.");
    }

    private static IOException missing(Target target) {
        return new IOException("The serial port " + target.name()
                + " does not exist. Check its name, and that its adapter is plugged in.");
    }

    private static boolean isWindows() {
        return File.separatorChar == '\\';
    }
}
