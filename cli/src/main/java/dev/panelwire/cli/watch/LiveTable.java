package dev.panelwire.cli.watch;

import dev.panelwire.cli.terminal.Table;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.DisplayState.Presence;
import dev.panelwire.site.command.FeatureText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of every watched display, as lines that fit a screen. It is thread-safe. */
final class LiveTable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());
    // The summary, an empty line, the titles, and the line on which the cursor rests.
    private static final int OTHER_LINES = 4;

    private static final List<Presence> TROUBLE_FIRST =
            List.of(Presence.LOST, Presence.STARTING, Presence.ANSWERING, Presence.UNKNOWN);

    /** What the table shows of one display. */
    record Seen(String name, Presence presence, Map<Feature, Object> values, String problem) {
        static Seen of(DisplayState state) {
            return new Seen(
                    state.row().name(),
                    state.presence(),
                    state.values(),
                    state.problem().orElse(""));
        }
    }

    private final Set<Feature> features;
    private final Map<String, Instant> changedAt = new ConcurrentHashMap<>();

    LiveTable(Set<Feature> features) {
        this.features = features;
    }

    void apply(Map<String, Object> event) {
        changedAt.put(String.valueOf(event.get("name")), EventLines.timeOf(event));
    }

    /** Returns the lines for a screen of some height. If not all rows fit, the lost and the latest are shown. */
    List<String> lines(List<Seen> all, int height) {
        int room = Math.max(2, height - OTHER_LINES);
        Map<String, Instant> changed = Map.copyOf(changedAt);
        List<Seen> shown = all.size() <= room
                ? all
                : all.stream()
                        .sorted(Comparator.<Seen>comparingInt(state -> TROUBLE_FIRST.indexOf(state.presence()))
                                .thenComparing(
                                        state -> changed.getOrDefault(state.name(), Instant.MIN),
                                        Comparator.reverseOrder()))
                        .limit(room - 1L)
                        .toList();
        Table table = new Table();
        table.add(Stream.of(Stream.of("name", "state"), features.stream().map(FeatureText::name), Stream.of("changed"))
                .flatMap(titles -> titles)
                .map(title -> title.toUpperCase(Locale.ROOT))
                .toList());
        shown.forEach(state -> table.add(cellsOf(state, changed.get(state.name()))));
        List<String> lines = new ArrayList<>(List.of(summary(all), ""));
        lines.addAll(table.lines());
        if (shown.size() < all.size()) {
            lines.add("and " + (all.size() - shown.size()) + " more. The lost and the latest to change come first.");
        }
        return lines;
    }

    private List<String> cellsOf(Seen state, @Nullable Instant changed) {
        List<String> cells = new ArrayList<>(List.of(state.name(), wordFor(state.presence())));
        Map<Feature, Object> values = state.values();
        for (Feature feature : features) {
            Object value = values.get(feature);
            // What a display last said before it fell silent may no longer be true.
            cells.add(
                    switch (state.presence()) {
                        case LOST, STARTING -> "?";
                        case UNKNOWN -> "";
                        case ANSWERING -> value == null ? "-" : FeatureText.text(feature, value);
                    });
        }
        cells.add(changed == null ? "" : TIME.format(changed) + "  " + state.problem());
        return cells;
    }

    private static String summary(List<Seen> all) {
        StringJoiner counts = new StringJoiner(", ", "", ". Ctrl-C ends.");
        for (Presence presence : List.of(Presence.ANSWERING, Presence.LOST, Presence.STARTING, Presence.UNKNOWN)) {
            long count =
                    all.stream().filter(state -> state.presence() == presence).count();
            if (count > 0 || presence == Presence.ANSWERING || presence == Presence.LOST) {
                counts.add(count + " " + wordFor(presence).toLowerCase(Locale.ROOT));
            }
        }
        return counts.toString();
    }

    private static String wordFor(Presence presence) {
        return switch (presence) {
            case LOST -> "LOST";
            case STARTING -> "starting";
            case ANSWERING -> "ok";
            case UNKNOWN -> "waiting";
        };
    }
}
