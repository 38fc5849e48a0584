package dev.panelwire.serve.schedule;

import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.config.Timetable;
import dev.panelwire.site.Row;
import dev.panelwire.yaml.Suggestions;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the schedule does in the coming week. */
public final class Plan {
    private static final Duration WEEK = Duration.ofDays(7);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.ENGLISH);

    private Plan() {}

    /** Returns each occurrence as JSON, with its time in the site's zone. It has no {@code displays} where it is for all. */
    public static List<Map<String, Object>> json(Timetable timetable, Instant now) {
        return timetable.between(now, now.plus(WEEK)).stream()
                .map(one -> {
                    Map<String, Object> json = new LinkedHashMap<>();
                    json.put(
                            "time",
                            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                    one.time().atZone(timetable.zone())));
                    json.put("scene", one.entry().scene());
                    json.put("keep", one.entry().keep());
                    Optional.ofNullable(one.entry().displays()).ifPresent(names -> json.put("displays", names));
                    return json;
                })
                .toList();
    }

    /** Returns the cells of a table: first what a server would apply at its start, and then the week. */
    public static List<List<String>> table(SiteConfig config, Instant now) {
        Timetable timetable = config.timetable();
        List<Timetable.Occurrence> latest = timetable.latest(now);
        Map<Timetable.Wanted, Set<String>> atStart = new LinkedHashMap<>();
        for (Row row : config.inventory().rows()) {
            Timetable.wantedAfter(latest.stream()
                            .filter(one -> one.entry().covers(row.name()))
                            .toList())
                    .ifPresent(wanted -> atStart.computeIfAbsent(wanted, unused -> new LinkedHashSet<>())
                            .add(row.name()));
        }
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("DAY", "TIME", "SCENE", "KEEP", "DISPLAYS"));
        atStart.forEach((wanted, names) -> table.add(
                List.of("now", "", wanted.scene(), wanted.kept().isEmpty() ? "" : "yes", whom(names, config))));
        for (Timetable.Occurrence one : timetable.between(now, now.plus(WEEK))) {
            ZonedDateTime time = one.time().atZone(timetable.zone());
            table.add(List.of(
                    DAY.format(time),
                    time.toLocalTime() + " " + time.getOffset().getId().replace("Z", "+00:00"),
                    one.entry().scene(),
                    one.entry().keep() ? "yes" : "",
                    whom(one.entry().displays(), config)));
        }
        return table;
    }

    private static String whom(@Nullable Set<String> names, SiteConfig config) {
        return names == null || names.size() == config.inventory().rows().size() ? "all" : Suggestions.listed(names);
    }
}
