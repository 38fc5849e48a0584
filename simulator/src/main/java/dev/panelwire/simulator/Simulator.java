package dev.panelwire.simulator;

import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.simulator.login.Account;
import dev.panelwire.simulator.serve.StreamServer;
import dev.panelwire.simulator.serve.TcpServer;
import dev.panelwire.survey.Survey;
import dev.panelwire.value.Profile;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.nio.channels.Pipe;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One or more displays of a dialect on one line, in software. What is set is what is then read. It is thread-safe.
 *
 * <pre>{@code
 * try (Simulator simulator = Simulator.start("sicp-1.88");
 *         Link link = Link.open(simulator.target())) {
 *     Sicp188.on(link).build().setPower(PowerState.OFF);
 *     assertEquals("off", simulator.display().get("power").get("state"));
 * }
 * }</pre>
 *
 * <p>{@code Link.open(simulator)} connects in memory, with no socket.
 */
public final class Simulator implements Peer, AutoCloseable {
    private final SharedState shared;
    private final List<SimulatedDisplay> displays;
    private final @Nullable TcpServer server;
    private final @Nullable Account account;
    private final List<StreamServer> streams = new CopyOnWriteArrayList<>();

    Simulator(SharedState shared, @Nullable TcpServer server, @Nullable Account account) {
        this.account = account;
        this.shared = shared;
        this.server = server;
        displays = shared.chain.devices().stream()
                .map(device -> new SimulatedDisplay(shared, device))
                .toList();
    }

    /**
     * Starts a display with id 1 on a free port of the loopback address.
     *
     * @throws InvalidValueException if there is no such dialect
     */
    public static Simulator start(String dialect) {
        return builder(dialect).start();
    }

    /**
     * Starts to describe a simulator for a dialect's name, such as {@code sicp-2.10}.
     *
     * @throws InvalidValueException if there is no such dialect
     */
    public static SimulatorBuilder builder(String dialect) {
        return builder(Dialects.named(dialect));
    }

    /** Starts to describe a simulator for a dialect. */
    public static SimulatorBuilder builder(Dialect dialect) {
        return new SimulatorBuilder(Objects.requireNonNull(dialect, "dialect"));
    }

    /**
     * Starts to describe a simulator that plays a surveyed display, with its reports, refusals, address and median
     * reply time. What the survey lacks is answered as the dialect has it, and what is set is what is then read.
     */
    public static SimulatorBuilder builder(Survey survey) {
        return SurveyedDisplay.builderOf(survey);
    }

    /** Returns the dialect. */
    public Dialect dialect() {
        return shared.chain.config().dialect();
    }

    /** Returns the platforms and the protocol version of its displays. */
    public Profile profile() {
        return shared.chain.config().profile();
    }

    /**
     * Returns what to open a link to, such as {@code tcp://127.0.0.1:40123}.
     *
     * @throws IllegalStateException if it was built without a socket
     */
    public String target() {
        InetAddress bound = server().address().getAddress();
        InetAddress host = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        String name = host.getHostAddress();
        return "tcp://" + (host instanceof Inet4Address ? name : "[" + name + "]") + ":" + port();
    }

    /**
     * Returns the TCP port.
     *
     * @throws IllegalStateException if it was built without a socket
     */
    public int port() {
        return server().address().getPort();
    }

    /** Returns the first display, which is the only one unless several ids were given. */
    public SimulatedDisplay display() {
        return displays.get(0);
    }

    /**
     * Returns the display that has an id now.
     *
     * @throws InvalidValueException if none has
     */
    public SimulatedDisplay display(int id) {
        return displays.stream()
                .filter(display -> display.id() == id)
                .findFirst()
                .orElseThrow(() -> new InvalidValueException("No simulated display has the id " + id + "."));
    }

    /** Returns the displays, in the order in which their ids were given. */
    public List<SimulatedDisplay> displays() {
        return displays;
    }

    /** Returns the latest 10,000 well-formed frames that arrived, for any id, in the form {@code 05 01 00 19 1D}. */
    public List<String> receivedFrames() {
        synchronized (shared) {
            return shared.traffic.frames();
        }
    }

    /** Returns what those of the {@link #receivedFrames} say that reached a display and have a meaning in the dialect. */
    public List<Meaning> receivedRequests() {
        synchronized (shared) {
            return shared.traffic.requests();
        }
    }

    /** Forgets the frames that have arrived so far. */
    public void clearReceived() {
        synchronized (shared) {
            shared.traffic.clear();
        }
    }

    /** Plays a fault on the next request that reaches a display. Several wait their turn, one to a request. */
    public void playOnce(Fault fault) {
        synchronized (shared) {
            shared.faults.playOnce(Objects.requireNonNull(fault, "fault"));
        }
    }

    /**
     * Plays a fault on a share of the requests from now on, from 0 for none to 1 for all.
     *
     * @throws InvalidValueException if the rate is outside that
     */
    public void playAtRate(Fault fault, double rate) {
        synchronized (shared) {
            shared.faults.setRate(fault, rate);
        }
    }

    /** Returns how often a controller has sent a password or its digest, right or wrong. */
    public int loginAttempts() {
        synchronized (shared) {
            return account == null ? 0 : account.attempts();
        }
    }

    /** Returns the certificate of a login that starts TLS. It is self-signed, and new with each simulator. */
    public Optional<X509Certificate> certificate() {
        return Optional.ofNullable(account).flatMap(Account::certificate);
    }

    /** Returns how many connections are open. */
    public int connections() {
        return shared.connections();
    }

    /** Closes every connection, as a display does with idle ones. New ones are still accepted. */
    public void disconnect() {
        shared.disconnect();
    }

    /**
     * Serves a pair of streams, such as those of a pseudo-terminal or a serial port, and returns at once. Closing the
     * simulator closes them.
     *
     * @throws IllegalStateException if the simulator is closed
     */
    public void serve(InputStream requests, OutputStream replies) {
        Objects.requireNonNull(requests, "requests");
        Objects.requireNonNull(replies, "replies");
        synchronized (shared) {
            shared.requireOpen();
            streams.add(StreamServer.start(this, requests, replies));
        }
    }

    /**
     * Accepts a connection in memory. {@code Link.open(simulator)} calls it.
     *
     * @throws IllegalStateException if the simulator is closed, or plays {@link Fault#REFUSED_CONNECTION}
     */
    @Override
    public Pipe connect(Pipe controller) {
        return shared.connect(controller);
    }

    /** Closes its sockets and streams, and ends its threads. The displays can still be read. */
    @Override
    public void close() {
        shared.close();
        if (server != null) {
            server.close();
        }
        streams.forEach(StreamServer::close);
        streams.clear();
    }

    /** Returns the simulator as a phrase, such as {@code simulated sicp-1.88 on tcp://127.0.0.1:40123}. */
    @Override
    public String toString() {
        return "simulated " + dialect() + (server == null ? "" : " on " + target());
    }

    private TcpServer server() {
        if (server == null) {
            throw new IllegalStateException(
                    "This simulator has no socket. Use Link.open(simulator), or make it with start() and not build().");
        }
        return server;
    }
}
