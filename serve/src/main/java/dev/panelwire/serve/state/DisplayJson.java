package dev.panelwire.serve.state;

import dev.panelwire.convert.Features;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Row;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.command.MeaningJson;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one JSON form of a display. Its keys are kept from one release to the next. */
final class DisplayJson {
    private DisplayJson() {}

    static Map<String, Object> of(DisplayState state, DisplayRecord record, String area, boolean stale) {
        Row row = state.row();
        DisplayState.Presence presence = state.presence();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", row.name());
        json.put("target", row.target());
        json.put("id", row.id());
        record.abilities()
                .ifPresent(abilities -> json.put("dialect", abilities.dialect().name()));
        json.put("area", area);
        json.put("tags", row.tags());
        json.put(
                "reachable", presence == DisplayState.Presence.ANSWERING || presence == DisplayState.Presence.STARTING);
        json.put(
                "presence",
                presence == DisplayState.Presence.LOST && record.isAsleep() ? "asleep" : MeaningJson.word(presence));
        json.put("stale", stale);
        state.problem().ifPresent(problem -> json.put("problem", problem));
        Map<String, Object> read = new LinkedHashMap<>();
        state.values().forEach((feature, value) -> {
            json.put(FeatureText.name(feature), FeatureText.json(value));
            read.put(
                    FeatureText.name(feature),
                    state.readAt(feature)
                            .orElseThrow()
                            .truncatedTo(ChronoUnit.MILLIS)
                            .toString());
        });
        if (presence == DisplayState.Presence.STARTING) {
            json.put("power", Features.STARTING);
        }
        json.put("read", read);
        json.put("alerts", List.copyOf(record.alerts));
        json.put("pending", List.copyOf(record.pending));
        Optional.ofNullable(record.failed).ifPresent(failed -> json.put("failed", failed));
        record.abilities().ifPresent(abilities -> {
            json.put(
                    "features",
                    abilities.features().stream().map(FeatureText::name).toList());
            json.put("inputs", abilities.inputs());
        });
        return json;
    }
}
