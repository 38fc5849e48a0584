package dev.panelwire.portable;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.transport.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The members of a fleet that may share a line, and their links. One thread at a time has a <i>turn</i> on it, for a
 * task or a detection. Polls need none: they share the turn's link, and let its calls go first.
 */
final class SharedLine {
    private record Connection(Target target, Link link) {
        boolean serves(Target wanted) {
            return target.number() == wanted.number()
                    && (wanted.baud() == 0 || target.baud() == wanted.baud())
                    && !link.isClosed();
        }
    }

    final List<Integer> indexes = new ArrayList<>();
    final MemberFinder finder = new MemberFinder(this);

    private final MemberListenerRouter listeners = new MemberListenerRouter();
    private final Map<String, Connection> connections = new HashMap<>();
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

    /** Gives the line's frames to a member's listener from now on. */
    void turnTo(Member member) {
        requireOpen(member);
        listeners.passTo(member.listener());
    }

    /** Detects a member, with the line's links closed and its polls held back. */
    Detection seek(Member member, String target) {
        setSeeking(true);
        try {
            // A serial port opens once, and a display may answer only its newest connection.
            disconnect();
            return member.detector(options).find(target);
        } finally {
            setSeeking(false);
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

    synchronized void requireOpen(Member member) {
        if (closed) {
            throw closedTo(member);
        }
    }

    synchronized Link link(Member member, Target target) {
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
