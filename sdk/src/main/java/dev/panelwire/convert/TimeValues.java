package dev.panelwire.convert;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Profile;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spreads one word for a time, such as {@code now} or {@code 07:30}, over the fields that hold its parts. */
final class TimeValues {
    private static final int HALF_DAY = 12;
    private static final Pattern TIME_OF_DAY = Pattern.compile("(\\d{1,2}):(\\d{2})");
    private static final Map<String, Function<LocalDateTime, Object>> PARTS = Map.of(
            "year", LocalDateTime::getYear,
            "month", LocalDateTime::getMonthValue,
            "day", LocalDateTime::getDayOfMonth,
            "weekday", time -> time.getDayOfWeek().name().toLowerCase(Locale.ROOT),
            "hour", LocalDateTime::getHour,
            "hour-12", time -> onDial(time.getHour()),
            "am-pm", time -> halfOf(time.getHour()),
            "minute", LocalDateTime::getMinute,
            "second", LocalDateTime::getSecond);

    private TimeValues() {}

    static Map<String, Object> expand(Command command, Map<String, ?> given) {
        Layout<?> layout = command.set().map(Operation::layout).orElse(null);
        Map<String, Object> values = new LinkedHashMap<>(given);
        if (layout == null) {
            return values;
        }
        given.forEach((name, value) -> {
            Map<String, Object> parts = value instanceof String word
                    ? partsOf(
                            command,
                            layout,
                            name.toLowerCase(Locale.ROOT),
                            word.strip().toLowerCase(Locale.ROOT))
                    : Map.of();
            if (!parts.isEmpty()) {
                values.remove(name);
            }
            parts.forEach((part, number) -> {
                if (values.put(part, number) != null) {
                    throw new InvalidValueException(
                            command + ": " + part + " is given twice, once in '" + value + "'.");
                }
            });
        });
        return values;
    }

    private static Map<String, Object> partsOf(Command command, Layout<?> layout, String name, String word) {
        Matcher time = TIME_OF_DAY.matcher(word);
        if (time.matches()) {
            // The name may be that of the hour, or what its name starts with: start=7:30, or time=7:30 for "hour".
            String prefix = name.matches("hour|time") ? "" : name.replaceFirst("-(hour|time)$", "") + "-";
            boolean otherField =
                    !name.equals(prefix + "hour") && layout.field(name).isPresent();
            return otherField || layout.field(prefix + "minute").isEmpty()
                    ? Map.of()
                    : timeOfDay(layout, prefix, time.group(1), time.group(2));
        }
        boolean present = word.equals("now")
                || (word.equals("today")
                        && layout.field("minute").isEmpty()
                        && layout.field("hour").isEmpty());
        return present && command.isTransient() && layout.field(name).isPresent() ? now(layout) : Map.of();
    }

    private static Map<String, Object> timeOfDay(Layout<?> layout, String prefix, String hour, String minute) {
        if (has24Hours(layout, prefix + "hour")) {
            return Map.of(prefix + "hour", hour, prefix + "minute", minute);
        }
        int ofDay = Integer.parseInt(hour);
        return ofDay < 2 * HALF_DAY
                        && layout.field(prefix + "hour-12").isPresent()
                        && layout.field(prefix + "am-pm").isPresent()
                ? Map.of(prefix + "hour-12", onDial(ofDay), prefix + "minute", minute, prefix + "am-pm", halfOf(ofDay))
                : Map.of();
    }

    private static int onDial(int hour) {
        return (hour + HALF_DAY - 1) % HALF_DAY + 1;
    }

    private static String halfOf(int hour) {
        return hour < HALF_DAY ? "am" : "pm";
    }

    /** Returns this computer's time for a clock or a calendar, and nothing for a command that holds anything else. */
    private static Map<String, Object> now(Layout<?> layout) {
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
        Map<String, Object> parts = new LinkedHashMap<>();
        for (Field field : layout.fields()) {
            Function<LocalDateTime, Object> part = PARTS.get(field.name());
            if (field.kind() == Field.Kind.DATE) {
                parts.put(field.name(), now.toLocalDate().toString());
            } else if (part != null && (!field.name().equals("hour") || has24Hours(layout, "hour"))) {
                parts.put(field.name(), part.apply(now));
            } else if (field.fallback().isEmpty()) {
                return Map.of();
            }
        }
        return parts;
    }

    private static boolean has24Hours(Layout<?> layout, String name) {
        return layout.field(name)
                .filter(hour -> hour.kind() == Field.Kind.NUMBER
                        && hour.range(Profile.ANY).contains(23))
                .isPresent();
    }
}
