package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.poll.PolledDisplay.Identity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Watches one display: when it is polled or detected, and what the listener was last told of it. Each step starts the
 * next when it ends, so they need no lock.
 */
final class Poller {
    private static final long RETRY_NANOS = 100_000_000L;

    // A display that stays lost may have been replaced by one that ignores its framing.
    private static final int FAILURES_BETWEEN_DETECTIONS = 5;
    // Unanswered polls in a row that are put down to a stall of this process.
    private static final int MOST_EXCUSES = 3;
    private static final Set<String> CHANGE_WITH_THE_DISPLAY = Set.of("model", "serial-number");

    private static final class FeatureState {
        boolean known;
        boolean unavailable;
        boolean readInThisPoll;

        @Nullable
        Object value;

        int silences;
        int pollsToSkip;
    }

    final PollListener listener;

    private final Polling<?> polling;
    private final PolledDisplay display;

    private final ProfileLookup profile;
    private final PollAlarm alarm;
    private final BootWatcher boot = new BootWatcher();
    private final long firstSlot;
    private final Map<String, FeatureState> states = new HashMap<>();
    private volatile @Nullable Future<?> pending;
    private volatile boolean stopped;
    private boolean inPoll;
    private boolean lost;
    private boolean starting;
    private boolean detectionDue;
    private int failures;
    private int excuses;
    private long begunAt;
    private long pollsInDoubt;

    /** Creates the poller of a display whose polls fall on a time, and on each interval after it. */
    Poller(Polling<?> polling, PolledDisplay display, PollListener listener, long firstSlot) {
        this.polling = polling;
        this.display = display;
        this.listener = listener;
        this.firstSlot = firstSlot;
        profile = new ProfileLookup(polling.alarms);
        alarm = new PollAlarm(polling.alarms, () -> step(this::begin));
    }

    static boolean isSilence(Throwable failure) {
        return failure instanceof NoReplyException || failure instanceof LinkLostException;
    }

    /** Ends the poll that is under way, if any, and sets the time of the next. */
    void pollAt(long time) {
        pending = null;
        if (inPoll) {
            inPoll = false;
            display.endPoll();
        }
        alarm.set(time);
    }

    void stop() {
        stopped = true;
        alarm.stop();
        cancelPending();
        display.close();
    }

    /** Takes the next step when something ends. Stopping cancels that. */
    @SuppressWarnings("FutureReturnValueIgnored") // A step throws nothing.
    <T> void after(CompletableFuture<T> awaited, BiConsumer<@Nullable T, @Nullable Throwable> next) {
        pending = awaited;
        if (stopped) {
            cancelPending();
        }
        awaited.whenComplete((result, failure) -> step(() -> next.accept(result, failure)));
    }

    /** Notes the display's power, or with an empty word that it does not say. Once it is on, a doubt can be settled. */
    void heardPower(String power, Dialect dialect) {
        if (!power.isEmpty()) {
            boot.heard(power, dialect, polling.alarms.now());
        }
        if (power.equals(Features.STARTING)) {
            tellStarting();
        } else if (starting) {
            starting = false;
            FeatureState told = states.get(Features.POWER);
            if (!polling.features.contains(Features.POWER)
                    || (told != null && Objects.equals(told.value, power.equals("on")))) {
                listener.back();
            }
        }
        if (!power.equals("on")) {
            pollsInDoubt = 0;
        } else if (display.identity() == Identity.IN_DOUBT) {
            // It may still be booting. But the doubt may be there to stay, so the tries get ever rarer.
            detectionDue |= Long.bitCount(++pollsInDoubt) == 1;
        }
    }

    /** Notes an answer, and returns whether the poll goes on. It does not if another display may have given it. */
    boolean answered() {
        detectionDue |= lost && isDetected();
        markAlive();
        return !detectionDue;
    }

    void read(String feature, @Nullable Object value) {
        FeatureState state = stateOf(feature);
        state.silences = 0;
        state.readInThisPoll = true;
        listener.read(feature, value);
        if (state.known && Objects.equals(state.value, value)) {
            return;
        }
        if (state.known && CHANGE_WITH_THE_DISPLAY.contains(feature)) {
            forget();
            detectionDue |= isDetected();
        }
        listener.changed(feature, state.value, value);
        state.known = true;
        state.unavailable = false;
        state.value = value;
        if (feature.equals(Features.POWER)) {
            askEverythingAgain();
        }
    }

    void unavailable(String feature, RuntimeException cause) {
        FeatureState state = stateOf(feature);
        if (isSilence(cause) && state.silences < MOST_EXCUSES && polling.stalls.hasStalledSince(begunAt)) {
            state.silences++;
            return;
        }
        state.pollsToSkip = isSilence(cause) ? polling.intervalsAfter(++state.silences) - 1 : 0;
        if (!state.unavailable) {
            listener.unavailable(feature, state.value, cause);
            state.known = false;
            state.unavailable = true;
            state.value = null;
        }
    }

    void pollEnded() {
        pollAt(detectionDue ? 0 : slotAfter(1));
    }

    /** Ends a step that says nothing about the display, because the link was busy or was replaced. */
    void retrySoon() {
        pollAt(polling.alarms.now() + Math.min(RETRY_NANOS, polling.intervalNanos));
    }

    void pollUnanswered(RuntimeException cause) {
        if (!lost && excuses < MOST_EXCUSES && polling.stalls.hasStalledSince(begunAt)) {
            excuses++;
            pollAt(slotAfter(1));
            return;
        }
        if (!lost && boot.excusesSilence(polling.alarms.now())) {
            if (!boot.wasShuttingDown()) {
                tellStarting();
            }
            pollAt(slotAfter(1));
            return;
        }
        detectionDue = isDetected() && (failures + 1) % FAILURES_BETWEEN_DETECTIONS == 0;
        failed(cause);
    }

    /** Runs a step. What nobody foresaw must neither pass for an unchanged display nor end its polls. */
    private void step(Runnable action) {
        try {
            if (stopped) {
                retrySoon();
            } else {
                action.run();
            }
        } catch (RuntimeException | Error unforeseen) {
            RuntimeException cause = unchecked(unforeseen);
            polling.features.stream()
                    .filter(feature -> !stateOf(feature).readInThisPoll)
                    .forEach(feature -> unavailable(feature, cause));
            backOff();
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), unforeseen);
        }
    }

    private void begin() {
        states.values().forEach(state -> state.readInThisPoll = false);
        if (listener.isBehind()) {
            pollAt(slotAfter(1));
        } else if (detectionDue || display.identity() == Identity.UNKNOWN) {
            after(display.detect(), this::detectionEnded);
        } else {
            poll();
        }
    }

    private void poll() {
        List<Client> candidates;
        try {
            candidates = display.beginPoll();
        } catch (RuntimeException unreachable) {
            failed(unreachable);
            return;
        }
        if (candidates.isEmpty()) {
            retrySoon();
            return;
        }
        inPoll = true;
        alarm.listenTo(candidates.get(0));
        begunAt = polling.stalls.begin();
        profile.beginPoll(candidates.get(0), polling.identificationOf(candidates.get(0)));
        List<String> due = polling.features.stream().filter(this::takeTurnOf).collect(Collectors.toList());
        new Poll(this, display, new PolledReports(candidates, profile), due).start();
    }

    private void detectionEnded(@Nullable Boolean done, @Nullable Throwable failure) {
        if (Boolean.FALSE.equals(done)) {
            retrySoon();
            return;
        }
        detectionDue = false;
        if (failure == null) {
            pollsInDoubt = display.identity() == Identity.IN_DOUBT ? pollsInDoubt : 0;
            markAlive();
        } else if (display.identity() == Identity.UNKNOWN) {
            failed(unchecked(failure));
            return;
        }
        // After a search in vain, what was known before decides whether it is lost.
        poll();
    }

    private void failed(RuntimeException cause) {
        if (!isSilence(cause)) {
            back();
            polling.features.forEach(feature -> unavailable(feature, cause));
        } else if (!lost) {
            lost = true;
            starting = false;
            boot.forget();
            forget();
            listener.lost(cause);
        }
        backOff();
    }

    private void backOff() {
        pollAt(slotAfter(polling.intervalsAfter(++failures)));
    }

    private void markAlive() {
        failures = 0;
        excuses = 0;
        back();
    }

    private void back() {
        if (lost) {
            lost = false;
            askEverythingAgain();
            listener.back();
        }
    }

    private void tellStarting() {
        if (!starting) {
            starting = true;
            back();
            listener.starting();
        }
    }

    private void forget() {
        profile.forget();
        display.forget();
    }

    /** Returns whether a feature is due. One that the display ignores costs time-outs, and is asked less often. */
    private boolean takeTurnOf(String feature) {
        FeatureState state = stateOf(feature);
        boolean due = state.pollsToSkip == 0;
        state.pollsToSkip = Math.max(0, state.pollsToSkip - 1);
        return due;
    }

    private void askEverythingAgain() {
        for (FeatureState state : states.values()) {
            state.silences = 0;
            state.pollsToSkip = 0;
        }
    }

    private boolean isDetected() {
        return display.identity() != Identity.GIVEN;
    }

    // Slots that a slow poll or a suspended computer has missed are not made up for.
    private long slotAfter(int intervals) {
        long passed = Math.floorDiv(polling.alarms.now() - firstSlot, polling.intervalNanos);
        return firstSlot + (passed + intervals) * polling.intervalNanos;
    }

    private void cancelPending() {
        Future<?> awaited = pending;
        if (awaited != null) {
            awaited.cancel(true);
        }
    }

    private FeatureState stateOf(String feature) {
        return states.computeIfAbsent(feature, unused -> new FeatureState());
    }

    static RuntimeException unchecked(Throwable failure) {
        return failure instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
