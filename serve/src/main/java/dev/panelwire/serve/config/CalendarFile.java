package dev.panelwire.serve.config;

import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.SheetText;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.Recur;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.DateListProperty;
import net.fortuna.ical4j.model.property.DateProperty;
import net.fortuna.ical4j.util.CompatibilityHints;

/** Reads the days of an iCalendar file's events, from two years back to twenty ahead. */
final class CalendarFile {
    private static final int YEARS_BACK = 2;
    private static final int YEARS_AHEAD = 20;
    private static final int MOST_DAYS = 200_000;

    // A day can be this short where the clocks go forward.
    private static final Duration WHOLE_DAY = Duration.ofHours(23);

    private final ZoneId zone;
    private final LocalDate from;
    private final LocalDate until;
    private final Set<LocalDate> days = new HashSet<>();
    private int counted;

    private CalendarFile(ZoneId zone, LocalDate today) {
        this.zone = zone;
        from = today.minusYears(YEARS_BACK);
        until = today.plusYears(YEARS_AHEAD);
    }

    static Set<LocalDate> read(Path file, ZoneId zone, LocalDate today, Consumer<String> warnings) {
        String text = SheetText.read(file, file.toString(), guessedEncoding -> {});
        // Mail programs bend the standard.
        CompatibilityHints.setHintEnabled(CompatibilityHints.KEY_RELAXED_UNFOLDING, true);
        CompatibilityHints.setHintEnabled(CompatibilityHints.KEY_RELAXED_PARSING, true);
        CalendarFile reader = new CalendarFile(zone, today);
        try {
            List<VEvent> events = new CalendarBuilder()
                    .build(new StringReader(text.strip() + "\n"))
                    .getComponents(Component.VEVENT);
            Map<String, List<VEvent>> byUid =
                    events.stream().collect(Collectors.groupingBy(event -> textOf(event, Property.UID)));
            int brief = 0;
            for (List<VEvent> series : byUid.values()) {
                Set<LocalDate> moved = reader.datesOf(series, Property.RECURRENCE_ID);
                for (VEvent event : series) {
                    brief += textOf(event, Property.STATUS).equalsIgnoreCase("CANCELLED") || reader.add(event, moved)
                            ? 0
                            : 1;
                }
            }
            if (brief > 0) {
                warnings.accept(brief + " of the events in " + file + " last less than a day, and make no holiday.");
            } else if (reader.days.stream().allMatch(today::isAfter)) {
                warnings.accept(file + " has no day that is still to come.");
            }
            return reader.days;
        } catch (SiteException worded) {
            throw worded;
        } catch (IOException | ParserException | RuntimeException wrong) {
            throw SiteErrors.badInput(file + " cannot be read as a calendar: " + wrong.getMessage());
        }
    }

    /** Adds an event's days, and returns false if it is shorter than one. */
    private boolean add(VEvent event, Set<LocalDate> moved) {
        Temporal given = event.<DateProperty<?>>getProperty(Property.DTSTART)
                .orElseThrow(() -> new IllegalArgumentException("An event has no start."))
                .getDate();
        LocalDateTime start = local(given);
        LocalDateTime end =
                event.getEndDate().map(date -> local(date.getDate())).orElse(start);
        if (!(given instanceof LocalDate) && Duration.between(start, end).compareTo(WHOLE_DAY) < 0) {
            return false;
        }
        long length = Math.max(1, ChronoUnit.DAYS.between(dayOf(start), dayOf(end)));
        Set<LocalDate> starts = datesOf(List.of(event), Property.RDATE);
        starts.add(dayOf(start));
        for (Property rule : event.getProperties(Property.RRULE)) {
            if (rule.getValue().matches("(?i).*(SECONDLY|MINUTELY|HOURLY).*")) {
                throw new IllegalArgumentException("An event of a whole day repeats more than daily.");
            }
            // Only the days matter, so the rule's end is cut to its date and its times of day are dropped.
            String byDay = rule.getValue()
                    .replaceFirst("(?i)(UNTIL=\\d{8})T\\d+Z?", "$1")
                    .replaceAll("(?i);BY(HOUR|MINUTE|SECOND)=[^;]*", "");
            starts.addAll(new Recur<LocalDate>(byDay).getDates(dayOf(start), from, until));
        }
        starts.removeAll(datesOf(List.of(event), Property.EXDATE));
        if (textOf(event, Property.RECURRENCE_ID).isEmpty()) {
            starts.removeAll(moved);
        }
        for (LocalDate first : starts) {
            for (long day = 0; day < length; day++) {
                if (++counted > MOST_DAYS) {
                    throw new IllegalArgumentException(
                            "Its events have more than the limit of " + MOST_DAYS + " days.");
                }
                days.add(first.plusDays(day));
            }
        }
        return true;
    }

    private Set<LocalDate> datesOf(List<VEvent> events, String name) {
        Set<LocalDate> dates = new HashSet<>();
        for (VEvent event : events) {
            for (Property property : event.getProperties(name)) {
                List<? extends Temporal> times = property instanceof DateListProperty<?> list
                        ? list.getDates()
                        : List.of(((DateProperty<?>) property).getDate());
                times.forEach(time -> dates.add(dayOf(local(time))));
            }
        }
        return dates;
    }

    /** Returns the day of the nearest midnight, since an event's own may be that of another zone. */
    private static LocalDate dayOf(LocalDateTime time) {
        return time.plusHours(12).minusSeconds(1).toLocalDate();
    }

    private LocalDateTime local(Temporal time) {
        if (time.isSupported(ChronoField.INSTANT_SECONDS)) {
            return LocalDateTime.ofInstant(Instant.from(time), zone);
        }
        return time instanceof LocalDate day ? day.atStartOfDay() : LocalDateTime.from(time);
    }

    private static String textOf(VEvent event, String name) {
        return event.getProperty(name).map(Property::getValue).orElse("");
    }
}
