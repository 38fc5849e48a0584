package dev.panelwire.cli.survey;

import dev.panelwire.descriptor.Range;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Departure;
import dev.panelwire.survey.Survey;
import dev.panelwire.value.Hex;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The YAML that makes one inherited command fit the captures of its get. */
final class CommandDraft {
    private final Command command;
    private final Survey survey;
    private final List<Field> fields;
    private final Map<String, Set<String>> enumValues = new LinkedHashMap<>();
    private final Map<String, IntSummaryStatistics> ranges = new LinkedHashMap<>();
    private int extraBytes;
    private int firstMissing = Integer.MAX_VALUE;

    CommandDraft(Command command, Survey survey) {
        this.command = command;
        this.survey = survey;
        fields = command.layout(Layout.Role.REPORT).map(Layout::fields).orElse(List.of());
    }

    String name() {
        return command.name();
    }

    boolean isEmpty() {
        return enumValues.isEmpty() && lines().isEmpty();
    }

    /** Returns the entries to add to each enum. */
    Map<String, Set<String>> enumValues() {
        return enumValues;
    }

    void add(Capture capture) {
        for (Departure departure : capture.departures()) {
            Field field = fields.stream()
                    .filter(each -> departure.field().equals(Optional.of(each.name())))
                    .findFirst()
                    .orElse(null);
            if (departure.kind() == Departure.Kind.LONGER_REPORT && !capture.isMasked()) {
                extraBytes = Math.max(extraBytes, departure.number());
            } else if (field != null) {
                add(departure, field);
            }
        }
    }

    /** Returns the command's entry under {@code commands}, or nothing if its enums say it all. */
    List<String> lines() {
        Map<String, List<String>> changes = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            List<String> keys = new ArrayList<>(rangeKeys(field));
            if (i >= firstMissing && field.hasValue() && !field.optional()) {
                keys.add("optional: true");
            }
            if (!keys.isEmpty()) {
                changes.put(field.name(), keys);
            }
        }
        List<String> lines = new ArrayList<>();
        if (!changes.isEmpty()) {
            lines.add("    change-fields:");
            changes.forEach((field, keys) -> lines.add("      " + field + ": {" + String.join(", ", keys) + "}"));
        }
        if (extraBytes > 0 && !fields.isEmpty()) {
            lines.add("    add-fields:");
            for (int i = 1; i <= extraBytes; i++) {
                String after =
                        i == 1 ? ", after: " + fields.get(fields.size() - 1).name() : "";
                lines.add("      extra-" + i + ": {range: 0..255, optional: true" + inReport() + after + "}");
            }
        }
        if (!lines.isEmpty()) {
            lines.add(0, "  " + command.name() + ":");
        }
        return lines;
    }

    private void add(Departure departure, Field field) {
        int number = departure.number();
        switch (departure.kind()) {
            case UNLISTED_VALUE -> {
                boolean isFlag = field.kind() instanceof FieldKind.Flags;
                String code = Hex.code(number);
                String name =
                        isFlag ? "bit-" + number : "code-" + code.substring(2).toLowerCase(Locale.ROOT);
                addValue(field, name + ": " + (isFlag ? String.valueOf(number) : code));
            }
            // Stated again, it loses the limits that it inherits.
            case UNEXPECTED_VALUE ->
                field.kind().choices().stream()
                        .flatMap(type -> type.values().stream())
                        .filter(value -> value.code() == number && !value.reportOnly())
                        .forEach(value -> addValue(field, "\"" + value.name() + "\": " + Hex.code(number)));
            case OUT_OF_RANGE ->
                ranges.computeIfAbsent(field.name(), name -> new IntSummaryStatistics())
                        .accept(number);
            case SHORTER_REPORT -> firstMissing = Math.min(firstMissing, fields.indexOf(field));
            default -> {}
        }
    }

    private void addValue(Field field, String entry) {
        field.kind()
                .choices()
                .ifPresent(type -> enumValues
                        .computeIfAbsent(type.name(), name -> new LinkedHashSet<>())
                        .add(entry));
    }

    private List<String> rangeKeys(Field field) {
        IntSummaryStatistics seen = ranges.get(field.name());
        if (seen == null || !(field.kind() instanceof FieldKind.Numeric number)) {
            return List.of();
        }
        Range own = survey.dialect()
                .command(command.name())
                .get()
                .flatMap(get -> get.report().flatMap(report -> report.field(field.name())))
                .orElseThrow()
                .range(survey.profile());
        String range = "range: " + Math.min(own.min(), seen.getMin()) + ".." + Math.max(own.max(), seen.getMax());
        if (number.platforms().isEmpty()) {
            return List.of(range);
        }
        // The child is for this display alone, so its platform's encoding becomes the only one.
        Scale scale = number.on(
                new dev.panelwire.generator.model.Profile(survey.profile().platforms(), null));
        return List.of(range, "scale: " + scale.step(), "offset: " + scale.offset(), "platforms: removed");
    }

    private String inReport() {
        return command.set() == null ? "" : ", in: report";
    }
}
