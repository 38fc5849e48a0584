package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.portable.WatchEvent.Kind;
import dev.panelwire.transport.IoLoop;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Watches one display: when it is polled or detected, and what the listener was last told of it. Each step starts the
 * next when it ends, so they need no lock.
 */
final class Poller {
    private static final int MOST_WAITING_EVENTS = 16;
    private static final int MOST_SKIPPED_DOUBLINGS = 3;
    private static final long LONGEST_BACK_OFF_NANOS = 60_000_000_000L;
    private static final long RETRY_NANOS = 100_000_000L;
    // A standing alarm keeps a closed watch in memory.
    private static final long LONGEST_ALARM_NANOS = 60_000_000_000L;
    // A display that stays lost may have been replaced by one that ignores its framing.
    private static final int FAILURES_BETWEEN_DETECTIONS = 5;
    // Unanswered polls in a row that are put down to a stall of this process.
    private static final int MOST_EXCUSES = 3;

    private static final class FeatureState {
        @Nullable
        Kind told;

        @Nullable
        Object value;

        int silences;
        int pollsToSkip;
    }

    private final Watch watch;
    private final PollTarget target;
    private final ProfileLookup profile;
    private final long firstSlot;
    private final Map<Feature, FeatureState> states = new EnumMap<>(Feature.class);
    private final AtomicInteger waitingEvents = new AtomicInteger();
    private volatile @Nullable Future<?> pending;
    private volatile boolean stopped;
    private boolean lost;
    private boolean detectionDue;
    private int failures;
    private int excuses;
    private long begunAt;
    private long pollsInDoubt;

    /** Creates the poller of a display whose polls fall on a time, and on each interval after it. */
    Poller(Watch watch, PollTarget target, long firstSlot) {
        this.watch = watch;
        this.target = target;
        this.firstSlot = firstSlot;
        profile = new ProfileLookup(target);
        watch.features.forEach(feature -> states.put(feature, new FeatureState()));
    }

    void pollAt(long time) {
        pending = null;
        if (!stopped) {
            watch.loop.at(Math.min(time, IoLoop.now() + LONGEST_ALARM_NANOS), () -> {
                if (IoLoop.now() < time) {
                    pollAt(time);
                } else {
                    watch.loop.callBack(this::begin);
                }
            });
        }
    }

    void stop() {
        stopped = true;
        cancelPending();
        target.close();
    }

    /** Notes what the display's turn is waiting for, so that closing can end it. */
    void await(Future<?> step) {
        pending = step;
        if (stopped) {
            cancelPending();
        }
    }

    /** Returns what is known of the display's profile, for a poll that begins. */
    ProfileLookup profileFor(Client client) {
        profile.beginPoll(client, watch.identificationOf(client));
        return profile;
    }

    /** Returns whether a feature is due. One that the display ignores costs time-outs, and is asked less often. */
    boolean takeTurnOf(Feature feature) {
        FeatureState state = stateOf(feature);
        boolean due = state.pollsToSkip == 0;
        state.pollsToSkip = Math.max(0, state.pollsToSkip - 1);
        return due;
    }

    /** Notes whether the display says that it is on, which is when a doubt about its dialect can be settled. */
    void heardPower(boolean on) {
        if (!on) {
            pollsInDoubt = 0;
        } else if (target.isInDoubt()) {
            // It may still be booting. But the doubt may be there to stay, so the tries get ever rarer.
            detectionDue |= Long.bitCount(++pollsInDoubt) == 1;
        }
    }

    /** Notes an answer, and returns whether the poll goes on. It does not if another display may have given it. */
    boolean answered() {
        detectionDue |= lost && target.isDetected();
        markAlive();
        return !detectionDue;
    }

    void read(Feature feature, @Nullable Object value) {
        FeatureState state = stateOf(feature);
        state.silences = 0;
        if (state.told != Kind.CHANGED || !Objects.equals(state.value, value)) {
            if (state.told == Kind.CHANGED && (feature == Feature.MODEL || feature == Feature.SERIAL_NUMBER)) {
                profile.forget();
                detectionDue |= target.isDetected();
            }
            tell(Kind.CHANGED, feature, value, null);
            if (feature == Feature.POWER) {
                askEverythingAgain();
            }
        }
    }

    void unavailable(Feature feature, RuntimeException cause) {
        FeatureState state = stateOf(feature);
        if (isSilence(cause) && state.silences < MOST_EXCUSES && watch.stalls.hasStalledSince(begunAt)) {
            state.silences++;
            return;
        }
        state.pollsToSkip = isSilence(cause) ? intervalsAfter(++state.silences) - 1 : 0;
        if (state.told != Kind.UNAVAILABLE) {
            tell(Kind.UNAVAILABLE, feature, null, cause);
        }
    }

    void pollEnded() {
        target.endPoll();
        pollAt(detectionDue ? 0 : slotAfter(1));
    }

    /** Ends a poll that says nothing about the display, because the link was busy or was replaced. */
    void pollAbandoned() {
        target.endPoll();
        retrySoon();
    }

    void pollUnanswered(RuntimeException cause) {
        target.endPoll();
        if (!lost && excuses < MOST_EXCUSES && watch.stalls.hasStalledSince(begunAt)) {
            excuses++;
            pollAt(slotAfter(1));
            return;
        }
        detectionDue = target.isDetected() && (failures + 1) % FAILURES_BETWEEN_DETECTIONS == 0;
        failed(cause);
    }

    static boolean isSilence(Throwable failure) {
        return failure instanceof NoReplyException || failure instanceof LinkLostException;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback takes the failure too.
    private void begin() {
        if (stopped) {
            return;
        }
        if (waitingEvents.get() >= MOST_WAITING_EVENTS) {
            pollAt(slotAfter(1));
        } else if (detectionDue || !target.isKnown()) {
            CompletableFuture<Boolean> detection = target.detect();
            await(detection);
            detection.whenComplete(this::detectionEnded);
        } else {
            poll(true);
        }
    }

    private void poll(boolean mayDetect) {
        List<Display> candidates;
        try {
            candidates = target.beginPoll();
        } catch (RuntimeException unreachable) {
            failed(unreachable);
            return;
        }
        if (candidates.isEmpty()) {
            retrySoon();
        } else {
            begunAt = watch.stalls.begin();
            new Poll(this, candidates, watch.features).start(lost || (mayDetect && target.isInDoubt()));
        }
    }

    private void detectionEnded(@Nullable Boolean done, @Nullable Throwable failure) {
        if (stopped) {
            return;
        }
        if (Boolean.FALSE.equals(done)) {
            retrySoon();
            return;
        }
        detectionDue = false;
        if (failure == null) {
            pollsInDoubt = target.isInDoubt() ? pollsInDoubt : 0;
            markAlive();
            poll(false);
        } else if (target.isKnown()) {
            // What was known before decides whether it is lost.
            poll(false);
        } else {
            failed(failure instanceof RuntimeException cause ? cause : new IllegalStateException(failure));
        }
    }

    private void failed(RuntimeException cause) {
        if (!isSilence(cause)) {
            back();
            watch.features.forEach(feature -> unavailable(feature, cause));
        } else if (!lost) {
            lost = true;
            // The display that comes back may be another.
            profile.forget();
            tell(Kind.LOST, null, null, cause);
        }
        pollAt(slotAfter(intervalsAfter(++failures)));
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
            tell(Kind.BACK, null, null, null);
        }
    }

    private void askEverythingAgain() {
        for (FeatureState state : states.values()) {
            state.silences = 0;
            state.pollsToSkip = 0;
        }
    }

    private void tell(Kind kind, @Nullable Feature feature, @Nullable Object value, @Nullable RuntimeException cause) {
        Object previous = null;
        if (feature != null) {
            FeatureState state = stateOf(feature);
            previous = state.value;
            state.value = value;
            state.told = kind;
        }
        waitingEvents.incrementAndGet();
        watch.post(
                new WatchEvent(kind, target.member(), feature, previous, value, cause), waitingEvents::decrementAndGet);
    }

    /** Returns how many intervals to wait after some failures in a row: 1, 2, 4 and then 8, within a minute. */
    private int intervalsAfter(int failuresInARow) {
        int doubled = 1 << Math.min(Math.max(0, failuresInARow - 1), MOST_SKIPPED_DOUBLINGS);
        return (int) Math.max(1, Math.min(doubled, LONGEST_BACK_OFF_NANOS / watch.intervalNanos));
    }

    // Slots that a slow poll or a suspended computer has missed are not made up for.
    private long slotAfter(int intervals) {
        long passed = Math.floorDiv(IoLoop.now() - firstSlot, watch.intervalNanos);
        return firstSlot + (passed + intervals) * watch.intervalNanos;
    }

    private void retrySoon() {
        pollAt(IoLoop.now() + Math.min(RETRY_NANOS, watch.intervalNanos));
    }

    private void cancelPending() {
        Future<?> step = pending;
        if (step != null) {
            step.cancel(true);
        }
    }

    private FeatureState stateOf(Feature feature) {
        return Objects.requireNonNull(states.get(feature));
    }
}
