package dev.panelwire.cli.watch;

import dev.panelwire.cli.terminal.Table;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.WatchEvent;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The state of every watched display, as lines that fit a screen. It is thread-safe. */
final class LiveTable {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());
    // The summary, an empty line, the titles, and the line on which the cursor rests.
    private static final int OTHER_LINES = 4;

    private enum State {
        LOST,
        OK,
        WAITING
    }

    private static final class Row {
        final String name;
        final Map<Feature, String> values = new EnumMap<>(Feature.class);
        State state = State.WAITING;
        Instant changed = Instant.MIN;
        String problem = "";

        Row(String name) {
            this.name = name;
        }
    }

    private final Map<Member, Row> rows = new LinkedHashMap<>();
    private final Set<Feature> features;

    LiveTable(List<Member> members, Set<Feature> features) {
        this.features = features;
        members.forEach(member -> rows.put(member, new Row(member.name())));
    }

    synchronized void apply(WatchEvent event) {
        Row row = Objects.requireNonNull(rows.get(event.member()));
        boolean lost = event.kind() == WatchEvent.Kind.LOST;
        row.state = lost ? State.LOST : State.OK;
        row.changed = event.time();
        row.problem = lost ? event.cause().map(Throwable::getMessage).orElse("") : "";
        event.feature()
                .ifPresent(feature -> row.values.put(
                        feature,
                        event.kind() == WatchEvent.Kind.CHANGED
                                ? FeatureText.text(feature, event.value().orElse(false))
                                : "-"));
    }

    /** Returns the lines for a screen of some height. If not all rows fit, the lost and the latest are shown. */
    synchronized List<String> lines(int height) {
        int room = Math.max(2, height - OTHER_LINES);
        List<Row> shown = List.copyOf(rows.values());
        if (shown.size() > room) {
            shown = shown.stream()
                    .sorted(Comparator.<Row, State>comparing(row -> row.state)
                            .thenComparing(row -> row.changed, Comparator.reverseOrder()))
                    .limit(room - 1L)
                    .toList();
        }
        Table table = new Table();
        table.add(Stream.of(Stream.of("name", "state"), features.stream().map(FeatureText::name), Stream.of("changed"))
                .flatMap(titles -> titles)
                .map(title -> title.toUpperCase(Locale.ROOT))
                .toList());
        shown.forEach(row -> table.add(cellsOf(row)));
        List<String> lines = new ArrayList<>(List.of(summary(), ""));
        lines.addAll(table.lines());
        if (shown.size() < rows.size()) {
            lines.add("and " + (rows.size() - shown.size()) + " more. The lost and the latest to change come first.");
        }
        return lines;
    }

    private List<String> cellsOf(Row row) {
        List<String> cells = new ArrayList<>(List.of(row.name, row.state == State.LOST ? "LOST" : lower(row.state)));
        // What a lost display last said may no longer be true.
        features.forEach(feature -> cells.add(row.state == State.LOST ? "?" : row.values.getOrDefault(feature, "")));
        cells.add(row.state == State.WAITING ? "" : TIME.format(row.changed) + "  " + row.problem);
        return cells;
    }

    private String summary() {
        long waiting = count(State.WAITING);
        return count(State.OK) + " ok, " + count(State.LOST) + " lost"
                + (waiting == 0 ? "" : ", " + waiting + " waiting") + ". Ctrl-C ends.";
    }

    private long count(State state) {
        return rows.values().stream().filter(row -> row.state == state).count();
    }

    private static String lower(State state) {
        return state.name().toLowerCase(Locale.ROOT);
    }
}
