package dev.panelwire.portable;

import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on many displays, and watches them. Links work at the same time, so a dead one delays no other. Displays
 * on one cable share a link and take turns, in the members' order. Close it when you are done.
 *
 * <p>Tasks run on virtual threads where the JDK has them, and otherwise on at most 256, unless you give an executor.
 * With more links than the process has file descriptors to spare, they take turns, and each is closed after its own.
 *
 * <p>It is thread-safe. Tasks queue for each link, and every link gets them in the same order. So a task must not start
 * another on its own fleet.
 */
public final class Fleet implements AutoCloseable {
    private static final int MOST_MEMBERS = 10_000;
    private static final int MOST_PLATFORM_THREADS = 256;

    private final List<Member> members;

    /** The line of each member. */
    private final List<SharedLine> lines;

    private final Function<Detection, Dialect> choice;
    private final LineScheduler scheduler;

    /** The fleet that this is a selection from, if it is one. */
    private final @Nullable Fleet source;

    /** The open watches of a fleet and all its selections, each with the one that started it. */
    private final Map<Watch, Fleet> watches;

    private volatile boolean closed;

    private Fleet(
            List<Member> members,
            LinkOptions options,
            Function<Detection, Dialect> choice,
            Executor executor,
            int mostThreads) {
        if (members.size() > MOST_MEMBERS) {
            throw new InvalidValueException(
                    "A fleet has at most " + MOST_MEMBERS + " displays, not " + members.size() + ".");
        }
        this.members = List.copyOf(members);
        this.choice = choice;
        List<SharedLine> distinct = SharedLine.of(this.members, options);
        SharedLine[] byMember = new SharedLine[this.members.size()];
        distinct.forEach(line -> line.indexes.forEach(index -> byMember[index] = line));
        lines = List.of(byMember);
        int mostOpen = FileDescriptorQuota.distribute(distinct);
        scheduler =
                new LineScheduler(executor, mostOpen < distinct.size() ? Math.min(mostOpen, mostThreads) : mostThreads);
        source = null;
        watches = new ConcurrentHashMap<>();
    }

    private Fleet(Fleet source, List<Member> members, List<SharedLine> lines) {
        this.source = source;
        this.members = List.copyOf(members);
        this.lines = lines;
        choice = source.choice;
        scheduler = source.scheduler;
        watches = source.watches;
    }

    /** Returns a fleet of up to 10,000 members. Nothing is connected yet. A member whose dialect is in doubt fails. */
    public static Fleet of(List<Member> members) {
        return of(members, LinkOptions.defaults(), Detection::requireDialect);
    }

    /**
     * Returns a fleet with other link settings, and a way to choose a candidate, or throw, where a dialect is in doubt.
     */
    public static Fleet of(List<Member> members, LinkOptions options, Function<Detection, Dialect> choice) {
        int mostThreads = FleetThreads.areVirtual() ? Integer.MAX_VALUE : MOST_PLATFORM_THREADS;
        return new Fleet(members, options, choice, new FleetThreads(), mostThreads);
    }

    /**
     * Returns a fleet whose tasks run on an executor of yours, which it never shuts down. Tasks block, so as many links
     * work at once as the executor has threads, and a caller that is its only thread would wait for itself. If it
     * refuses all work, the calling thread does it.
     */
    public static Fleet of(
            List<Member> members, LinkOptions options, Function<Detection, Dialect> choice, Executor executor) {
        return new Fleet(members, options, choice, Objects.requireNonNull(executor, "executor"), Integer.MAX_VALUE);
    }

    /** Returns the members. */
    public List<Member> members() {
        return members;
    }

    /**
     * Returns some of the members as a fleet that shares this one's links, so that a task waits for their links alone.
     * It need not be closed. Closing it ends its own tasks and watches, and leaves the links open.
     */
    public Fleet select(Predicate<Member> wanted) {
        List<Member> chosen = new ArrayList<>();
        List<SharedLine> theirLines = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            if (wanted.test(members.get(i))) {
                chosen.add(members.get(i));
                theirLines.add(lines.get(i));
            }
        }
        return new Fleet(this, chosen, theirLines);
    }

    /** Does something to every display, and returns how it went for each, in the members' order. */
    public List<Outcome<@Nullable Void>> run(Consumer<Display> task) {
        return this.<@Nullable Void>ask(display -> {
            task.accept(display);
            return null;
        });
    }

    /** Asks every display something, and returns each one's result, in the members' order. */
    public <T extends @Nullable Object> List<Outcome<T>> ask(Function<Display, T> task) {
        return ask((member, display) -> task.apply(display), outcome -> {});
    }

    /**
     * Runs a task that depends on the member, and tells of each outcome as it comes, one at a time. If the thread is
     * interrupted, the members not yet done fail with {@link CallInterruptedException}.
     */
    public <T extends @Nullable Object> List<Outcome<T>> ask(
            BiFunction<Member, Display, T> task, Consumer<Outcome<T>> progress) {
        return askEach((line, member) -> task.apply(member, line.finder.reach(member, choice)), progress);
    }

    /**
     * Does what {@link #ask(BiFunction, Consumer)} does, for displays that may be asleep. It first sends Wake-on-LAN to
     * every member that has an address for it, and seeks each that has no dialect for up to a limit. The task switches
     * the display on, as with {@link Display#powerOnAndWait}.
     */
    public <T extends @Nullable Object> List<Outcome<T>> wakeAndAsk(
            Duration limit, BiFunction<Member, Display, T> task, Consumer<Outcome<T>> progress) {
        for (int i = 0; i < members.size(); i++) {
            lines.get(i).finder.wake(members.get(i));
        }
        return askEach((line, member) -> task.apply(member, line.finder.reachWithin(limit, member, choice)), progress);
    }

    /**
     * Starts to poll some features of every member at an interval, from 10 ms to 24 hours. With no feature, the
     * listener is told only of displays that are lost or back. Tasks go before polls.
     *
     * <p>A member with no dialect is detected, and again when it is back. While its dialect is in doubt and none is
     * chosen, only its power is read.
     *
     * @throws LinkLostException if the fleet is closed
     */
    public Watch watch(Collection<Feature> features, Duration interval, Consumer<WatchEvent> listener) {
        Watch watch = new Watch(features, interval, listener, watches::remove);
        DetectionQueue detections = new DetectionQueue(scheduler, watch.loop);
        List<PollTarget> targets = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            targets.add(new MemberTarget(members.get(i), lines.get(i), choice, detections));
        }
        watches.put(watch, this);
        watch.start(targets);
        if (isClosed()) {
            watch.close();
            throw new LinkLostException("The fleet is closed, so it cannot be watched.", null, false);
        }
        return watch;
    }

    /**
     * Closes every watch and link. Members that a running task has not finished with fail with {@link
     * LinkLostException}.
     */
    @Override
    public void close() {
        closed = true;
        watches.forEach((watch, owner) -> {
            if (owner.isClosed()) {
                watch.close();
            }
        });
        if (source == null) {
            lines.forEach(SharedLine::close);
        }
    }

    private boolean isClosed() {
        return closed || (source != null && source.isClosed());
    }

    private <T extends @Nullable Object> List<Outcome<T>> askEach(
            BiFunction<SharedLine, Member, T> task, Consumer<Outcome<T>> progress) {
        BiFunction<SharedLine, Member, T> whileOpen = (line, member) -> {
            if (isClosed()) {
                throw SharedLine.closedTo(member);
            }
            return task.apply(line, member);
        };
        return new FleetTask<>(members, lines, whileOpen, progress).runOn(scheduler);
    }
}
