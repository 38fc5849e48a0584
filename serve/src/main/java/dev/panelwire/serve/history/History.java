package dev.panelwire.serve.history;

import dev.panelwire.site.text.Json;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Answers questions about what is stored. */
public record History(Database database) {
    private static final double MILLIS_IN_AN_HOUR = 3_600_000;

    /** The columns of a month's report. */
    public static final List<String> REPORT_COLUMNS =
            List.of("name", "on-hours", "watched-hours", "outages", "outage-hours", "faults", "alerts", "hottest");

    /** Returns the latest events before a number, the newest first. An empty display or kind stands for all. */
    public List<Map<String, Object>> events(String display, String kind, long before, int limit) {
        return database.query(
                "SELECT seq, time, kind, display, facts FROM event WHERE "
                        + (display.isEmpty() ? "? = ''" : "display = ?")
                        + " AND ? IN ('', kind) AND seq < ? ORDER BY seq DESC LIMIT ?",
                row -> {
                    Map<String, Object> json = new LinkedHashMap<>(Map.of("seq", row.getLong(1)));
                    json.putAll(new Event(
                                    Instant.ofEpochMilli(row.getLong(2)),
                                    row.getString(3),
                                    row.getString(4),
                                    Json.parse(row.getString(5)))
                            .toJson());
                    return json;
                },
                display,
                kind,
                before,
                limit);
    }

    /** Returns a display's hours since a time, the oldest first. */
    public List<Map<String, Object>> usage(String display, Instant since) {
        return database.query(
                "SELECT hour, watched, switched_on, lost, hottest FROM usage WHERE hour >= ? AND display = ? ORDER BY hour",
                row -> {
                    Map<String, Object> json = new LinkedHashMap<>();
                    json.put("hour", Instant.ofEpochMilli(row.getLong(1)).toString());
                    json.put("watched-seconds", row.getLong(2) / 1000);
                    json.put("on-seconds", row.getLong(3) / 1000);
                    json.put("lost-seconds", row.getLong(4) / 1000);
                    Optional.ofNullable(row.getObject(5)).ifPresent(hottest -> json.put("hottest", hottest));
                    return json;
                },
                since.toEpochMilli(),
                display);
    }

    /** Returns a month's line for each of some displays, and then for any other that was watched in that month. */
    public List<Map<String, Object>> report(YearMonth month, ZoneId zone, List<String> displays) {
        long from = month.atDay(1).atStartOfDay(zone).toInstant().toEpochMilli();
        long until = month.plusMonths(1).atDay(1).atStartOfDay(zone).toInstant().toEpochMilli();
        Map<String, Map<String, Object>> lines = new LinkedHashMap<>();
        displays.forEach(display -> lines.put(display, emptyLine(display)));
        List<Map<String, Object>> parts = new ArrayList<>(database.query(
                "SELECT display, sum(switched_on), sum(watched), sum(lost), max(hottest) FROM usage WHERE hour >= ? AND hour < ? GROUP BY display",
                row -> {
                    Map<String, Object> part = new HashMap<>(Map.of(
                            "name",
                            row.getString(1),
                            "on-hours",
                            hours(row.getLong(2)),
                            "watched-hours",
                            hours(row.getLong(3)),
                            "outage-hours",
                            hours(row.getLong(4))));
                    Optional.ofNullable(row.getObject(5)).ifPresent(hottest -> part.put("hottest", hottest));
                    return part;
                },
                from,
                until));
        parts.addAll(database.query(
                """
                SELECT display,
                    sum(kind = 'lost' AND facts ->> 'asleep' IS NULL),
                    sum(kind = 'changed' AND facts ->> 'feature' = 'health' AND EXISTS (
                        SELECT 1 FROM json_each(facts, '$.value') AS now WHERE now.value NOT IN (SELECT value FROM json_each(facts, '$.previous')))),
                    sum(kind = 'alert')
                FROM event WHERE time >= ? AND time < ? AND kind IN ('lost', 'changed', 'alert') GROUP BY display""",
                row -> Map.of(
                        "name",
                        row.getString(1),
                        "outages",
                        row.getInt(2),
                        "faults",
                        row.getInt(3),
                        "alerts",
                        row.getInt(4)),
                from,
                until));
        parts.forEach(part -> lines.computeIfAbsent(String.valueOf(part.get("name")), History::emptyLine)
                .putAll(part));
        return List.copyOf(lines.values());
    }

    private static Map<String, Object> emptyLine(String display) {
        Map<String, Object> line = new LinkedHashMap<>();
        REPORT_COLUMNS.forEach(column -> line.put(column, column.endsWith("hours") ? (Object) 0.0 : (Object) 0));
        line.put("name", display);
        line.remove("hottest");
        return line;
    }

    private static double hours(long millis) {
        return Math.round(millis / MILLIS_IN_AN_HOUR * 100) / 100.0;
    }
}
