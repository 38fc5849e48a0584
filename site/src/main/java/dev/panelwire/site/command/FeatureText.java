package dev.panelwire.site.command;

import dev.panelwire.convert.Features;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Tile;
import dev.panelwire.site.text.SecretFields;
import dev.panelwire.site.text.ValueText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The one word for each feature, and its values as people and scripts read them. */
public final class FeatureText {
    private FeatureText() {}

    public static String name(Feature feature) {
        return feature == Feature.OPERATING_HOURS ? "hours" : spelt(feature);
    }

    /** Returns the feature's key in the spec. */
    public static String key(Feature feature) {
        return feature == Feature.TILING ? Features.TILING : spelt(feature);
    }

    public static List<String> names() {
        return Stream.of(Feature.values()).map(FeatureText::name).toList();
    }

    public static Optional<Feature> named(String word) {
        String plain = word.toLowerCase(Locale.ROOT).replace('_', '-');
        for (Feature feature : Feature.values()) {
            if (name(feature).equals(plain) || spelt(feature).equals(plain)) {
                return Optional.of(feature);
            }
        }
        return Optional.empty();
    }

    public static Object json(Object value) {
        if (value instanceof Tile tile) {
            Map<String, Object> place = new LinkedHashMap<>();
            place.put("columns", tile.columns());
            place.put("rows", tile.rows());
            place.put("position", tile.position());
            return place;
        }
        return value instanceof Boolean on ? (on ? "on" : "off") : value;
    }

    /** Returns a value as people read it, be it in its own form or in that of JSON. */
    public static String text(Feature feature, Object value) {
        if (value instanceof Map<?, ?> tile) {
            return "tile " + tile.get("position") + " of " + tile.get("columns") + " by " + tile.get("rows");
        }
        if (Features.LEVELS.contains(key(feature))) {
            return ValueText.percent(value);
        }
        return switch (feature) {
            case TEMPERATURE -> value + " C";
            case HEALTH -> value.equals(List.of()) ? "ok" : ValueText.of(value);
            default -> String.valueOf(value instanceof Tile ? value : json(value));
        };
    }

    /** Returns values of a report's entry, as far as they were wanted. A feature has one, and a command its fields. */
    public static String text(SceneReport.Entry entry, Map<String, Object> values) {
        Map<String, Object> wanted = SecretFields.masked(values);
        wanted.keySet().retainAll(entry.wanted().keySet());
        Object single = wanted.get(entry.name());
        return named(entry.name())
                .filter(unused -> single != null)
                .map(feature -> text(feature, Objects.requireNonNull(single)))
                .orElseGet(() -> ValueText.assignments(wanted));
    }

    private static String spelt(Feature feature) {
        return feature.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
