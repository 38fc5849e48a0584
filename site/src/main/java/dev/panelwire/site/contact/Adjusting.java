package dev.panelwire.site.contact;

import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Adjustment;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Visit;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes an {@link Adjustment} through the calls of a visit, so that the line serves other displays in each pause.
 *
 * @param <R> its report
 */
public final class Adjusting<R> {
    private static final Duration SEEK_PAUSE = Duration.ofMillis(250);
    private static final Duration SEEK_AFTER_PRELUDE = Duration.ofSeconds(15);
    // A display that is found at the last moment must still be sent its request.
    private static final Duration LEAST_WAIT = Duration.ofSeconds(1);
    // The adjustment must end before the visit does, or its report is lost.
    private static final Duration MARGIN = Duration.ofMillis(50);

    /**
     * What is to be done on a display that has been reached.
     *
     * @param front gives the display on which each step is taken
     * @param isPrelude tells from the report whether the display is now to be detected and planned for again
     */
    public record Course<R>(Adjustment<R> adjustment, UnaryOperator<Display> front, Predicate<R> isPrelude) {
        public Course(Adjustment<R> adjustment, UnaryOperator<Display> front) {
            this(adjustment, front, report -> false);
        }
    }

    private final Function<Visit, ConnectedDisplay> reach;
    private final Function<ConnectedDisplay, Course<R>> planner;
    private final @Nullable Duration wait;
    private final boolean wakes;
    private @Nullable Long start;
    private Duration seekUntil;
    private boolean hadPrelude;
    private @Nullable ConnectedDisplay display;
    private @Nullable Course<R> course;

    /**
     * Prepares the work.
     *
     * @param wait for how long to bear silence and refusals, from the first call and with the detection
     * @param wakes whether Wake-on-LAN goes before each detection, since a display that is asleep cannot be detected
     */
    public Adjusting(
            Function<Visit, ConnectedDisplay> reach,
            Function<ConnectedDisplay, Course<R>> planner,
            @Nullable Duration wait,
            boolean wakes) {
        this.reach = reach;
        this.planner = planner;
        this.wait = wait;
        this.wakes = wakes;
        seekUntil = wait == null ? Duration.ZERO : wait;
    }

    /** Does all that can be done now. It returns nothing if it has asked to be called again. */
    public synchronized Optional<R> call(Visit visit) {
        start = start == null ? System.nanoTime() : start;
        Optional<Duration> pause;
        try {
            pause = course == null
                    ? begin(visit)
                    : course.adjustment().step(course.front().apply(reachAgain(visit)));
        } catch (NoReplyException | LinkLostException | UnsupportedException unreached) {
            boolean unfit = display != null && course == null && unreached instanceof UnsupportedException;
            if (unfit || age().compareTo(seekUntil) >= 0) {
                return Optional.of(stop(unreached).orElseThrow(() -> unreached));
            }
            pause = Optional.of(SEEK_PAUSE);
        }
        if (pause.isEmpty()) {
            Course<R> ended = Objects.requireNonNull(course);
            R report = ended.adjustment().report();
            if (!ended.isPrelude().test(report)) {
                return Optional.of(report);
            }
            course = null;
            hadPrelude = true;
            seekUntil = Collections.max(List.of(seekUntil, age().plus(SEEK_AFTER_PRELUDE)));
        }
        visit.comeBackIn(pause.orElse(Duration.ZERO));
        return Optional.empty();
    }

    /** Ends the work where it is, and returns its report if it has begun. */
    public synchronized Optional<R> stop(PanelwireException cause) {
        if (course == null) {
            return Optional.empty();
        }
        course.adjustment().stop(cause);
        return Optional.of(course.adjustment().report());
    }

    /** Returns the display as it was last reached. */
    public synchronized @Nullable ConnectedDisplay display() {
        return display;
    }

    private Optional<Duration> begin(Visit visit) {
        if (wakes && !hadPrelude && visit.member().dialect().isEmpty()) {
            visit.wake();
        }
        ConnectedDisplay reached = reach.apply(visit);
        display = reached;
        if (hadPrelude && reached.isInDoubt() && age().compareTo(seekUntil) < 0) {
            return Optional.of(SEEK_PAUSE);
        }
        Course<R> planned = planner.apply(reached);
        Duration limit = visit.timeLeft().minus(MARGIN);
        if (wait != null) {
            Duration left = !reached.wasDetected() && age().compareTo(LEAST_WAIT) < 0
                    ? wait
                    : Collections.min(List.of(wait, Collections.max(List.of(wait.minus(age()), LEAST_WAIT))));
            planned.adjustment().waitUpTo(left);
            limit = left.isZero() ? limit : Collections.min(List.of(limit, left));
        }
        planned.adjustment().limit(limit);
        // The first step may find the plan unfit, and then there is nothing to stop or report.
        Optional<Duration> pause = planned.adjustment().step(planned.front().apply(reached.display()));
        course = planned;
        return pause;
    }

    // One in doubt would be detected anew at each step, and hold its line for seconds while it boots in silence.
    private Display reachAgain(Visit visit) {
        ConnectedDisplay last = Objects.requireNonNull(display);
        return last.isInDoubt() && !last.client().link().isClosed()
                ? last.display()
                : visit.candidates().get(0);
    }

    private Duration age() {
        return Duration.ofNanos(System.nanoTime() - Objects.requireNonNull(start));
    }
}
