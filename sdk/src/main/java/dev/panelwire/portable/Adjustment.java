package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.reconcile.Goal;
import dev.panelwire.reconcile.Interrupter;
import dev.panelwire.reconcile.LivePanel;
import dev.panelwire.reconcile.Policy;
import dev.panelwire.reconcile.Reconciler;
import dev.panelwire.reconcile.Step;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Brings one display to a {@link Scene} or a {@link Backup}. It switches on first and off last, puts the rest in the
 * order that the spec's {@code needs} and {@code disturbs} call for, and reads each setting back. It repeats a request
 * only while the display may be busy, and never a step, an action or what is disruptive.
 *
 * <p>{@link #run} does all of it. On a fleet, call {@link #step} in each {@link Visit} and come back after the pause that
 * it returns, so that the line is free meanwhile. An adjustment serves one display once, and is not thread-safe.
 *
 * @param <R> its report
 */
public final class Adjustment<R> {
    /** What is read and what is sent. More may be added. */
    public enum Mode {
        /** Reads each setting, and sends nothing. */
        COMPARE,
        /** Reads each setting, sends those that differ, and reads them back. It waits for a display to boot. */
        APPLY,
        /** Sends each setting and reads it back. A display that falls silent as it boots leaves its power unconfirmed. */
        SEND,
        /** Sends each setting, and trusts the acknowledgement. */
        SEND_ONLY
    }

    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private record Work<R>(Plan<R> plan, LivePanel panel, Reconciler reconciler) {}

    private final BiFunction<Client, Mode, Plan<R>> planner;
    private Mode mode = Mode.APPLY;
    private Duration patience = USUAL_PATIENCE;
    private Duration busyAtFirst = Duration.ZERO;
    private Duration limit = FOR_EVER;
    private @Nullable Work<R> work;

    private Adjustment(BiFunction<Client, Mode, Plan<R>> planner) {
        this.planner = planner;
    }

    /** Prepares to bring a display to a scene. Whatever goes wrong is in the report. */
    public static Adjustment<SceneReport> of(Scene scene) {
        return new Adjustment<>((client, mode) -> new ScenePlan(scene, client));
    }

    /** Prepares to restore a backup. It fails as {@link Backup#restoreTo} does. */
    public static Adjustment<RestoreReport> of(Backup backup) {
        return new Adjustment<>((client, mode) -> new RestorePlan(backup, client, mode == Mode.COMPARE));
    }

    /** Sets what is read and what is sent. Default: {@link Mode#APPLY}. */
    public Adjustment<R> mode(Mode mode) {
        this.mode = Objects.requireNonNull(mode, "mode");
        return this;
    }

    /** Sets how long the display may take to show a change that it has acknowledged. Default: 10 s. */
    public Adjustment<R> patience(Duration patience) {
        this.patience = bounded(patience);
        return this;
    }

    /** Sets when the work ends, done or not, counted from its first step. By default only the spec's times end it. */
    public Adjustment<R> limit(Duration limit) {
        this.limit = bounded(limit);
        return this;
    }

    /**
     * Keeps trying for a time, as if the display were busy for all of it: through silence, refusals and a boot. It is also
     * the patience and the limit.
     */
    public Adjustment<R> waitUpTo(Duration time) {
        busyAtFirst = bounded(time);
        // However short the time, the display gets one try.
        return patience(time).limit(time.isNegative() || time.isZero() ? FOR_EVER : time);
    }

    /** Does all that can be done now. Returns the pause after which to call again, or nothing once the work has ended. */
    public Optional<Duration> step(Display display) {
        Work<R> current = workOn(display);
        current.panel().moveTo(display.client(), display::clientFor, display.wake);
        OptionalLong pause = current.reconciler().advance();
        return pause.isPresent() ? Optional.of(Duration.ofNanos(pause.getAsLong())) : Optional.empty();
    }

    /** Ends the work where it is, as when the display cannot be reached for the next step. */
    public void stop(PanelwireException cause) {
        begun().reconciler().stop(cause);
    }

    /**
     * Returns what has become of each setting.
     *
     * @throws IllegalStateException unless the work has ended
     */
    public R report() {
        Work<R> ended = begun();
        if (!ended.reconciler().hasEnded()) {
            throw new IllegalStateException("The adjustment has not ended. Call step until it returns no pause.");
        }
        Map<Goal, Step> steps = new HashMap<>();
        ended.reconciler().steps().forEach(step -> steps.put(step.goal(), step));
        return ended.plan()
                .report(steps, ended.panel(), ended.reconciler().stoppedBy().orElse(null));
    }

    /** Does all the work on this thread, and returns the report. An interrupt ends it, and the thread stays interrupted. */
    public R run(Display display) {
        Reconciler reconciler = workOn(display).reconciler();
        try (Interrupter atTheLimit = Interrupter.after(limit.toNanos(), !limit.equals(FOR_EVER))) {
            for (Optional<Duration> pause = step(display); pause.isPresent(); pause = step(display)) {
                if (!atTheLimit.sleep(pause.get())) {
                    reconciler.stop(
                            new CallInterruptedException("Interrupted while waiting for " + display + ".", true));
                }
            }
        }
        return report();
    }

    private Work<R> workOn(Display display) {
        if (work == null) {
            long start = System.nanoTime();
            Client client = display.client();
            Plan<R> plan = planner.apply(client, mode);
            LivePanel panel = new LivePanel(client, display::clientFor, display.wake);
            Policy policy = new Policy(
                    Policy.Mode.valueOf(mode.name()), patience.toNanos(), busyAtFirst.toNanos(), limit.toNanos());
            work = new Work<>(
                    plan, panel, new Reconciler(client, plan.goals(), policy, panel, () -> System.nanoTime() - start));
        }
        return work;
    }

    private Work<R> begun() {
        if (work == null) {
            throw new IllegalStateException("The adjustment has not begun. Call step first.");
        }
        return work;
    }

    // A time of centuries has more nanoseconds than a long holds.
    private static Duration bounded(Duration time) {
        return time.isNegative() ? Duration.ZERO : Collections.min(List.of(time, FOR_EVER));
    }
}
