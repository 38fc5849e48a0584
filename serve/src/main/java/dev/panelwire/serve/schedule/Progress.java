package dev.panelwire.serve.schedule;

import dev.panelwire.portable.Feature;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.SceneReport.State;
import dev.panelwire.serve.config.Settings;
import dev.panelwire.serve.config.Timetable;
import dev.panelwire.serve.state.DisplayRecord;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.command.FeatureText;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** What is still to be done on one display for the schedule, and when. It has no clock, and is thread-safe. */
final class Progress {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(10);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(15);

    /** After so long with nothing to put right, the pauses start from the first again. */
    private static final Duration CALM = Duration.ofMinutes(30);

    /** How often the kept settings are read that no poll reads. */
    private static final Duration RECHECK = Duration.ofMinutes(5);

    final Timetable.Wanted wanted;

    /** The keys of the settings that have not been applied yet, and those among them that have failed. */
    private final Set<String> toDo;

    private final Set<String> failed = new HashSet<>();

    /** What each setting that can be kept was seen to be. A percentage may differ from the wanted one by its rounding. */
    private final Map<String, String> seen = new HashMap<>();

    private int returns;
    private int orders;
    private boolean running;
    private int failures;
    private int corrections;
    private Instant lastFailure = Instant.MIN;
    private Instant lastCorrection = Instant.MIN;
    private Instant lastTry = Instant.MIN;

    Progress(Timetable.Wanted wanted, int returns) {
        this.wanted = wanted;
        this.returns = returns;
        toDo = new HashSet<>(wanted.settings().values().keySet());
    }

    /** Returns the progress towards something else. What that has not changed, and was done, is not done again. */
    synchronized Progress towards(Timetable.Wanted next) {
        Progress after = new Progress(next, returns);
        after.toDo.removeIf(key -> !toDo.contains(key) && wanted.isSameIn(key, next));
        after.seen.putAll(seen);
        after.seen.keySet().removeAll(after.toDo);
        return after;
    }

    synchronized boolean isUntried() {
        return lastTry.equals(Instant.MIN);
    }

    synchronized boolean hasFailed() {
        return !failed.isEmpty();
    }

    /** Returns the settings that are to be applied now, which are mostly none. */
    synchronized Settings due(Instant now, DisplayState state, DisplayRecord record, Supplier<Settings> held) {
        if (running) {
            return Settings.NONE;
        }
        if (returns != record.returns.get()) {
            returns = record.returns.get();
            toDo.addAll(wanted.settings().values().keySet());
            lastFailure = Instant.MIN;
        }
        if (toDo.isEmpty() && wanted.kept().isEmpty()) {
            return Settings.NONE;
        }
        Settings holds = held.get();
        Settings all = wanted.settings().under(holds);
        Settings open = all.only(toDo::contains).inForce();
        if (canBeSent(open, state, record) && !isWithin(lastFailure, now, pause(failures))) {
            return open;
        }
        Settings kept = all.only(key -> wanted.kept().contains(key) && seen.containsKey(key) && !failed.contains(key))
                .inForce();
        return state.presence() == DisplayState.Presence.ANSWERING
                        && canBeSent(kept, state, record)
                        && needsALook(kept, holds, state, now)
                ? kept
                : Settings.NONE;
    }

    /** Notes a try, with how many changes callers had asked for when it was decided on. */
    synchronized void begin(Instant now, int ordersSoFar) {
        running = true;
        lastTry = now;
        orders = ordersSoFar;
    }

    /** Returns whether a caller has asked for a change since. */
    synchronized boolean isOvertaken(DisplayRecord record) {
        return orders != record.orders.get();
    }

    /** Notes a try that was given up. */
    synchronized void abandon() {
        running = false;
    }

    /** Notes how a try has ended. After a failure, only the settings that were not confirmed are tried again. */
    synchronized void end(Instant now, Settings tried, List<SceneReport.Entry> entries, boolean succeeded) {
        for (String key : tried.values().keySet()) {
            String name = key.substring(key.indexOf('/') + 1);
            List<SceneReport.Entry> own = entries.stream()
                    .filter(entry -> entry.name().split(" ", 2)[0].equals(name))
                    .toList();
            boolean confirmed = !own.isEmpty()
                    && own.stream()
                            .allMatch(entry -> entry.state() == State.CHANGED || entry.state() == State.ALREADY_SO);
            if (succeeded || confirmed) {
                toDo.remove(key);
                failed.remove(key);
            } else {
                toDo.add(key);
                failed.add(key);
            }
            seen.remove(key);
            if (key.equals(name)) {
                own.stream()
                        .filter(entry -> entry.state() != State.FAILED)
                        .map(entry -> (confirmed ? entry.held() : entry.wanted()).get(key))
                        .filter(Objects::nonNull)
                        .forEach(value -> seen.put(key, FeatureText.json(value).toString()));
            } else if (confirmed) {
                seen.put(key, "");
            }
        }
        running = false;
        failures = succeeded ? (failed.isEmpty() ? 0 : failures) : failures + 1;
        lastFailure = succeeded ? lastFailure : now;
    }

    /** Standby takes no settings, so they wait until the display is on. One that is silent in standby cannot confirm that it is off. */
    private static boolean canBeSent(Settings settings, DisplayState state, DisplayRecord record) {
        boolean mayBeOff = record.isAsleep()
                || state.presence() == DisplayState.Presence.UNKNOWN
                || Objects.equals(state.values().get(Feature.POWER), false);
        return !settings.values().isEmpty()
                && settings.power().map(on -> on || !record.isAsleep()).orElse(!mayBeOff);
    }

    /** If one kept setting has drifted, all are applied, since a display that was switched off may have lost the others too. */
    private boolean needsALook(Settings kept, Settings holds, DisplayState state, Instant now) {
        if (isWithin(lastCorrection, now, pause(corrections))) {
            return false;
        }
        Map<Feature, Object> values = state.values();
        boolean drifted = kept.values().keySet().stream()
                .anyMatch(key -> FeatureText.named(key)
                        .map(values::get)
                        .filter(has -> !FeatureText.json(has)
                                .toString()
                                .equals(String.valueOf(holds.values().getOrDefault(key, seen.get(key)))))
                        .isPresent());
        if (drifted) {
            corrections = isWithin(lastCorrection, now, CALM) ? corrections + 1 : 1;
            lastCorrection = now;
        }
        return drifted
                || (kept.values().keySet().stream().anyMatch(key -> key.contains("/"))
                        && !isWithin(lastTry, now, RECHECK));
    }

    private static Duration pause(int tries) {
        return tries == 0
                ? Duration.ZERO
                : Collections.min(List.of(FIRST_PAUSE.multipliedBy(1L << Math.min(tries - 1, 10)), LONGEST_PAUSE));
    }

    // A clock that was set back ends the pause.
    private static boolean isWithin(Instant since, Instant now, Duration pause) {
        return !now.isBefore(since) && now.minus(pause).isBefore(since);
    }
}
