package dev.panelwire.reach;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.schedule.Job;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Credentials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The links of one line. One thread at a time has a <i>turn</i> on it, for a task or a detection. Polls need none: they
 * share the turn's link, and let its calls go first. Closing a link takes time and runs users' code, so it is never
 * done under the monitor.
 */
final class SharedLine implements Job.Turns {
    // The reply to a probe that was given up must be off the line before another link opens.
    private static final long SETTLE_NANOS = 300_000_000L;
    private static final long LONGEST_CLOSING_NANOS = 2_500_000_000L;

    /**
     * A link, and how it was opened.
     *
     * @param port what the name of a serial port stood for then, since a symbolic link may come to mean another
     */
    private record OpenLink(Target target, String port, boolean routed, Optional<Credentials> credentials, Link link) {
        static String portOf(Target target) {
            return target.serial() ? target.line() : "";
        }

        /** A serial port opens once, under whatever name and at whatever rate. */
        boolean occupies(Target wanted) {
            return wanted.serial() || target.number() == wanted.number();
        }

        boolean serves(Target wanted, boolean wantsRouting) {
            return target.number() == wanted.number()
                    && (wanted.baud() == 0 || target.baud() == wanted.baud())
                    && port.equals(portOf(wanted))
                    && (routed || !wantsRouting)
                    && !link.isClosed();
        }
    }

    /** The member that was last detected here or, until one is, the first that was reached. */
    volatile @Nullable Neighbour neighbour;

    private final LinkOptions options;
    private final MemberListenerRouter listeners = new MemberListenerRouter();
    private final List<OpenLink> links = new ArrayList<>(1);
    private List<MemberFinder<?>> members = List.of();
    private boolean hasListeners;
    private boolean closed;
    private boolean inTurn;
    private boolean seeking;
    private int closings;
    private long settledAt;
    private int polls;

    /** Null if there are descriptors for every line, so that it stays open. */
    private @Nullable FileDescriptorQuota quota;

    /** Where the polls under way took their permit, if they needed one. */
    private @Nullable Semaphore permits;

    SharedLine(LinkOptions options) {
        this.options = options;
    }

    synchronized void setMembers(List<MemberFinder<?>> group) {
        members = group;
        hasListeners = group.stream().anyMatch(member -> member.settings.listener() != null);
        group.forEach(member -> member.line = this);
    }

    synchronized void limitTo(@Nullable FileDescriptorQuota share) {
        quota = share;
    }

    synchronized boolean hasLinks() {
        return !links.isEmpty();
    }

    @Override
    public synchronized void beginTurn() {
        inTurn = true;
        long giveUpAt = IoLoop.now() + LONGEST_CLOSING_NANOS;
        try {
            while (IoLoop.now() < (closings > 0 ? giveUpAt : settledAt)) {
                TimeUnit.NANOSECONDS.timedWait(this, (closings > 0 ? giveUpAt : settledAt) - IoLoop.now());
            }
        } catch (InterruptedException toldByTheNextCall) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void endTurn() {
        synchronized (this) {
            inTurn = false;
        }
        freeDescriptors();
    }

    /** Begins a poll and returns its link, or null if that would disturb what else is going on. */
    @Nullable
    Link beginPoll(MemberFinder<?> member, Target target) {
        synchronized (this) {
            boolean replacesLink = links.stream().anyMatch(open -> isInTheWay(open, target));
            // A member's listener must not see another's frames.
            if ((isInUse() && (replacesLink || hasListeners)) || !countPoll()) {
                return null;
            }
        }
        try {
            return link(member, target);
        } catch (LinkLostException closedMeanwhile) {
            endPoll();
            return null;
        }
    }

    /** Begins a poll that only tries ports, or returns false if the line is in use. */
    synchronized boolean beginPortCheck() {
        return !isInUse() && countPoll();
    }

    void endPoll() {
        synchronized (this) {
            if (--polls == 0 && permits != null) {
                permits.release();
            }
        }
        freeDescriptors();
    }

    /** Returns the link to a target, whose frames go to a member's listener from now on. */
    Link link(MemberFinder<?> member, Target target) {
        closeLinks(open -> isInTheWay(open, target));
        synchronized (this) {
            // The fleet may have been closed while the member was detected.
            requireOpen(member);
            listeners.passTo(member.settings.listener());
            OpenLink open = links.stream()
                    .filter(each -> each.occupies(target))
                    .findAny()
                    .orElse(null);
            if (open == null) {
                Optional<Credentials> credentials = credentialsAt(target);
                LinkOptions chosen =
                        credentials.map(linkOptions()::withCredentials).orElseGet(this::linkOptions);
                open = new OpenLink(
                        target,
                        OpenLink.portOf(target),
                        hasListeners,
                        credentials,
                        Link.open(target.toString(), chosen));
                links.add(open);
            }
            member.link = open.link();
            return open.link();
        }
    }

    /** Detects a member, with the line's links closed and its polls held back. */
    Detection seek(MemberFinder<?> member, Function<LinkOptions, Detection> search) {
        LinkOptions searchOptions;
        synchronized (this) {
            requireOpen(member);
            listeners.passTo(member.settings.listener());
            searchOptions = linkOptions();
            seeking = true;
        }
        long settling = 0;
        try {
            // A serial port opens once, and a display may answer only its newest connection.
            closeLinks(open -> true);
            return search.apply(searchOptions);
        } catch (CallInterruptedException givenUp) {
            settling = SETTLE_NANOS;
            throw givenUp;
        } finally {
            synchronized (this) {
                seeking = false;
                settledAt = IoLoop.now() + settling;
            }
        }
    }

    void freeDescriptors() {
        closeLinks(open -> quota != null
                && !isInUse()
                && (quota.permits() != null || members.stream().noneMatch(MemberFinder::isWatched)));
    }

    void closeUnusedLinks() {
        closeLinks(open -> members.stream().noneMatch(member -> open.link().equals(member.link))
                || (!isInUse() && !open.port().equals(OpenLink.portOf(open.target()))));
    }

    /** Closes the links for good. Any thread may call it. */
    void close() {
        synchronized (this) {
            closed = true;
        }
        closeLinks(open -> true);
    }

    private void closeLinks(Predicate<OpenLink> unwanted) {
        List<OpenLink> taken;
        synchronized (this) {
            taken = links.stream().filter(unwanted).collect(Collectors.toList());
            if (!links.removeIf(
                    open -> taken.stream().anyMatch(one -> one.link().equals(open.link())))) {
                return;
            }
            closings++;
        }
        try {
            taken.forEach(open -> open.link().close());
        } finally {
            synchronized (this) {
                closings--;
                notifyAll();
            }
        }
    }

    private boolean isInTheWay(OpenLink open, Target wanted) {
        return open.occupies(wanted)
                && !(open.serves(wanted, hasListeners) && open.credentials().equals(credentialsAt(wanted)));
    }

    private Optional<Credentials> credentialsAt(Target target) {
        List<Credentials> given = members.stream()
                .filter(member -> member.target.number() == 0 || member.target.number() == target.number())
                .map(member -> member.settings.credentials())
                .filter(Objects::nonNull)
                .collect(Collectors.toList());
        Optional<String> pinned =
                given.stream().flatMap(one -> one.fingerprint().stream()).findFirst();
        return given.stream()
                .min(Comparator.comparing(one -> one.password().isEmpty()))
                .map(one -> pinned.map(one::withFingerprint).orElse(one));
    }

    private boolean isInUse() {
        return inTurn || polls > 0;
    }

    private boolean countPoll() {
        if (closed || seeking || closings > 0 || IoLoop.now() < settledAt) {
            return false;
        }
        if (polls == 0) {
            permits = quota == null ? null : quota.permits();
            if (permits != null && !permits.tryAcquire()) {
                return false;
            }
        }
        polls++;
        return true;
    }

    private LinkOptions linkOptions() {
        return hasListeners ? options.withListener(listeners) : options;
    }

    private void requireOpen(MemberFinder<?> member) {
        if (closed || member.isRemoved()) {
            throw new LinkLostException(
                    "The fleet has closed its link to " + member.settings.name() + ".", null, false);
        }
    }
}
