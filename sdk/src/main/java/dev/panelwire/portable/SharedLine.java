package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.transport.Target;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The members of a fleet that may share a line, and their links. One thread at a time has a <i>turn</i> on it, for a
 * task or a detection. Polls need none: they share the turn's link, and let its calls go first.
 */
final class SharedLine {
    private static final int WAKE_PAUSE_MILLIS = 250;
    // A dead display may have been replaced by one of another framing.
    private static final long SEEK_AGAIN_NANOS = 600_000_000_000L;

    private record Connection(Target target, Link link) {
        boolean serves(Target wanted) {
            return target.number() == wanted.number()
                    && (wanted.baud() == 0 || target.baud() == wanted.baud())
                    && !link.isClosed();
        }
    }

    private record Platforms(Dialect dialect, List<String> names) {}

    final List<Integer> indexes = new ArrayList<>();

    private final MemberListenerRouter listeners = new MemberListenerRouter();
    private final Map<String, Connection> connections = new HashMap<>();
    private final Map<Member, Detection> certain = new ConcurrentHashMap<>();
    private final Map<Member, Platforms> learnt = new ConcurrentHashMap<>();
    private final Map<Member, String> wakeFailures = new ConcurrentHashMap<>();
    private final Map<Member, Long> soughtInVain = new ConcurrentHashMap<>();
    private @Nullable LineSettings settings;
    private LinkOptions options;
    private boolean closed;
    private boolean hasListeners;
    private boolean inTurn;
    private boolean seeking;
    private int polls;
    private int watches;

    /** Null if there are descriptors for every line, so that it stays open. */
    private @Nullable FileDescriptorQuota share;

    private SharedLine(LinkOptions options) {
        this.options = options;
    }

    /** Returns the lines of some members. A row with neither a port nor a dialect may be on any port of its host. */
    static List<SharedLine> of(List<Member> members, LinkOptions options) {
        List<Target> targets = members.stream()
                .map(member -> inFull(member.target(), member.dialect().orElse(null)))
                .collect(Collectors.toUnmodifiableList());
        Set<String> anyPort = targets.stream()
                .filter(target -> target.number() == 0)
                .map(Target::line)
                .collect(Collectors.toSet());
        Map<String, SharedLine> lines = new LinkedHashMap<>();
        for (int index = 0; index < members.size(); index++) {
            Target target = targets.get(index);
            String host = target.withNumber(0).line();
            lines.computeIfAbsent(anyPort.contains(host) ? host : target.line(), unused -> new SharedLine(options))
                    .add(index, members.get(index));
        }
        return List.copyOf(lines.values());
    }

    static LinkLostException closedTo(Member member) {
        return new LinkLostException("The fleet is closed, so the task was not run on " + member + ".", null, false);
    }

    static Target targetOf(Member member) {
        return inFull(member.target(), member.dialect().orElse(null));
    }

    synchronized void limitTo(FileDescriptorQuota limited) {
        share = limited;
    }

    synchronized void beginTurn() {
        inTurn = true;
    }

    synchronized void endTurn() {
        inTurn = false;
        freeDescriptors();
    }

    synchronized void addWatch() {
        watches++;
    }

    synchronized void removeWatch() {
        watches--;
        freeDescriptors();
    }

    /** Begins a poll and returns its link, or null if that would disturb what else is going on. */
    synchronized @Nullable Link beginPoll(Member member, Target target) {
        Connection open = connections.get(target.line());
        boolean replacesLink = open != null && !open.serves(target);
        // A member's listener must not see another's frames.
        if (seeking || (isInUse() && (replacesLink || hasListeners)) || !countPoll()) {
            return null;
        }
        listeners.passTo(member.listener());
        return link(member, target);
    }

    /**
     * Returns whether it is worth trying a member's ports before it is sought. A connection in use must not be ousted.
     */
    synchronized boolean needsPortCheck(Member member) {
        return connections.isEmpty() && !targetOf(member).serial();
    }

    /** Begins a poll that only tries ports, or returns false if the line is in use. */
    synchronized boolean beginPortCheck() {
        return !isInUse() && countPoll();
    }

    synchronized void endPoll() {
        if (--polls == 0) {
            if (share != null && !share.openWhileWatched()) {
                share.permits().release();
            }
            freeDescriptors();
        }
    }

    long connectTimeoutNanos() {
        return options.connectTimeout().toNanos();
    }

    /** Returns what was last detected beyond doubt. */
    @Nullable
    Detection detectionOf(Member member) {
        return certain.get(member);
    }

    boolean wasSoughtInVain(Member member) {
        return soughtInVain.containsKey(member);
    }

    /** Detects a member that may have been replaced. What was known of it stands while the new answers allow it. */
    Detection detectAgain(Member member) {
        requireOpen(member);
        listeners.passTo(member.listener());
        Detection found = detect(member);
        Detection before = certain.get(member);
        if (found.dialect().isPresent()) {
            certain.put(member, found);
        } else if (before != null
                && !(found.candidates().contains(before.requireDialect())
                        && found.target().equals(before.target()))) {
            certain.remove(member);
        }
        return found;
    }

    Display reach(Member member, Function<Detection, Dialect> choice) {
        requireOpen(member);
        listeners.passTo(member.listener());
        Dialect given = member.dialect().orElse(null);
        if (given != null) {
            Target target = inFull(member.target(), given);
            settings = settings == null ? new LineSettings(target, given, false, false) : settings;
            return displayOf(member, Client.on(link(member, target), given));
        }
        Detection detection = certain.get(member);
        if (detection == null) {
            detection = detect(member);
            if (detection.dialect().isPresent()) {
                certain.put(member, detection);
            }
        }
        Dialect dialect = detection.dialect().isPresent() ? detection.requireDialect() : choice.apply(detection);
        return displayOf(member, detection.on(link(member, Target.parse(detection.target())), dialect));
    }

    /** Keeps the platforms that a watch has learnt, so that a task's percentages agree with its events. */
    void learnt(Member member, Dialect dialect, List<String> platforms) {
        learnt.put(member, new Platforms(dialect, platforms));
    }

    private Display displayOf(Member member, Client.Builder builder) {
        Display display = member.display(builder);
        Platforms platforms = learnt.get(member);
        return platforms != null
                        && platforms.dialect().equals(display.client().dialect())
                        && display.client().profile().platforms().isEmpty()
                ? member.display(builder.platforms(platforms.names()))
                : display;
    }

    /** Seeks a member. One that was sought in vain is then asked only as its neighbours are, until it answers. */
    private Detection detect(Member member) {
        LineSettings known = settings;
        Long soughtAt = soughtInVain.get(member);
        if (known != null
                && soughtAt != null
                && known.mayServe(member)
                && System.nanoTime() - soughtAt < SEEK_AGAIN_NANOS) {
            known.requireAnswer(member, link(member, known.target()));
        }
        setSeeking(true);
        try {
            // A serial port opens once, and a display may answer only its newest connection.
            disconnect();
            Detection found = member.detector(options).find(known == null ? member.target() : known.targetFor(member));
            settings = LineSettings.of(found);
            soughtInVain.remove(member);
            return found;
        } catch (NoReplyException silent) {
            soughtInVain.put(member, System.nanoTime());
            throw silent;
        } finally {
            setSeeking(false);
        }
    }

    /** Reaches a member that may be asleep or booting: it is woken and sought again until it answers. */
    Display reachWithin(Duration limit, Member member, Function<Detection, Dialect> choice) {
        long start = System.nanoTime();
        while (true) {
            try {
                soughtInVain.remove(member);
                return reach(member, choice);
            } catch (NoReplyException | LinkLostException | UnsupportedException notYet) {
                requireOpen(member);
                if (member.dialect().isPresent()
                        || Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0) {
                    String unsent = wakeFailures.get(member);
                    throw unsent == null ? notYet : new NoReplyException(notYet.getMessage() + " " + unsent, false);
                }
            }
            wake(member);
            try {
                Thread.sleep(WAKE_PAUSE_MILLIS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CallInterruptedException("Interrupted while waiting for " + member + " to wake.", false);
            }
        }
    }

    /** Sends Wake-on-LAN. Its failure is kept for the error, since the display may be reachable without it. */
    void wake(Member member) {
        try {
            member.wake();
        } catch (LinkLostException failure) {
            wakeFailures.put(member, String.valueOf(failure.getMessage()));
        }
    }

    /** Closes the links for good. Any thread may call it. */
    void close() {
        synchronized (this) {
            closed = true;
        }
        disconnect();
    }

    private void add(int index, Member member) {
        indexes.add(index);
        if (member.listener() != null) {
            options = options.withListener(listeners);
            hasListeners = true;
        }
    }

    private synchronized void setSeeking(boolean value) {
        seeking = value;
    }

    private boolean isInUse() {
        return inTurn || polls > 0;
    }

    private boolean countPoll() {
        boolean needsPermit = polls == 0 && share != null && !share.openWhileWatched();
        if (closed || (needsPermit && share != null && !share.permits().tryAcquire())) {
            return false;
        }
        polls++;
        return true;
    }

    private void freeDescriptors() {
        if (share != null && !isInUse() && (watches == 0 || !share.openWhileWatched())) {
            disconnect();
        }
    }

    private void disconnect() {
        List<Connection> open;
        synchronized (this) {
            open = List.copyOf(connections.values());
            connections.clear();
        }
        open.forEach(connection -> connection.link().close());
    }

    private synchronized void requireOpen(Member member) {
        if (closed) {
            throw closedTo(member);
        }
    }

    private synchronized Link link(Member member, Target target) {
        // The fleet may have been closed while the member was detected.
        requireOpen(member);
        Connection open = connections.get(target.line());
        if (open != null && open.serves(target)) {
            return open.link();
        }
        if (open != null) {
            // The same port at another baud rate, or a link that a task has closed.
            open.link().close();
        }
        Link link = Link.open(target.toString(), options);
        connections.put(target.line(), new Connection(target, link));
        return link;
    }

    private static Target inFull(String target, @Nullable Dialect dialect) {
        Target parsed = Target.parse(target);
        return dialect == null
                ? parsed
                : parsed.orDefault(dialect.port(), dialect.baudRates().get(0));
    }
}
