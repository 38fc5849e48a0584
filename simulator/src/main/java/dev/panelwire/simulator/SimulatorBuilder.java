package dev.panelwire.simulator;

import dev.panelwire.FrameListener;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Framing;
import dev.panelwire.simulator.display.Device;
import dev.panelwire.simulator.display.DeviceAddress;
import dev.panelwire.simulator.display.DisplayConfig;
import dev.panelwire.simulator.display.InitialLabels;
import dev.panelwire.simulator.login.Account;
import dev.panelwire.simulator.serve.TcpServer;
import dev.panelwire.survey.Survey;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Describes a {@link Simulator}. It is not thread-safe, and can make any number of simulators. A value that is out of
 * range throws {@link InvalidValueException}.
 */
public final class SimulatorBuilder {
    private static final Duration LONGEST = Duration.ofHours(24);
    private static final int USUAL_GROUP = 1;
    private static final int SLOWEST = 100;

    private final Dialect dialect;
    private final List<String> platforms = new ArrayList<>();
    private final Map<Fault, Double> rates = new EnumMap<>(Fault.class);
    private final Set<String> refused = new LinkedHashSet<>();
    private List<Integer> ids = List.of(1);
    private @Nullable Integer group;
    private boolean groupOff;
    private @Nullable String protocol;
    private @Nullable String model;
    private @Nullable Survey survey;
    private String user = "";
    private @Nullable String password;
    private boolean olderLogin;
    private InetAddress address = InetAddress.getLoopbackAddress();
    private int port;
    private long seed;
    private boolean silentStandby;
    private OptionalDouble busyScale = OptionalDouble.empty();
    private long bootTime;
    private long changeLag;
    private long replyDelay;
    private long processingTime;
    private long slotRelease = ConnectionLimits.NONE;
    private long idleLimit = ConnectionLimits.NONE;
    private long lateness;
    private int baud;
    private FrameListener listener = new FrameListener() {};

    SimulatorBuilder(Dialect dialect) {
        this.dialect = dialect;
        lateness = dialect.timeout().toNanos() * 3 / 2;
    }

    /** Adds platforms by their names in the spec, such as {@code phoenix-2.0}. Default: those of the model. */
    public SimulatorBuilder platforms(String... platforms) {
        return platforms(List.of(platforms));
    }

    /** Adds platforms by their names in the spec. */
    public SimulatorBuilder platforms(Collection<String> platforms) {
        this.platforms.addAll(platforms);
        return this;
    }

    /** Sets the protocol version that it speaks and reports, such as {@code 2.03}. Default: the dialect's newest. */
    public SimulatorBuilder protocol(String protocol) {
        this.protocol = Objects.requireNonNull(protocol, "protocol");
        return this;
    }

    /** Sets the model that it reports. Default: one of its platforms' models, or else the spec's. */
    public SimulatorBuilder model(String model) {
        this.model = Objects.requireNonNull(model, "model");
        return this;
    }

    /** Sets the monitor ids, which most dialects have from 1 to 255. Several make a daisy chain. Default: 1. */
    public SimulatorBuilder ids(int... ids) {
        return ids(Arrays.stream(ids).boxed().toList());
    }

    /** Sets the monitor ids. */
    public SimulatorBuilder ids(Collection<Integer> ids) {
        if (ids.isEmpty()) {
            throw new InvalidValueException("A simulator needs at least one id.");
        }
        Set<Integer> distinct = new LinkedHashSet<>();
        for (int id : ids) {
            if (!distinct.add(within(
                    "id", id, dialect.framing().minId(), dialect.framing().maxId()))) {
                throw new InvalidValueException("The id " + id + " is given twice.");
            }
            if (dialect.framing().broadcastId().orElse(-1) == id) {
                throw new InvalidValueException(
                        "The id " + id + " is every display in " + dialect + ". Choose another.");
            }
        }
        this.ids = List.copyOf(distinct);
        return this;
    }

    /** Sets the group that its displays are in. Default: 1, where the dialect has groups. */
    public SimulatorBuilder group(int group) {
        this.group = within("group", group, 1, 255);
        groupOff = false;
        return this;
    }

    /** Switches the group off, so that its displays speak without the group byte. */
    public SimulatorBuilder groupOff() {
        group = null;
        groupOff = true;
        return this;
    }

    /** Sets the TCP port. Default: 0, which takes a free one. */
    public SimulatorBuilder port(int port) {
        this.port = within("port", port, 0, 65_535);
        return this;
    }

    /** Sets the address to listen on. Default: loopback, which other machines cannot reach. */
    public SimulatorBuilder bindAddress(InetAddress address) {
        this.address = Objects.requireNonNull(address, "address");
        return this;
    }

    /** Plays a fault on a share of the requests, from 0 for none to 1 for all. */
    public SimulatorBuilder fault(Fault fault, double rate) {
        rates.put(fault, FaultPlan.checkedRate(rate));
        return this;
    }

    /** Sets the seed of the faults. The same seed and the same requests give the same faults. Default: 0. */
    public SimulatorBuilder seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Makes a display in standby ignore everything but a power-on. */
    public SimulatorBuilder silentStandby() {
        silentStandby = true;
        return this;
    }

    /**
     * Makes its displays behave as the spec's {@code busy}, {@code needs}, {@code disturbs} and {@code in-standby} say.
     * By default they take every valid set at once, and it changes nothing else.
     *
     * @param timeScale the factor on the busy times, up to 100: 1 for those of the spec, 0.01 for a quick test, or 0 for
     *     none
     */
    public SimulatorBuilder playBehaviour(double timeScale) {
        if (!(timeScale >= 0 && timeScale <= SLOWEST)) {
            throw new InvalidValueException(
                    "A simulator's time scale must be from 0 to " + SLOWEST + ", not " + timeScale + ".");
        }
        busyScale = OptionalDouble.of(timeScale);
        return this;
    }

    /** Sets how long after a power-on a display refuses everything as unavailable. Default: no time. */
    public SimulatorBuilder bootTime(Duration bootTime) {
        this.bootTime = nanos("boot time", bootTime);
        return this;
    }

    /**
     * Sets how long after its acknowledgement a set takes effect. Until then the display reports the old values. A new
     * id or group never lags. Default: no time.
     */
    public SimulatorBuilder changeLag(Duration changeLag) {
        this.changeLag = nanos("change lag", changeLag);
        return this;
    }

    /** Sets how long a display takes to start each reply. Default: no time. */
    public SimulatorBuilder replyDelay(Duration replyDelay) {
        this.replyDelay = nanos("reply delay", replyDelay);
        return this;
    }

    /** Sets how long each request takes, one at a time, so that those sent meanwhile pile up. Default: no time. */
    public SimulatorBuilder processingTime(Duration processingTime) {
        this.processingTime = nanos("processing time", processingTime);
        return this;
    }

    /**
     * Adds commands that its displays refuse as unavailable, as a model does that lacks them.
     *
     * @throws UnsupportedException if the dialect has no such command
     */
    public SimulatorBuilder refusing(Collection<String> commands) {
        commands.forEach(command -> refused.add(dialect.command(command).name()));
        return this;
    }

    /** Makes it take one connection at a time, and close others until some time after that one has ended. */
    public SimulatorBuilder singleConnection(Duration releaseTime) {
        slotRelease = nanos("release time", releaseTime);
        return this;
    }

    /** Makes a connection that is unused for longer than this die without a word. A new one works. */
    public SimulatorBuilder idleLimit(Duration idleLimit) {
        this.idleLimit = nanos("idle limit", idleLimit);
        return this;
    }

    /** Sets how late {@link Fault#LATE_REPLY} is. Default: one and a half times the dialect's time-out. */
    public SimulatorBuilder lateness(Duration lateness) {
        this.lateness = nanos("lateness", lateness);
        return this;
    }

    /** Paces each connection like a serial line, at ten bits a byte in both directions. Default: no pacing. */
    public SimulatorBuilder baud(int baud) {
        this.baud = within("baud rate", baud, 1, 100_000_000);
        return this;
    }

    /**
     * Sets who sees the traffic from the displays' side: requests are received, and replies are sent. It is called one
     * event at a time, and the simulator waits for it. Default: nobody.
     */
    public SimulatorBuilder listener(FrameListener listener) {
        this.listener = Objects.requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Sets the password or PIN of the dialect's login, which is played on TCP alone. By default there is none, and the
     * display then behaves as one with no account.
     */
    public SimulatorBuilder password(String password) {
        this.password = Objects.requireNonNull(password, "password");
        return this;
    }

    /** Sets the user of a login that asks for one. It is empty by default. */
    public SimulatorBuilder user(String user) {
        this.user = Objects.requireNonNull(user, "user");
        return this;
    }

    /** Makes it know only the older of a dialect's two logins, such as PJLink's MD5. By default it takes both. */
    public SimulatorBuilder olderLogin() {
        olderLogin = true;
        return this;
    }

    /**
     * Returns a simulator that listens on TCP.
     *
     * @throws InvalidValueException if the dialect has no such platform, version, group or login, or the port is taken
     * @throws UnsupportedException if the group cannot be off
     */
    public Simulator start() {
        SharedState shared = sharedState();
        Account account = Account.of(dialect, user, password, olderLogin).orElse(null);
        Peer peer = account == null ? shared::connect : account.before(shared::connect, shared);
        try {
            return new Simulator(shared, TcpServer.start(peer, new InetSocketAddress(address, port)), account);
        } catch (IOException failure) {
            throw new InvalidValueException("Cannot listen on port " + port + " of " + address.getHostAddress() + ": "
                    + failure.getMessage() + ". Choose another port or address.");
        }
    }

    /**
     * Returns a simulator with no socket, for {@code Link.open(simulator)} or {@link Simulator#serve}.
     *
     * @throws InvalidValueException if the dialect has no such platform, version or group
     * @throws UnsupportedException if the group cannot be off
     */
    public Simulator build() {
        return new Simulator(sharedState(), null, null);
    }

    SimulatorBuilder survey(Survey survey) {
        this.survey = survey;
        return this;
    }

    private SharedState sharedState() {
        Profile profile = dialect.profile(
                platforms.isEmpty() && model != null ? InitialLabels.platformsOf(model, dialect) : platforms, protocol);
        DisplayConfig config = new DisplayConfig(dialect, profile, silentStandby, bootTime, changeLag, busyScale);
        Framing framing = groupOff ? dialect.framingWithGroupOff(profile) : dialect.framing();
        int ownGroup = groupIn(framing, profile);
        Map<FieldPath, String> labels = InitialLabels.of(dialect, profile, model);
        List<Device> devices = ids.stream()
                .map(id -> new Device(config, new DeviceAddress(id, ownGroup, framing), labels))
                .toList();
        Optional.ofNullable(survey).ifPresent(played -> devices.forEach(device -> device.play(played)));
        Timing timing = new Timing(replyDelay, processingTime, lateness, baud);
        Chain chain = new Chain(config, devices, Set.copyOf(refused));
        return new SharedState(
                chain, new FaultPlan(seed, rates), timing, new ConnectionLimits(slotRelease, idleLimit), listener);
    }

    private int groupIn(Framing framing, Profile profile) {
        boolean grouped = DeviceAddress.hasGroupByte(framing);
        if (group == null) {
            return grouped ? USUAL_GROUP : 0;
        }
        if (!grouped) {
            throw new InvalidValueException(dialect + " has no groups. Leave the group out.");
        }
        int chosen = group;
        dialect.commands().stream()
                .flatMap(command -> command.set().stream())
                .flatMap(set -> set.layout().fields().stream())
                .filter(Field::changesGroup)
                .map(field -> field.range(profile))
                .forEach(range -> within("group", chosen, range.min(), range.max()));
        return chosen;
    }

    private static int within(String name, int value, int least, int most) {
        if (value >= least && value <= most) {
            return value;
        }
        throw new InvalidValueException(
                "A simulator's " + name + " must be in " + least + ".." + most + ", not " + value + ".");
    }

    private static long nanos(String name, Duration duration) {
        if (duration.isNegative() || duration.compareTo(LONGEST) > 0) {
            throw new InvalidValueException("A simulator's " + name + " must be from 0 to 24 hours.");
        }
        return duration.toNanos();
    }
}
