package dev.panelwire.cli.watch;

import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.site.SiteJson;
import dev.panelwire.site.command.FeatureText;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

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
        terminal.printJson(SiteJson.of(event));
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
