package dev.panelwire.serve.config;

import dev.panelwire.site.text.Parsing;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads days as a schedule names them: weekdays, dates, ranges of either, and the site's holidays. */
final class Days {
    private static final String DATE = "\\d{4}-\\d{1,2}-\\d{1,2}";
    private static final Pattern DATES = Pattern.compile("(" + DATE + ")(?:(?:\\.\\.|-)(" + DATE + "))?");
    private static final DateTimeFormatter DATE_FORM =
            DateTimeFormatter.ofPattern("uuuu-M-d", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final int LONGEST_RANGE = 366;

    private Days() {}

    /** Reads a list, or one text with commas. The holidays are null where the file names none. */
    static Predicate<LocalDate> read(Node node, @Nullable Set<LocalDate> holidays) {
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        Set<LocalDate> dates = new HashSet<>();
        boolean onHolidays = false;
        List<Node> words = node.items().stream().flatMap(Days::wordsOf).toList();
        if (words.isEmpty()) {
            throw new Rejection(node.at(), "No day is named here. Give some, such as mon-fri, or remove the key.");
        }
        for (Node word : words) {
            if (word.text().matches("holidays?")) {
                if (holidays == null) {
                    throw new Rejection(
                            word.at(), "The file has no holidays. List them, as in 'holidays: [2027-01-01]'.");
                }
                onHolidays = true;
            } else if (Character.isDigit(word.text().charAt(0))) {
                dates.addAll(dates(word));
            } else {
                weekdays.addAll(weekdays(word));
            }
        }
        Set<LocalDate> free = onHolidays ? Objects.requireNonNull(holidays) : Set.of();
        return day -> weekdays.contains(day.getDayOfWeek()) || dates.contains(day) || free.contains(day);
    }

    static Stream<Node> wordsOf(Node item) {
        String text = item.text()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ")
                .replaceAll(" to |[\u2013\u2014]", "-")
                .replaceAll(" ?(-|\\.\\.) ?", "$1");
        return Parsing.words(text).stream().map(word -> new Node.Scalar(item.at(), word));
    }

    static List<LocalDate> dates(Node word) {
        Matcher range = DATES.matcher(word.text());
        if (!range.matches()) {
            throw new Rejection(
                    word.at(),
                    "'" + word.text()
                            + "' is no date. Write the year first, like 2027-12-25 or 2027-12-24..2027-12-26.");
        }
        try {
            LocalDate first = LocalDate.parse(range.group(1), DATE_FORM);
            LocalDate last = range.group(2) == null ? first : LocalDate.parse(range.group(2), DATE_FORM);
            if (last.isBefore(first) || last.isAfter(first.plusDays(LONGEST_RANGE))) {
                throw new Rejection(word.at(), "A range of dates runs forward, and for a year at most.");
            }
            return first.datesUntil(last.plusDays(1)).toList();
        } catch (DateTimeParseException impossible) {
            throw new Rejection(word.at(), "The calendar has no " + impossible.getParsedString() + ".");
        }
    }

    private static Set<DayOfWeek> weekdays(Node word) {
        String text = switch (word.text()) {
            case "daily", "all" -> "mon-sun";
            case "weekdays" -> "mon-fri";
            case "weekend", "weekends" -> "sat-sun";
            default -> word.text();
        };
        String[] ends = text.split("-|\\.\\.", 2);
        DayOfWeek last = weekday(ends[ends.length - 1], word);
        Set<DayOfWeek> days = EnumSet.of(last);
        for (DayOfWeek day = weekday(ends[0], word); day != last; day = day.plus(1)) {
            days.add(day);
        }
        return days;
    }

    private static DayOfWeek weekday(String name, Node word) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> name.length() >= 3 && (day.name().toLowerCase(Locale.ROOT) + "s").startsWith(name))
                .findFirst()
                .orElseThrow(() -> new Rejection(
                        word.at(),
                        Suggestions.unknown(
                                "day",
                                name,
                                List.of(
                                        "mon",
                                        "tue",
                                        "wed",
                                        "thu",
                                        "fri",
                                        "sat",
                                        "sun",
                                        "weekdays",
                                        "weekends",
                                        "daily",
                                        "holidays"))));
    }
}
