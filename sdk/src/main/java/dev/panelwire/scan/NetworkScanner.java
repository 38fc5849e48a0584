package dev.panelwire.scan;

import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the displays at some IPv4 addresses. It is immutable and thread-safe.
 *
 * <p>It connects once to each port of each address, and runs a {@link Detector} on those that accept. It goes to no
 * other address, and sends only reads.
 */
public final class NetworkScanner {
    private static final int DEFAULT_RATE = 500;
    private static final int HIGHEST_RATE = 10_000;
    private static final int MOST_PORTS = 64;
    private static final int HIGHEST_PORT = 65_535;

    final long[] addresses;
    final int rate;
    final Duration connectTimeout;
    final LinkOptions options;
    private final Detector detector;
    private final List<Integer> ports;
    private final @Nullable DialectSet dialects;

    private NetworkScanner(
            long[] addresses,
            List<Integer> ports,
            int rate,
            Duration connectTimeout,
            Detector detector,
            LinkOptions options,
            @Nullable DialectSet dialects) {
        this.addresses = addresses;
        this.ports = ports;
        this.rate = rate;
        this.connectTimeout = connectTimeout;
        this.detector = detector;
        this.dialects = dialects;
        this.options = options;
    }

    /** Returns a scanner of some ranges, as {@link #of(Collection)} does. */
    public static NetworkScanner of(String... ranges) {
        return of(Arrays.asList(ranges));
    }

    /**
     * Returns a scanner of some ranges, such as {@code 192.0.2.0/24}, {@code 192.0.2.10-40} or {@code 192.0.2.10}. A
     * network's first and last addresses are left out. Nothing is sent yet.
     *
     * @throws InvalidValueException if a text is no range, or there are more than 65,536 addresses in all
     */
    public static NetworkScanner of(Collection<String> ranges) {
        return new NetworkScanner(
                IpRanges.parse(ranges),
                List.of(),
                DEFAULT_RATE,
                Duration.ofSeconds(2),
                Detector.defaults(),
                LinkOptions.defaults(),
                null);
    }

    /**
     * Returns this for other TCP ports. Default: that of each dialect that can be detected.
     *
     * @throws InvalidValueException unless there are 1 to 64, each in 1..65535
     */
    public NetworkScanner withPorts(Collection<Integer> ports) {
        TreeSet<Integer> sorted = new TreeSet<>(ports);
        if (sorted.isEmpty() || sorted.size() > MOST_PORTS || sorted.first() < 1 || sorted.last() > HIGHEST_PORT) {
            throw new InvalidValueException(
                    "A scan takes 1 to " + MOST_PORTS + " ports, each in 1.." + HIGHEST_PORT + ".");
        }
        return new NetworkScanner(addresses, List.copyOf(sorted), rate, connectTimeout, detector, options, dialects);
    }

    /**
     * Returns this with another limit on the targets tried in a second. Default: 500.
     *
     * @throws InvalidValueException if it is outside 1..10000
     */
    public NetworkScanner withRate(int perSecond) {
        if (perSecond < 1 || perSecond > HIGHEST_RATE) {
            throw new InvalidValueException("The rate must be in 1.." + HIGHEST_RATE + ", not " + perSecond + ".");
        }
        return new NetworkScanner(addresses, ports, perSecond, connectTimeout, detector, options, dialects);
    }

    /**
     * Returns this with another time that a silent address gets to accept. Default: 2 s, which outlasts one lost packet.
     *
     * @throws InvalidValueException if it is under a millisecond or over a minute
     */
    public NetworkScanner withConnectTimeout(Duration timeout) {
        if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(Duration.ofMinutes(1)) > 0) {
            throw new InvalidValueException("A scan's connect time-out must be from 1 ms to 1 minute.");
        }
        return new NetworkScanner(addresses, ports, rate, timeout, detector, options, dialects);
    }

    /** Returns this with the ids, group and time-outs of a detector. Its link options give way to the scanner's. */
    public NetworkScanner withDetector(Detector detector) {
        return new NetworkScanner(addresses, ports, rate, connectTimeout, detector, options, dialects);
    }

    /** Returns this with other settings for its links to the ports that accept. */
    public NetworkScanner withLinkOptions(LinkOptions options) {
        Objects.requireNonNull(options, "options");
        return new NetworkScanner(addresses, ports, rate, connectTimeout, detector, options, dialects);
    }

    /** Returns this for other dialects. Default: the detector's, or else those of the thread that scans. */
    public NetworkScanner withDialects(DialectSet dialects) {
        Objects.requireNonNull(dialects, "dialects");
        return new NetworkScanner(addresses, ports, rate, connectTimeout, detector, options, dialects);
    }

    /** Returns how many addresses it goes to. */
    public int addressCount() {
        return addresses.length;
    }

    /** Returns the ports that it tries at each address, in ascending order. */
    public List<Integer> ports() {
        return ports.isEmpty()
                ? detector().dialects().all().stream()
                        .filter(dialect -> !dialect.signs().isEmpty())
                        .map(Dialect::port)
                        .distinct()
                        .sorted()
                        .collect(Collectors.toUnmodifiableList())
                : ports;
    }

    /** Scans, as {@link #scan(ScanListener)} does, with no listener. */
    public List<FoundDisplay> scan() {
        return scan(new ScanListener() {});
    }

    /**
     * Scans, and returns the displays by address, port and id. It blocks until every target is finished.
     *
     * @throws CallInterruptedException if the thread is interrupted; the listener has the displays found by then
     * @throws LinkLostException if no target can be tried at all, or there is no socket to be had
     */
    public List<FoundDisplay> scan(ScanListener listener) {
        return new ScanRun(this, Objects.requireNonNull(listener, "listener")).run();
    }

    /** Returns a detector that tries the same dialects on every thread. */
    Detector detector() {
        return detector.withLinkOptions(options).withDialects(dialects == null ? detector.dialects() : dialects);
    }
}
