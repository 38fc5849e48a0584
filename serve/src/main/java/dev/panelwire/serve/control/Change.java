package dev.panelwire.serve.control;

import dev.panelwire.portable.SceneReport;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Result;
import dev.panelwire.site.SiteJson;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The traces that one change leaves on its displays: pending while it runs, and then failed or not, and in the history.
 *
 * @param power what it does to the power, if anything
 * @param secret whether it sets a password, whose values must then not be recorded
 */
public record Change(ServedSite site, String by, String what, Optional<Boolean> power, boolean secret) {
    /** Returns whether a display was passed over, since it has none of what was asked for. That is no failure, but nor is it done. */
    public static boolean isSkipped(Result<?> result) {
        return result.skipped().isPresent()
                || (result.isDone()
                        && result.value().orElse(null) instanceof SceneReport
                        && Set.of(SceneReport.State.FAILED).containsAll(statesOf(result)));
    }

    public void begin(String display) {
        site.record(display).ifPresent(record -> {
            record.pending.add(label());
            // This goes first, since the watch may find the display silent before the change has ended.
            boolean answers = site.state(display)
                    .filter(state -> state.presence() != DisplayState.Presence.LOST)
                    .isPresent();
            power.filter(on -> !on && answers).ifPresent(off -> site.setAsleep(display, true));
        });
        site.displayChanged(display);
    }

    /** Takes a display's result, with why that counts as a failure or else the empty text. */
    public void conclude(Result<?> result, String error) {
        String display = result.row().name();
        boolean unread = error.isEmpty() && statesOf(result).contains(SceneReport.State.UNCONFIRMED);
        boolean silent = site.state(display)
                .filter(state -> state.presence() == DisplayState.Presence.LOST)
                .isPresent();
        // To switch off one that is asleep fails, and does not wake it.
        power.filter(on -> on || error.isEmpty() || !silent).ifPresent(on -> site.setAsleep(display, !on && unread));
        site.record(display).ifPresent(record -> {
            Map<String, Object> failed = label();
            failed.put("time", site.now().truncatedTo(ChronoUnit.MILLIS).toString());
            failed.put("error", shown(error));
            record.failed = error.isEmpty() ? null : failed;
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

    public void end(String display) {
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
