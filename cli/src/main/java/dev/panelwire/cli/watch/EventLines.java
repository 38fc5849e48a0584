package dev.panelwire.cli.watch;

import dev.panelwire.portable.Feature;
import dev.panelwire.site.command.FeatureText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;

/** Words an event, which it takes as JSON since it may come from a server. */
final class EventLines {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssXXX", Locale.ROOT).withZone(ZoneId.systemDefault());

    private EventLines() {}

    static String of(Map<String, Object> event) {
        String what = FeatureText.named(String.valueOf(event.get("feature")))
                .map(feature -> FeatureText.name(feature) + " " + describe(feature, event))
                .orElse(String.valueOf(event.get("event")));
        return TIME.format(timeOf(event)) + "  " + event.get("name") + "  " + what
                + (event.containsKey("error") ? ": " + event.get("error") : "");
    }

    static Instant timeOf(Map<String, Object> event) {
        return Instant.parse(String.valueOf(event.get("time")));
    }

    private static String describe(Feature feature, Map<String, Object> event) {
        Object value = event.get("value");
        Object previous = event.get("previous");
        return value == null
                ? String.valueOf(event.get("event"))
                : (previous == null ? "" : FeatureText.text(feature, previous) + " -> ")
                        + FeatureText.text(feature, value);
    }
}
