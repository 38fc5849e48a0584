package dev.panelwire.cli.watch;

import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.WatchEvent;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Prints one line for each event. */
final class EventLines {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssXXX", Locale.ROOT).withZone(ZoneId.systemDefault());

    private final Terminal terminal;

    EventLines(Terminal terminal) {
        this.terminal = terminal;
    }

    void printText(WatchEvent event) {
        String what = event.feature()
                .map(feature -> FeatureText.name(feature) + " " + describe(feature, event))
                .orElse(kindOf(event));
        terminal.print(TIME.format(event.time()) + "  " + event.member().name() + "  " + what
                + event.cause().map(cause -> ": " + cause.getMessage()).orElse(""));
    }

    void printJson(WatchEvent event) {
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("time", event.time().truncatedTo(ChronoUnit.MILLIS).toString());
        line.put("name", event.member().name());
        line.put("target", event.member().target());
        line.put("id", event.member().id());
        line.put("event", kindOf(event));
        event.feature().ifPresent(feature -> line.put("feature", FeatureText.name(feature)));
        if (event.kind() == WatchEvent.Kind.CHANGED) {
            line.put("value", FeatureText.json(event.value().orElse(false)));
        }
        event.previous().ifPresent(previous -> line.put("previous", FeatureText.json(previous)));
        event.cause().ifPresent(cause -> line.put("error", String.valueOf(cause.getMessage())));
        terminal.printJson(line);
    }

    private static String describe(Feature feature, WatchEvent event) {
        if (event.kind() != WatchEvent.Kind.CHANGED) {
            return kindOf(event);
        }
        return event.previous()
                        .map(old -> FeatureText.text(feature, old) + " -> ")
                        .orElse("")
                + FeatureText.text(feature, event.value().orElse(false));
    }

    private static String kindOf(WatchEvent event) {
        return event.kind().name().toLowerCase(Locale.ROOT);
    }
}
