package dev.panelwire.survey;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Range;
import dev.panelwire.survey.Departure.Kind;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.List;

/** Compares one report with what its dialect says of it. */
final class ReportCheck {
    private final Report report;
    private final String name;
    private final Profile profile;
    private final List<Departure> found = new ArrayList<>();

    ReportCheck(Report report, String name) {
        this.report = report;
        this.name = name;
        profile = report.type.profile();
    }

    List<Departure> departures(boolean withValues) {
        if (report.completed().isEmpty()) {
            return List.of(Departure.unreadable(name, report.problem().replaceFirst("\\.$", "")));
        }
        if (withValues) {
            report.fields().forEach(this::compare);
        }
        compareLength();
        return found;
    }

    private void compare(Field field) {
        Object value = report.values().get(field.name());
        if (value instanceof Integer number) {
            Range range = field.range(profile);
            if (number < range.min() || number > range.max()) {
                add(Kind.OUT_OF_RANGE, field, number, "is " + number + ", outside " + range);
            }
        } else if (value instanceof List<?> items) {
            items.stream().distinct().forEach(item -> compareName(field, item.toString(), "has "));
        } else if (value != null && !field.choices().isEmpty()) {
            compareName(field, value.toString(), "is ");
        } else if (value == null && report.problem().isEmpty() && report.surplus() >= 0 && isExpected(field)) {
            add(Kind.UNREADABLE, field, 0, "holds no valid value");
        }
    }

    private boolean isExpected(Field field) {
        return !field.isOptional() && field.applies(profile, report.values());
    }

    private void compareName(Field field, String value, String verb) {
        Choice choice = field.choice(value).orElse(null);
        if (choice == null && value.startsWith("0x")) {
            int code = Integer.parseInt(value.substring(2), 16);
            String what = field.kind() == Field.Kind.FLAGS ? "bit " + code : value;
            add(Kind.UNLISTED_VALUE, field, code, verb + what + ", which is not listed");
        } else if (choice != null && !choice.availability().includes(profile)) {
            add(Kind.UNEXPECTED_VALUE, field, choice.code(), verb + value + ", listed as " + choice.availability());
        }
    }

    private void compareLength() {
        int surplus = report.surplus();
        int length = report.frame.dataLength();
        String sizes = "the report has " + length + (length == 1 ? " data byte" : " data bytes") + ", ";
        if (surplus > 0 && !isPaddedText(surplus)) {
            found.add(new Departure(Kind.LONGER_REPORT, name, null, surplus, sizes + surplus + " more than expected"));
        } else if (surplus < 0) {
            String missing = report.completed().orElseThrow().keySet().stream()
                    .filter(field -> !report.values().containsKey(field))
                    .findFirst()
                    .orElse(null);
            String end = missing == null ? "" : ", and ends before " + missing;
            found.add(new Departure(
                    Kind.SHORTER_REPORT, name, missing, -surplus, sizes + -surplus + " fewer than expected" + end));
        } else if (!report.problem().isEmpty()) {
            found.add(Departure.unreadable(name, report.problem().replaceFirst("\\.$", "")));
        }
    }

    private boolean isPaddedText(int surplus) {
        List<Field> fields = report.fields();
        return !fields.isEmpty()
                && fields.get(fields.size() - 1).kind() == Field.Kind.TEXT
                && report.frame.dataAt(report.frame.dataLength() - surplus) == 0;
    }

    private void add(Kind kind, Field field, int number, String predicate) {
        found.add(new Departure(kind, name, field.name(), number, field + " " + predicate));
    }
}
