package dev.panelwire.serve.state;

import dev.panelwire.portable.Feature;
import dev.panelwire.serve.history.Usage;
import dev.panelwire.site.DisplayState;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Counts for how long each display is on and lost, and how warm it gets, by the hour. */
public final class UsageMeter {
    private static final Duration STORE_EVERY = Duration.ofMinutes(1);

    // Longer than this between two looks, and the computer has slept or its clock has jumped.
    private static final Duration LONGEST_STEP = Duration.ofMinutes(10);

    private final ServedSite site;
    private final Map<String, Usage> counted = new HashMap<>();
    private Instant looked;
    private Instant stored;

    public UsageMeter(ServedSite site) {
        this.site = site;
        looked = site.now();
        stored = looked;
    }

    public synchronized void tick(List<DisplayState> states) {
        Instant now = site.now();
        Duration step = Duration.between(looked, now);
        long millis =
                step.isNegative() || step.compareTo(LONGEST_STEP) > 0 ? 0 : now.toEpochMilli() - looked.toEpochMilli();
        Instant hour = hourOf(looked);
        looked = now;
        for (DisplayState state : states) {
            String name = state.row().name();
            if (state.presence() != DisplayState.Presence.UNKNOWN) {
                Map<Feature, Object> values =
                        state.presence() == DisplayState.Presence.ANSWERING ? state.values() : Map.of();
                boolean lost = state.presence() == DisplayState.Presence.LOST
                        && site.record(name).filter(DisplayRecord::isAsleep).isEmpty();
                boolean on = Objects.equals(values.get(Feature.POWER), true);
                Integer degrees = values.get(Feature.TEMPERATURE) instanceof Integer told ? told : null;
                counted.merge(
                        name, new Usage(name, hour, millis, on ? millis : 0, lost ? millis : 0, degrees), Usage::plus);
            }
        }
        if (!hourOf(now).equals(hour) || Duration.between(stored, now).abs().compareTo(STORE_EVERY) >= 0) {
            store();
            site.journal().pruneBefore(now.minus(Duration.ofDays(site.config().keepDays())));
        }
    }

    /** Hands what has been counted to the journal. */
    public synchronized void store() {
        site.journal().add(counted.values());
        counted.clear();
        stored = looked;
    }

    private Instant hourOf(Instant time) {
        return time.atZone(site.config().zone()).truncatedTo(ChronoUnit.HOURS).toInstant();
    }
}
