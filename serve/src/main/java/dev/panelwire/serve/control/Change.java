package dev.panelwire.serve.control;

import dev.panelwire.portable.SceneReport;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Displays;
import dev.panelwire.site.Result;
import dev.panelwire.site.SiteJson;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The traces that one change leaves on its displays: pending while it runs, and then failed or not, and in the history. It is thread-safe. */
public final class Change {
    private static final Duration WAKING_TIME = Duration.ofSeconds(90);

    private final ServedSite site;
    private final String by;
    private final String what;
    private final Optional<Boolean> power;
    private final boolean secret;

    /** The displays that count as asleep only because this change is switching them off. */
    private final Set<String> fallingAsleep = ConcurrentHashMap.newKeySet();

    /**
     * Describes a change.
     *
     * @param power what it does to the power, if anything
     * @param secret whether it sets a password, whose values must then not be recorded
     */
    public Change(ServedSite site, String by, String what, Optional<Boolean> power, boolean secret) {
        this.site = site;
        this.by = by;
        this.what = what;
        this.power = power;
        this.secret = secret;
    }

    /** Returns whether a display was passed over, since it has none of what was asked for. That is no failure, but nor is it done. */
    public static boolean isSkipped(Result<?> result) {
        return result.skipped().isPresent()
                || (result.isDone()
                        && result.value().orElse(null) instanceof SceneReport
                        && Set.of(SceneReport.State.FAILED).containsAll(statesOf(result)));
    }

    /** Returns whether only Wake-on-LAN can bring a display up. */
    public static boolean needsWaking(DisplayState state) {
        return state.row().mac().isPresent() && state.presence() != DisplayState.Presence.ANSWERING;
    }

    /** Lets a task bear the silence of a whole boot, if it has to wake a display. */
    public Displays patient(Displays displays) {
        boolean wakes = power.orElse(false)
                && displays.rows().stream()
                        .flatMap(row -> site.state(row.name()).stream())
                        .anyMatch(Change::needsWaking);
        return wakes ? displays.waitingUpTo(WAKING_TIME) : displays;
    }

    public void begin(String display) {
        site.record(display).ifPresent(record -> {
            record.pending.add(label());
            // The watch may find the display silent before the change has ended.
            if (!power.orElse(true)
                    && !record.isAsleep()
                    && site.state(display)
                            .filter(state -> state.presence() != DisplayState.Presence.LOST)
                            .isPresent()) {
                fallingAsleep.add(display);
                site.setAsleep(display, true);
            }
        });
        site.displayChanged(display);
    }

    /** Takes a display's result, with why that counts as a failure or else the empty text. */
    public void conclude(Result<?> result, String error) {
        String display = result.row().name();
        if (power.orElse(false)) {
            site.setAsleep(display, false);
        } else if (power.isPresent() && error.isEmpty()) {
            fallingAsleep.remove(display);
            site.setAsleep(display, statesOf(result).contains(SceneReport.State.UNCONFIRMED));
        }
        site.record(display).ifPresent(record -> {
            Map<String, Object> failed = label();
            failed.put("time", site.now().truncatedTo(ChronoUnit.MILLIS).toString());
            failed.put("error", shown(error));
            // That a sleeping display takes no change is told to the caller, but is no trouble of the display's.
            record.failed = error.isEmpty() || (record.isAsleep() && !fallingAsleep.contains(display)) ? null : failed;
        });
    }

    /** Stores a display's result in the history. */
    public void record(Result<?> result, String error, List<String> warnings) {
        Map<String, Object> facts = label();
        facts.put(
                "outcome",
                !error.isEmpty()
                        ? "failed"
                        : isSkipped(result)
                                ? "skipped"
                                : statesOf(result).contains(SceneReport.State.UNCONFIRMED) ? "unconfirmed" : "done");
        if (!error.isEmpty()) {
            facts.put("error", shown(error));
        }
        if (!secret) {
            Optional.ofNullable(SiteJson.ofValue(result).get("settings"))
                    .ifPresent(settings -> facts.put("settings", settings));
        }
        if (!warnings.isEmpty()) {
            facts.put("warnings", warnings);
        }
        site.note("action", result.row().name(), facts);
    }

    /** Ends it on a display, with a result or without. */
    public void end(String display) {
        if (fallingAsleep.remove(display)) {
            site.setAsleep(display, false);
        }
        site.record(display).ifPresent(record -> record.pending.remove(label()));
        site.displayChanged(display);
    }

    private static List<SceneReport.State> statesOf(Result<?> result) {
        return result.value().orElse(null) instanceof SceneReport report
                ? report.entries().stream().map(SceneReport.Entry::state).toList()
                : List.of();
    }

    private String shown(String error) {
        return secret ? "The display did not take it." : error;
    }

    private Map<String, Object> label() {
        Map<String, Object> label = new LinkedHashMap<>();
        label.put("by", by);
        label.put("what", what);
        return label;
    }
}
