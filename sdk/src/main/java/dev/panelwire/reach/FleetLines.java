package dev.panelwire.reach;

import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.detect.Detector;
import dev.panelwire.schedule.LineScheduler;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of a fleet, and which members are on each. A line is one serial port, or one port of a host. */
public final class FleetLines {
    final LinkOptions options;
    final Detector detector;
    final DetectionQueue detections;

    private final LineScheduler scheduler;
    private List<MemberFinder<?>> members = List.of();
    private Map<String, SharedLine> lines = Map.of();
    private boolean closed;

    /** Creates the lines of a fleet that has no members yet. */
    public FleetLines(LinkOptions options, DialectSet dialects, LineScheduler scheduler) {
        this.options = options;
        this.scheduler = scheduler;
        detector = Detector.defaults().withLinkOptions(options).withDialects(dialects);
        detections = new DetectionQueue(scheduler, options.connectTimeout(), dialects);
    }

    /** Puts these members on their lines, and closes the links that only the former ones used. */
    public void setMembers(Collection<? extends MemberFinder<?>> wanted) {
        List<Runnable> closings;
        synchronized (this) {
            Set<MemberFinder<?>> staying = new HashSet<>(wanted);
            members.stream().filter(member -> !staying.contains(member)).forEach(MemberFinder::remove);
            members = List.copyOf(wanted);
            closings = group();
        }
        closings.forEach(Runnable::run);
    }

    /** Closes every link for good. */
    public void close() {
        Collection<SharedLine> open;
        synchronized (this) {
            closed = true;
            open = lines.values();
        }
        open.forEach(SharedLine::close);
    }

    /** Groups the members anew, since a name such as a symbolic link now stands for another port. */
    void regroup() {
        List<Runnable> closings;
        synchronized (this) {
            closings = group();
        }
        closings.forEach(Runnable::run);
    }

    /** Returns the closing that is left to do, which may block. */
    private List<Runnable> group() {
        Set<SharedLine> unused = new HashSet<>(lines.values());
        Map<String, SharedLine> kept = new LinkedHashMap<>();
        List<Runnable> closings = new ArrayList<>();
        membersByLine().forEach((name, group) -> {
            SharedLine line = Stream.concat(
                            Stream.of(lines.get(name)), group.stream().map(member -> member.line))
                    .filter(Objects::nonNull)
                    .filter(unused::contains)
                    .findFirst()
                    .orElseGet(() -> new SharedLine(options));
            unused.remove(line);
            kept.put(name, line);
            line.setMembers(group);
            closings.add(closed ? line::close : line::closeUnusedLinks);
        });
        unused.forEach(line -> closings.add(line::close));
        lines = kept;
        scheduler.limitLines(FileDescriptorQuota.distribute(kept.values()));
        return closings;
    }

    // A member with neither a port nor a dialect may be on any port of its host, which makes them all one line.
    private Map<String, List<MemberFinder<?>>> membersByLine() {
        Set<String> anyPort = members.stream()
                .filter(member -> !member.target.serial() && member.target.number() == 0)
                .map(member -> member.target.line())
                .collect(Collectors.toSet());
        Map<String, List<MemberFinder<?>>> groups = new LinkedHashMap<>();
        for (MemberFinder<?> member : members) {
            String own = member.target.line();
            String host = anyPort.isEmpty() ? own : member.target.withNumber(0).line();
            member.lineName = own;
            groups.computeIfAbsent(anyPort.contains(host) ? host : own, unused -> new ArrayList<>(1))
                    .add(member);
        }
        return groups;
    }
}
