package dev.panelwire.cli.watch;

import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Tile;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.site.text.ValueText;
import dev.panelwire.yaml.Suggestions;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The names and values of features, as {@code status} has them. */
final class FeatureText {
    private FeatureText() {}

    static Set<Feature> parse(String list) {
        Map<String, Feature> known = new LinkedHashMap<>();
        for (Feature feature : Feature.values()) {
            known.put(name(feature), feature);
        }
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (String word : Parsing.words(list.toLowerCase(Locale.ROOT).replace('_', '-'))) {
            Feature feature = word.equals("operating-hours") ? Feature.OPERATING_HOURS : known.get(word);
            if (feature == null) {
                throw SiteErrors.badInput(Suggestions.unknown("feature", word, known.keySet()));
            }
            features.add(feature);
        }
        if (features.isEmpty()) {
            throw SiteErrors.badInput("--features is empty. Choose from " + String.join(", ", known.keySet()) + ".");
        }
        return features;
    }

    static String name(Feature feature) {
        return feature == Feature.OPERATING_HOURS
                ? "hours"
                : feature.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Object json(Object value) {
        if (value instanceof Tile tile) {
            Map<String, Object> place = new LinkedHashMap<>();
            place.put("columns", tile.columns());
            place.put("rows", tile.rows());
            place.put("position", tile.position());
            return place;
        }
        if (value instanceof Boolean on) {
            return on ? "on" : "off";
        }
        return value;
    }

    static String text(Feature feature, Object value) {
        return switch (feature) {
            case VOLUME, BRIGHTNESS -> ValueText.percent(value);
            case TEMPERATURE -> value + " C";
            default -> String.valueOf(value instanceof Tile ? value : json(value));
        };
    }
}
