package dev.panelwire.reconcile;

import dev.panelwire.convert.Page;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.WrongEchoException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * A display on a fake clock that keeps plain values by command. It boots, lags, ignores, locks, disturbs and restarts as
 * a seed decides, by its own rules for Samsung's and LG's commands and not by the spec's.
 */
final class AwkwardPanel implements Panel {
    static final long SECOND = 1_000_000_000L;
    static final long TIME_OUT = SECOND;

    private static final long REPLY = SECOND / 30;

    private record Change(long at, String command, Map<String, Object> values) {}

    final Map<String, Map<String, Object>> state = new HashMap<>();
    final List<String> sets = new ArrayList<>();
    final Set<String> ignored = new HashSet<>();
    final Set<String> refused = new HashSet<>();
    final Set<String> unreadable = new HashSet<>();
    long now;
    long lag;
    long bootTime;
    boolean silentWhileBooting;
    boolean echoesWrongly;
    double lostAnswers;
    long restartAt = Long.MAX_VALUE;

    private final Random random;
    private final Deque<Change> lagging = new ArrayDeque<>();
    private Map<String, Map<String, Object>> stored = Map.of();
    private long bootEnd;
    private long muteBlockedUntil;

    AwkwardPanel(Random random) {
        this.random = random;
    }

    /** Makes the present values those that a restart comes back with. */
    void store() {
        stored = Map.copyOf(state);
    }

    @Override
    public Sight read(Goal goal, boolean busy) {
        try {
            Map<String, Object> report = report(goal.command().name());
            if (goal.command().name().equals("mute") && !isOn()) {
                return Sight.unreadable("standby", null);
            }
            return new Comparison(goal.client(), goal, goal.outline()).with(report);
        } catch (RefusedException refusal) {
            return Sight.unreadable("refused", refusal);
        } catch (NoReplyException silence) {
            return Sight.gone(silence);
        }
    }

    @Override
    public Map<String, Object> send(Goal goal, boolean busy) {
        String command = goal.command().name();
        sets.add(command + " " + goal.outline().values());
        requireUp();
        // On LG the spec knows nothing of what the volume does to the mute.
        boolean blocked = command.equals("mute")
                && now < muteBlockedUntil
                && goal.client().dialect().name().startsWith("samsung");
        boolean locked = command.equals("backlight") && Set.of("auto", "high").contains(valueOf("smart-power"));
        if (refused.contains(command) || locked || blocked || (!isOn() && !command.equals("power"))) {
            throw refusal();
        }
        // A restart that follows an acknowledged power-off looks like standby, so nobody could notice it.
        restartAt = goal.outline().containsValue("off") && command.equals("power") ? Long.MAX_VALUE : restartAt;
        if (!ignored.contains(command)) {
            lagging.add(new Change(now + lag, command, goal.outline()));
        }
        if (echoesWrongly) {
            throw new WrongEchoException("Other data.");
        }
        if (random.nextDouble() < lostAnswers) {
            now += TIME_OUT;
            throw new NoReplyException("No reply.", true);
        }
        return Map.of();
    }

    @Override
    public Optional<Map<String, Object>> peek(Page page) {
        try {
            return Optional.of(report(page.command()));
        } catch (RefusedException | NoReplyException notTold) {
            return Optional.empty();
        }
    }

    @Override
    public boolean isClosed() {
        return false;
    }

    String valueOf(String command) {
        return state.getOrDefault(command, Map.of()).values().stream()
                .map(Object::toString)
                .findFirst()
                .orElse("");
    }

    private Map<String, Object> report(String command) {
        requireUp();
        if (unreadable.contains(command) || !state.containsKey(command)) {
            throw refusal();
        }
        return state.get(command);
    }

    private void requireUp() {
        now += REPLY;
        if (now >= restartAt) {
            // It is down from the next request on, so that a restart can be noticed.
            restartAt = Long.MAX_VALUE;
            lagging.clear();
            state.putAll(stored);
            bootEnd = now + Math.max(bootTime, SECOND);
        }
        while (!lagging.isEmpty() && lagging.element().at() <= now) {
            carryOut(lagging.remove());
        }
        if (now < bootEnd && silentWhileBooting) {
            now += TIME_OUT;
            throw new NoReplyException("No reply.", false);
        }
        if (now < bootEnd) {
            throw refusal();
        }
    }

    private void carryOut(Change change) {
        boolean wasOn = isOn();
        state.put(change.command(), change.values());
        if (isOn() && !wasOn) {
            bootEnd = change.at() + bootTime;
        }
        if (change.command().equals("volume")) {
            state.computeIfPresent(
                    "mute",
                    (command, values) -> Map.of(values.keySet().iterator().next(), "off"));
            muteBlockedUntil = change.at() + 3 * SECOND / 2;
        }
    }

    private boolean isOn() {
        return valueOf("power").equals("on");
    }

    private static RefusedException refusal() {
        return new RefusedException("Refused.", "refused", 0);
    }
}
