package dev.panelwire.serve.describe;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Range;
import dev.panelwire.portable.Controls;
import dev.panelwire.serve.config.Settings;
import dev.panelwire.site.command.MeaningJson;
import dev.panelwire.site.text.SecretFields;
import dev.panelwire.value.Availability;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A command's fields as JSON Schema, for one kind of display or, with no profile, for any of its dialect. */
public record CommandSchemas(Profile profile) {
    /** Returns the commands that a kind of display has, each with the schemas of its get, its report and its set. */
    public List<Map<String, Object>> commandsOf(Dialect dialect) {
        return dialect.commands().stream()
                .filter(command -> has(command.availability()))
                .map(command -> describe(dialect, command))
                .toList();
    }

    private Map<String, Object> describe(Dialect dialect, Command command) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", command.name());
        json.put("topic", command.topic());
        json.put("doc", command.doc());
        json.put("disruptive", command.isDisruptive());
        command.get()
                .filter(get -> has(get.availability()) && !Settings.hasSecret(command))
                .ifPresent(get -> {
                    json.put(
                            "get",
                            object(
                                    Controls.of(Client.offline(dialect).build()).argumentsOf(command.name()),
                                    this::sent));
                    json.put(
                            "report",
                            object(get.report().map(Layout::fields).orElse(List.of()), CommandSchemas::reported));
                });
        command.set()
                .filter(set -> has(set.availability()))
                .ifPresent(set -> json.put("set", object(set.layout().fields(), this::sent)));
        return json;
    }

    private Map<String, Object> object(List<Field> fields, Function<Field, Map<String, Object>> schemaOf) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Field field : fields) {
            if (has(field.availability())) {
                Map<String, Object> schema = new LinkedHashMap<>(schemaOf.apply(field));
                schema.put("description", field.doc());
                schema.put("x-unit", field.unit());
                schema.values().removeIf(""::equals);
                properties.put(field.name(), schema);
            }
        }
        return Map.of("type", "object", "properties", properties);
    }

    private Map<String, Object> sent(Field field) {
        List<String> choices = field.choices().stream()
                .filter(choice -> !choice.isReportOnly() && has(choice.availability()))
                .map(Choice::name)
                .toList();
        Map<String, Object> word = Map.of("type", "string", "enum", choices);
        return switch (field.kind()) {
            case NUMBER -> choices.isEmpty() ? number(field) : Map.of("anyOf", List.of(number(field), word));
            case ENUM -> choices.isEmpty() ? Map.of("type", "string") : word;
            case LIST, FLAGS -> Map.of("type", "array", "items", choices.isEmpty() ? Map.of("type", "string") : word);
            case TEXT ->
                Map.of(
                        "type",
                        "string",
                        "maxLength",
                        field.range(profile).max(),
                        "format",
                        SecretFields.isSecret(field.name()) ? "password" : "");
            case IPV4, MAC, DATE -> Map.of("type", "string", "format", MeaningJson.word(field.kind()));
        };
    }

    private Map<String, Object> number(Field field) {
        List<Range> ranges = new ArrayList<>(List.of(field.range(profile)));
        ranges.addAll(profile.platforms().isEmpty() ? field.platformRanges().values() : List.of());
        Map<String, Object> schema = new LinkedHashMap<>(Map.of("type", "integer"));
        schema.put("minimum", ranges.stream().mapToInt(Range::min).min().orElseThrow());
        schema.put("maximum", ranges.stream().mapToInt(Range::max).max().orElseThrow());
        if (ranges.size() == 1 && ranges.get(0).step() > 1) {
            schema.put("x-step", ranges.get(0).step());
        }
        return schema;
    }

    /** A display may report what its manual does not list, so a report has no range and no list of values. */
    private static Map<String, Object> reported(Field field) {
        return Map.of(
                "type",
                switch (field.kind()) {
                    case NUMBER -> List.of("integer", "string");
                    case LIST, FLAGS -> "array";
                    case ENUM, TEXT, IPV4, MAC, DATE -> "string";
                });
    }

    private boolean has(Availability availability) {
        return profile.equals(Profile.ANY) || availability.includes(profile);
    }
}
