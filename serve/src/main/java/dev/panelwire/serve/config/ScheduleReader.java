package dev.panelwire.serve.config;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.site.Inventory;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a site file's schedule. */
record ScheduleReader(
        Map<String, Settings> scenes,
        @Nullable Set<LocalDate> holidays,
        Inventory inventory,
        DialectSet dialects,
        Problems problems) {
    private static final int MOST_ENTRIES = 500;
    private static final Pattern TIME =
            Pattern.compile("(?i)([01]?\\d|2[0-3])(?:[:.]([0-5]\\d)(?::([0-5]\\d))?)? ?([ap]m)?");

    List<Timetable.Entry> read(Node schedule) {
        if (schedule.items().size() > MOST_ENTRIES) {
            throw new Rejection(schedule.at(), "The schedule has more than the limit of " + MOST_ENTRIES + " entries.");
        }
        return problems.each(schedule.items(), this::entry);
    }

    private Timetable.Entry entry(Node node) {
        Keys keys = new Keys(node, problems, "at", "days", "except", "scene", "keep", "name", "tag", "where");
        Predicate<LocalDate> days = keys.read("days", value -> Days.read(value, holidays), day -> true);
        Predicate<LocalDate> except = keys.read("except", value -> Days.read(value, holidays), day -> false);
        boolean keep = keys.read("keep", Keys::yes, false);
        Node name = keys.require("scene");
        String scene = scenes.keySet().stream()
                .filter(name.text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> new Rejection(name.at(), Suggestions.unknown("scene", name.text(), scenes.keySet())));
        Settings settings = Objects.requireNonNull(scenes.get(scene));
        if (problems.errors().isEmpty()
                && settings.values().keySet().stream().anyMatch(key -> key.contains("/"))
                && dialects.all().stream().anyMatch(settings.toScene(dialects)::isDisruptive)) {
            throw new Rejection(
                    name.at(), "The scene " + scene + " can cut the link or lose data, so no schedule may apply it.");
        }
        return new Timetable.Entry(
                time(keys.require("at")), days.and(except.negate()), scene, settings, keep, keys.chosenRows(inventory));
    }

    private static LocalTime time(Node value) {
        Matcher time = TIME.matcher(value.text().strip());
        if (time.matches() && (time.group(2) != null || time.group(4) != null)) {
            int hour = Integer.parseInt(time.group(1));
            String half = time.group(4);
            if (half == null || (hour >= 1 && hour <= 12)) {
                return LocalTime.of(
                        half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0),
                        number(time.group(2)),
                        number(time.group(3)));
            }
        }
        throw new Rejection(value.at(), "'" + value.text() + "' is no time of day. Write one from 0:00 to 23:59.");
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
