package dev.panelwire.serve.alert;

import dev.panelwire.portable.Feature;
import dev.panelwire.serve.state.DisplayRecord;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.command.MeaningJson;
import dev.panelwire.site.text.ValueText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of alert, each with its test. */
enum Trouble {
    LOST,
    UNHEALTHY,
    TOO_HOT,
    SCHEDULE_FAILED;

    /** An alert for heat ends only this far below its limit, so that a display right at the limit raises one and not many. */
    private static final int DEGREES_TO_COOL = 2;

    private final String word = MeaningJson.word(this);

    String word() {
        return word;
    }

    /** Returns what is wrong, or the empty text if nothing is, or null if that cannot be told now. */
    @Nullable
    String in(DisplayState state, DisplayRecord record, @Nullable Integer limit) {
        Map<Feature, Object> values = state.presence() == DisplayState.Presence.ANSWERING ? state.values() : Map.of();
        return switch (this) {
            case LOST ->
                switch (state.presence()) {
                    case LOST ->
                        record.isAsleep()
                                ? ""
                                : "It does not answer. " + state.problem().orElse("");
                    case ANSWERING -> "";
                    case UNKNOWN, STARTING -> null;
                };
            case UNHEALTHY ->
                values.get(Feature.HEALTH) instanceof List<?> faults
                        ? (faults.isEmpty() ? "" : "It reports " + ValueText.of(faults) + ".")
                        : null;
            case TOO_HOT ->
                limit == null ? "" : heat(values.get(Feature.TEMPERATURE), limit, record.alerts.contains(word));
            case SCHEDULE_FAILED -> record.offSchedule;
        };
    }

    private static @Nullable String heat(@Nullable Object temperature, int limit, boolean raised) {
        if (!(temperature instanceof Integer degrees)) {
            return null;
        }
        return degrees > (raised ? limit - DEGREES_TO_COOL : limit)
                ? "It is at " + degrees + " C, and the limit is " + limit + " C."
                : "";
    }
}
