package dev.panelwire.portable;

import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.reach.FleetLines;
import dev.panelwire.reach.MemberFinder;
import dev.panelwire.reach.PolledMember;
import dev.panelwire.schedule.LineScheduler;
import dev.panelwire.transport.IoLoop;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on many displays, and watches them. Links work at the same time, so a dead one delays no other. Displays
 * on one cable share a link and take turns, in the members' order. Close it when you are done.
 *
 * <p>Tasks run on virtual threads where the JDK has them, and otherwise on at most 256, unless you give an executor.
 * With more links than the process has file descriptors to spare, they take turns, and each is closed after its own.
 *
 * <p>It is thread-safe. Tasks queue for each link, and every member gets them whole and in the same order. So a task
 * must not start another on its own fleet.
 */
public final class Fleet implements AutoCloseable {
    private static final int MOST_MEMBERS = 10_000;
    private static final Duration NO_DEADLINE = Duration.ofNanos(Long.MAX_VALUE);
    private static final Duration WAKE_PAUSE = Duration.ofMillis(250);

    private record Roster(List<Member> members, Map<Member, MemberFinder<Display>> finders) {
        MemberFinder<Display> finderOf(Member member) {
            return Objects.requireNonNull(finders.get(member));
        }
    }

    private final Function<Detection, Dialect> choice;
    private final LineScheduler scheduler;
    private final FleetLines lines;

    /** The fleet that this is a selection from, if it is one. */
    private final @Nullable Fleet source;

    /** The open watches of a fleet and all its selections, each with the one that started it. Its monitor orders the changes of members. */
    private final Map<Watch, Fleet> watches;

    private volatile Roster roster;
    private volatile boolean closed;

    private Fleet(Builder parts) {
        choice = parts.choice;
        scheduler = new LineScheduler(parts.executor);
        lines = new FleetLines(parts.options, parts.dialects == null ? DialectSet.load() : parts.dialects, scheduler);
        source = null;
        watches = new ConcurrentHashMap<>();
        roster = new Roster(List.of(), Map.of());
        setMembers(parts.members);
    }

    private Fleet(Fleet source, Roster roster) {
        this.source = source;
        this.roster = roster;
        choice = source.choice;
        scheduler = source.scheduler;
        lines = source.lines;
        watches = source.watches;
    }

    /** Starts to describe a fleet. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a fleet of up to 10,000 members. Nothing is connected yet. A member whose dialect is in doubt fails. */
    public static Fleet of(List<Member> members) {
        return builder().members(members).build();
    }

    /**
     * Returns a fleet with other link settings, and a way to choose a candidate, or throw, where a dialect is in doubt.
     */
    public static Fleet of(List<Member> members, LinkOptions options, Function<Detection, Dialect> choice) {
        return builder().members(members).linkOptions(options).choice(choice).build();
    }

    /** Returns a fleet whose tasks run on {@linkplain Builder#executor an executor of yours}. */
    public static Fleet of(
            List<Member> members, LinkOptions options, Function<Detection, Dialect> choice, Executor executor) {
        return builder()
                .members(members)
                .linkOptions(options)
                .choice(choice)
                .executor(executor)
                .build();
    }

    /** Returns the members. */
    public List<Member> members() {
        return roster.members;
    }

    /**
     * Replaces the members. A {@code Member} object that stays keeps its connection, its detection and its place in
     * each watch. The fleet's watches take up the new members and drop the others, and links that nobody uses any more
     * are closed. A task that has not finished with a member that is gone fails there with {@link LinkLostException}.
     *
     * <p>A member that stays connects anew only if its link changes: when that gets its first {@linkplain
     * Member.Builder#listener listener}, or when a member with no port joins or leaves several ports of one host.
     *
     * @throws InvalidValueException if there are over 10,000
     * @throws IllegalStateException if this is a selection
     */
    public void setMembers(List<Member> members) {
        if (source != null) {
            throw new IllegalStateException("A selection's members cannot be set. Set those of its fleet.");
        }
        List<Member> wanted = List.copyOf(members);
        if (wanted.size() > MOST_MEMBERS) {
            throw new InvalidValueException(
                    "A fleet has at most " + MOST_MEMBERS + " displays, not " + wanted.size() + ".");
        }
        synchronized (watches) {
            Map<Member, MemberFinder<Display>> finders = new LinkedHashMap<>();
            for (Member member : wanted) {
                MemberFinder<Display> known = roster.finders.get(member);
                finders.put(
                        member, known != null ? known : new MemberFinder<>(member.settings, lines, member::display));
            }
            lines.setMembers(finders.values());
            roster = new Roster(wanted, finders);
            watches.forEach((watch, owner) -> owner.assignTo(watch));
        }
        scheduler.endMootPauses();
    }

    /**
     * Returns some of the present members as a fleet that shares this one's links, so that a task waits for their links
     * alone. It need not be closed. Closing it ends its own tasks and watches, and leaves the links open.
     */
    public Fleet select(Predicate<Member> wanted) {
        Roster all = roster;
        List<Member> chosen = all.members.stream().filter(wanted).collect(Collectors.toUnmodifiableList());
        return new Fleet(this, new Roster(chosen, all.finders));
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
        return visit(NO_DEADLINE, visit -> task.apply(visit.member(), visit.display()), progress);
    }

    /**
     * Does what {@link #ask(BiFunction, Consumer)} does, for displays that may be asleep. It first sends Wake-on-LAN to
     * every member that has an address for it, and seeks each that has no dialect for up to a limit. The task switches
     * the display on, as with {@link Display#powerOnAndWait}.
     */
    public <T extends @Nullable Object> List<Outcome<T>> wakeAndAsk(
            Duration limit, BiFunction<Member, Display, T> task, Consumer<Outcome<T>> progress) {
        List<Visit> visits = visitsWithin(NO_DEADLINE);
        visits.forEach(Visit::wake);
        return run(visits, visit -> onceAwake(limit, visit, task), progress);
    }

    /**
     * Runs a task that may pause, and tells of each outcome as it comes, one at a time. The task decides when to reach
     * the display, and can {@linkplain Visit#comeBackIn leave the line} to others while the display boots or is busy.
     * A member belongs to one task from its first call to its outcome, pauses included, so a later task waits for that
     * member and not for its neighbours. Polls go on meanwhile.
     *
     * <p>The deadline counts from now, with the wait for the line. A member whose turn has not come by then fails with
     * {@link LinkBusyException}, and nothing was sent. A task that runs is interrupted, and one that pauses is not
     * called again. Both fail with {@link NoReplyException}, which tells whether the visit sent a change. A task that
     * returns all the same has its result.
     */
    public <T extends @Nullable Object> List<Outcome<T>> visit(
            Duration deadline, Function<Visit, T> task, Consumer<Outcome<T>> progress) {
        return run(visitsWithin(deadline), task, progress);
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
        synchronized (watches) {
            watches.put(watch, this);
            assignTo(watch);
        }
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
        scheduler.endMootPauses();
        watches.forEach((watch, owner) -> {
            if (owner.isClosed()) {
                watch.close();
            }
        });
        if (source == null) {
            lines.close();
        }
    }

    boolean isClosed() {
        return closed || (source != null && source.isClosed());
    }

    private void assignTo(Watch watch) {
        Roster now = roster;
        watch.polling.setDisplays(
                now.members.stream()
                        .filter(member -> !now.finderOf(member).isRemoved())
                        .collect(Collectors.toList()),
                member -> new PolledMember(now.finderOf(member), choice));
    }

    private List<Visit> visitsWithin(Duration deadline) {
        Roster now = roster;
        long until = IoLoop.now() + Visit.nanosOf(deadline);
        return now.members.stream()
                .map(member -> new Visit(member, now.finderOf(member), choice, until))
                .collect(Collectors.toList());
    }

    private <T extends @Nullable Object> List<Outcome<T>> run(
            List<Visit> visits, Function<Visit, T> task, Consumer<Outcome<T>> progress) {
        return new FleetTask<>(this, visits, task, progress).runOn(scheduler);
    }

    @SuppressWarnings("NullAway") // What a task returns after comeBackIn is ignored.
    private static <T extends @Nullable Object> T onceAwake(
            Duration limit, Visit visit, BiFunction<Member, Display, T> task) {
        Display display;
        try {
            visit.finder.seekAfresh();
            display = visit.display();
        } catch (NoReplyException | LinkLostException | UnsupportedException notYet) {
            if (visit.member().dialect().isPresent() || visit.age().compareTo(limit) >= 0) {
                throw notYet;
            }
            visit.wake();
            visit.comeBackIn(WAKE_PAUSE);
            return null;
        }
        return task.apply(visit.member(), display);
    }

    /** Describes a fleet. */
    public static final class Builder {
        private List<Member> members = List.of();
        private LinkOptions options = LinkOptions.defaults();
        private Function<Detection, Dialect> choice = Detection::requireDialect;
        private @Nullable Executor executor;
        private @Nullable DialectSet dialects;

        private Builder() {}

        /** Sets the first members, up to 10,000. Default: none. */
        public Builder members(List<Member> members) {
            this.members = List.copyOf(members);
            return this;
        }

        /** Sets the settings of every link. */
        public Builder linkOptions(LinkOptions options) {
            this.options = Objects.requireNonNull(options, "options");
            return this;
        }

        /** Sets the dialects among which members are detected. Default: those of the thread that builds the fleet. */
        public Builder dialects(DialectSet dialects) {
            this.dialects = Objects.requireNonNull(dialects, "dialects");
            return this;
        }

        /**
         * Sets an executor for the tasks, which the fleet never shuts down. Tasks block, so as many links work at once
         * as the executor has threads, and a caller that is its only thread would wait for itself. If it refuses all
         * work, the calling thread does it, and a deadline then cannot interrupt a task.
         */
        public Builder executor(Executor executor) {
            this.executor = Objects.requireNonNull(executor, "executor");
            return this;
        }

        /**
         * Returns the fleet. Nothing is connected yet.
         *
         * @throws InvalidValueException if there are too many members
         */
        public Fleet build() {
            return new Fleet(this);
        }

        private Builder choice(Function<Detection, Dialect> choice) {
            this.choice = choice;
            return this;
        }
    }
}
