package dev.panelwire.serve.schedule;

import dev.panelwire.portable.Feature;
import dev.panelwire.portable.SceneReport;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** How far one display is with what the schedule wants of it, and when it is worked on next. It has no clock, and is thread-safe. */
final class Progress {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(10);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(15);

    /** After so long with nothing to put right, the pauses start from the first again. */
    private static final Duration CALM = Duration.ofMinutes(30);

    /** How often the kept settings are read that no poll reads. */
    private static final Duration RECHECK = Duration.ofMinutes(5);

    final Timetable.Wanted wanted;

    /** The features as the display was seen to have them. A percentage may differ from the wanted one by its rounding. */
    private final Map<String, String> seen = new HashMap<>();

    private final Set<String> readableCommands = new HashSet<>();
    private int returns;
    private int orders;
    private boolean applied;
    private boolean running;
    private int failures;
    private int corrections;
    private Instant last = Instant.MIN;
    private Instant lastCorrection = Instant.MIN;

    Progress(Timetable.Wanted wanted, int returns) {
        this.wanted = wanted;
        this.returns = returns;
    }

    synchronized boolean isUntried() {
        return last.equals(Instant.MIN);
    }

    synchronized boolean hasFailed() {
        return failures > 0;
    }

    /** Returns the settings that are to be applied now, which are mostly none. */
    synchronized Settings due(Instant now, DisplayState state, DisplayRecord record, Supplier<Settings> held) {
        if (running) {
            return Settings.NONE;
        }
        if (returns != record.returns.get()) {
            returns = record.returns.get();
            applied = false;
            last = Instant.EPOCH;
        }
        if (applied
                ? wanted.kept().isEmpty() || state.presence() != DisplayState.Presence.ANSWERING
                : isWithin(last, now, pause(failures))) {
            return Settings.NONE;
        }
        Settings holds = held.get();
        Settings settings = wanted.settings().under(holds).inForce();
        if (applied) {
            settings = drifted(now, state, holds, settings);
        }
        boolean off = record.isAsleep() || Objects.equals(state.values().get(Feature.POWER), false);
        // Standby takes no settings, so they wait until the display is on. One that is silent in standby cannot confirm
        // that it is off.
        boolean mustWait = settings.power().isEmpty()
                ? off || (state.presence() == DisplayState.Presence.UNKNOWN)
                : !settings.power().get() && record.isAsleep();
        return mustWait ? Settings.NONE : settings;
    }

    /** Notes a try, with how many changes callers had asked for when it was decided on. */
    synchronized void begin(int ordersSoFar) {
        running = true;
        orders = ordersSoFar;
    }

    /** Returns whether a caller has asked for a change since. */
    synchronized boolean isOvertaken(DisplayRecord record) {
        return orders != record.orders.get();
    }

    /** Notes a try that was given up for a caller's change. */
    synchronized void abandon() {
        running = false;
    }

    synchronized void fail(Instant now) {
        running = false;
        applied = false;
        failures++;
        last = now;
    }

    synchronized void succeed(Instant now, SceneReport report) {
        if (applied) {
            corrections = isWithin(lastCorrection, now, CALM) ? corrections : 0;
            if (report.entries().stream().anyMatch(entry -> entry.state() == SceneReport.State.CHANGED)) {
                corrections++;
                lastCorrection = now;
            }
        }
        for (SceneReport.Entry entry : report.entries()) {
            Object value = entry.held().get(entry.name());
            if (entry.state() == SceneReport.State.CHANGED || entry.state() == SceneReport.State.ALREADY_SO) {
                readableCommands.add(entry.name().split(" ", 2)[0]);
                if (value != null) {
                    seen.put(entry.name(), FeatureText.json(value).toString());
                }
            }
        }
        running = false;
        applied = true;
        failures = 0;
        last = now;
    }

    /** Returns all the kept settings if one has drifted, since a display that was switched off may have lost the others too. */
    private Settings drifted(Instant now, DisplayState state, Settings holds, Settings settings) {
        Map<String, Object> kept = new LinkedHashMap<>(settings.values());
        kept.keySet().retainAll(wanted.kept());
        kept.keySet()
                .removeIf(key -> key.contains("/") && !readableCommands.contains(key.substring(key.indexOf('/') + 1)));
        Map<Feature, Object> values = state.values();
        boolean differs = kept.keySet().stream().anyMatch(key -> {
            Object has = FeatureText.named(key)
                    .map(values::get)
                    .map(FeatureText::json)
                    .orElse(null);
            Object should = holds.values().getOrDefault(key, seen.get(key));
            // What the display could not be read for, as in standby, is looked at once it can.
            return has != null
                    && (should == null
                            ? !isWithin(last, now, RECHECK)
                            : !has.toString().equals(should.toString()));
        });
        boolean unpolled = kept.keySet().stream().anyMatch(key -> key.contains("/")) && !isWithin(last, now, RECHECK);
        boolean backingOff = isWithin(lastCorrection, now, pause(corrections));
        return (differs || unpolled) && !backingOff ? new Settings(kept) : Settings.NONE;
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
