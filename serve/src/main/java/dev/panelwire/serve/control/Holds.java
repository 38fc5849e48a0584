package dev.panelwire.serve.control;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.serve.config.Settings;
import dev.panelwire.serve.config.Timetable;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Result;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Remembers what callers have changed, so that the schedule leaves it so until its next entry, also across a restart. */
public record Holds(ServedSite site) {
    private static final String TOPIC = "held";

    /** Returns the settings that were changed on a display, and still hold against what the schedule wants. */
    public Settings against(Timetable.Wanted wanted, String display) {
        Map<String, Object> values = new LinkedHashMap<>();
        site.journal().recall(TOPIC, display).orElse(Map.of()).forEach((key, held) -> {
            if (held instanceof List<?> pair
                    && ((Number) pair.get(0)).longValue()
                            >= wanted.heldSince(key).toEpochMilli()) {
                values.put(key, pair.get(1));
            }
        });
        return new Settings(values);
    }

    /** Forgets those of displays that are gone. */
    public void tidy() {
        site.forgetOthersIn(TOPIC);
    }

    /** Notes each setting of a report that did not fail. A feature is held at its value, and anything else is left alone. */
    void take(Result<?> result, SceneReport report, Instant time) {
        String display = result.row().name();
        Map<Feature, Object> known =
                site.state(display).map(DisplayState::values).orElse(Map.of());
        Map<String, Object> held = site.journal().recall(TOPIC, display).orElseGet(LinkedHashMap::new);
        for (SceneReport.Entry entry : report.entries()) {
            Set<String> keys = new HashSet<>();
            if (entry.state() != SceneReport.State.FAILED) {
                result.dialects().forEach(dialect -> keys.addAll(keysTouched(dialect, entry)));
            }
            for (String key : keys) {
                Optional<Object> value = FeatureText.named(key)
                        .map(known::get)
                        .map(FeatureText::json)
                        .filter(now -> entry.state() != SceneReport.State.UNCONFIRMED && canBeSet(key, now));
                held.put(key, List.of(time.toEpochMilli(), value.orElse(Settings.LEFT_ALONE)));
            }
        }
        site.journal().remember(TOPIC, display, held);
    }

    /** A feature and the command that has its field are one setting under two names. */
    private Set<String> keysTouched(Dialect dialect, SceneReport.Entry entry) {
        Set<String> keys = new HashSet<>();
        List<FieldPath> fields = new ArrayList<>();
        Feature named = FeatureText.named(entry.name())
                .filter(unused -> entry.wanted().containsKey(entry.name()))
                .orElse(null);
        if (named != null) {
            fields.addAll(dialect.portableFields(FeatureText.key(named)));
            keys.add(entry.name());
        } else {
            fields.addAll(fieldsSet(dialect, entry));
        }
        for (FieldPath field : fields) {
            for (Feature feature : Feature.values()) {
                if (dialect.portableFields(FeatureText.key(feature)).stream()
                        .anyMatch(path -> path.command().equals(field.command())
                                && path.field().equals(field.field()))) {
                    keys.add(FeatureText.name(feature));
                }
            }
            site.dialects().all().stream()
                    .filter(other -> site.config().scenes().values().stream()
                            .anyMatch(
                                    scene -> scene.values().containsKey(Settings.keyOf(other.name(), field.command()))))
                    .forEach(other -> keys.add(Settings.keyOf(other.name(), field.command())));
        }
        return keys;
    }

    private static List<FieldPath> fieldsSet(Dialect dialect, SceneReport.Entry entry) {
        String command = entry.name().split(" ", 2)[0];
        return dialect.commands().stream()
                .filter(known -> known.name().equals(command))
                .flatMap(known -> known.set().stream())
                .flatMap(set -> set.layout().fields().stream())
                .filter(field -> entry.wanted().containsKey(field.name()))
                .flatMap(field -> Stream.of(
                                List.of(FieldPath.of(command, field.name())),
                                field.showsIn(),
                                field.steps().stream().toList())
                        .flatMap(List::stream))
                .toList();
    }

    private boolean canBeSet(String feature, Object value) {
        try {
            return !Settings.of(Map.of(feature, value), site.dialects())
                    .values()
                    .isEmpty();
        } catch (SiteException noSceneTakesIt) {
            return false;
        }
    }
}
