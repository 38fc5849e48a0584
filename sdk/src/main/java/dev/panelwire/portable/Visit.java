package dev.panelwire.portable;

import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.reach.MemberFinder;
import dev.panelwire.schedule.Job;
import dev.panelwire.transport.IoLoop;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One task's time with one member, which {@link Fleet#visit} hands to each call of the task. Use it only during those
 * calls, and keep no {@link Display} from one call to the next, since its link may be replaced during a pause.
 */
public final class Visit {
    // Times are added to the clock, so they must stay well within a long.
    private static final Duration LONGEST = Duration.ofDays(36_500);

    final MemberFinder<Display> finder;
    final long deadline;

    private final Member member;
    private final Function<Detection, Dialect> choice;

    /** The links that this call of the task has reached, and how many changes each had been given before. */
    private final Map<Link, Long> changesBefore = new HashMap<>(2);

    private int calls;
    private long firstCallAt;
    private long pause = Job.DONE;
    private boolean found;
    private boolean changed;
    private @Nullable Detection detection;
    private @Nullable String wakeFailure;

    Visit(Member member, MemberFinder<Display> finder, Function<Detection, Dialect> choice, long deadline) {
        this.member = member;
        this.finder = finder;
        this.choice = choice;
        this.deadline = deadline;
    }

    /** Returns the member. */
    public Member member() {
        return member;
    }

    /**
     * Returns the display as each dialect that it may speak, which is one unless that is in doubt. A member with no
     * dialect is detected first, unless it is known beyond doubt. So one that was silent or in doubt is sought afresh
     * in a later call of the task.
     *
     * @throws NoReplyException if it was sought in vain
     * @throws LinkLostException if it was sought and there is no connection
     */
    public List<Display> candidates() {
        List<Dialect> dialects = detection().map(Detection::candidates).orElseGet(() -> List.of(given()));
        return dialects.stream().map(this::displayAs).collect(Collectors.toUnmodifiableList());
    }

    /**
     * Returns the display, which is reached as for {@link #candidates}.
     *
     * @throws UnsupportedException if its dialect is in doubt, and the fleet has no way to choose
     */
    public Display display() {
        return displayAs(detection()
                .map(answers -> answers.dialect().orElseGet(() -> choice.apply(answers)))
                .orElseGet(this::given));
    }

    /** Returns what was detected, as for {@link #candidates}, or nothing if the member has a dialect. */
    public Optional<Detection> detection() {
        try {
            detection = found ? detection : finder.find();
            found = true;
            return Optional.ofNullable(detection);
        } catch (NoReplyException | LinkLostException silent) {
            throw wakeFailure == null ? silent : new NoReplyException(silent.getMessage() + " " + wakeFailure, false);
        }
    }

    /** Returns the time until the deadline, or zero once that has passed. */
    public Duration timeLeft() {
        return Duration.ofNanos(Math.max(0, deadline - IoLoop.now()));
    }

    /**
     * Sends Wake-on-LAN if the member has an address for it. The display may be reachable without, so a failure to send
     * shows only in the error of a search in vain.
     */
    public void wake() {
        try {
            member.wake.run();
        } catch (LinkLostException failure) {
            wakeFailure = failure.getMessage();
        }
    }

    /**
     * Asks for the task to be called again with this visit, at least some time after it returns. What it returns now is
     * ignored, but what it throws ends the visit. Meanwhile it holds no thread, and the line serves other members.
     */
    public void comeBackIn(Duration pause) {
        this.pause = nanosOf(pause);
    }

    static long nanosOf(Duration time) {
        return time.isNegative() ? 0 : (time.compareTo(LONGEST) > 0 ? LONGEST : time).toNanos();
    }

    <T extends @Nullable Object> T call(Function<Visit, T> task) {
        beginCall();
        try {
            return task.apply(this);
        } finally {
            endCall();
        }
    }

    private void beginCall() {
        if (calls++ == 0) {
            firstCallAt = IoLoop.now();
        } else {
            finder.seekAfresh();
        }
        pause = Job.DONE;
        found = false;
    }

    // The task had the line to itself, but for polls, so any change was its own.
    private void endCall() {
        changesBefore.forEach((link, before) -> changed |= link.changesRequested() != before);
        changesBefore.clear();
    }

    /** Returns the nanoseconds until the next call, or {@link Job#DONE}. */
    long pause() {
        return pause;
    }

    boolean hasBegun() {
        return calls > 0;
    }

    Duration age() {
        return Duration.ofNanos(IoLoop.now() - firstCallAt);
    }

    boolean mayHaveChangedSomething() {
        return changed;
    }

    private Dialect given() {
        return member.dialect().orElseThrow();
    }

    private Display displayAs(Dialect dialect) {
        Display display = finder.display(detection, dialect);
        Link link = display.client().link();
        changesBefore.putIfAbsent(link, link.changesRequested());
        return display;
    }
}
