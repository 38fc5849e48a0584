package dev.panelwire.reconcile;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.CommandReader;
import dev.panelwire.convert.Features;
import dev.panelwire.convert.ReportedValues;
import dev.panelwire.convert.SetValues;
import dev.panelwire.convert.Settings;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares what a goal wants with what a display reports. */
final class Comparison {
    private static final int MINUTES_PER_HOUR = 60;

    private final Client client;
    private final Goal goal;
    private final Map<String, Object> wanted;
    private final CommandReader reader;

    Comparison(Client client, Goal goal, Map<String, Object> wanted) {
        this.client = client;
        this.goal = goal;
        this.wanted = wanted;
        reader = new CommandAccess(client).reader(goal.command().name());
    }

    Sight with(Map<String, Object> report) {
        if (reader.isOffScreen(report)) {
            return Sight.unreadable("the display reports it only for the source on its screen", null);
        }
        Map<String, Object> held = new LinkedHashMap<>(report);
        held.putAll(new Settings(client).asSet(goal.page(), report).orElse(Map.of()));
        List<String> hidden = new ArrayList<>();
        int compared = 0;
        for (Field field : goal.command().set().orElseThrow().layout().fields()) {
            Object value = wanted.get(field.name());
            if (value == null || !isState(field, value) || hasMovedOn(field, held)) {
                continue;
            }
            if (!held.containsKey(field.name()) || !canBeReported(field, unmarked(field, value))) {
                hidden.add(field.name());
            } else if (isSame(field, unmarked(field, value), held)) {
                compared++;
            } else {
                return Sight.of(Sight.Kind.DIFFERS, held);
            }
        }
        // A later firmware may take a stored field that it no longer reports.
        if (hidden.isEmpty() || (compared > 0 && goal.source() == Goal.Source.BACKUP)) {
            return Sight.of(Sight.Kind.MET, held);
        }
        return new Sight(Sight.Kind.PARTLY, held, "the display does not report " + String.join(", ", hidden), null);
    }

    /** Returns false for what only picks the page, keeps a field, or is a detail of the request. */
    private boolean isState(Field field, Object value) {
        return !goal.page().arguments().containsKey(field.name())
                && !(field.kind() != Field.Kind.TEXT && value.equals(Field.KEEP))
                && (field.fallback().isEmpty()
                        || field.isOptional()
                        || reader.source(field.name()).isPresent());
    }

    /** Returns whether a field is part of a clock that has gone on since it was set, by up to a minute. */
    private boolean hasMovedOn(Field field, Map<String, Object> held) {
        if (!goal.command().isTransient() || !(wanted.get("minute") instanceof Integer minute)) {
            return false;
        }
        int next = (minute + 1) % MINUTES_PER_HOUR;
        boolean ticked = Integer.valueOf(next).equals(held.get("minute"));
        return field.name().equals("second") || (ticked && (field.name().equals("minute") || next == 0));
    }

    /** Returns false for a name that only a set has, such as "next", and for a code that the report numbers otherwise. */
    private boolean canBeReported(Field field, Object value) {
        Field source = reader.source(field.name()).orElse(null);
        if (source == null || source.kind() != field.kind()) {
            return false;
        }
        boolean named = value instanceof String && !field.choices().isEmpty();
        return !named
                || source.choice(value.toString()).isPresent()
                || (field.choice(value.toString()).isEmpty() && ReportedValues.numberAlike(field, source));
    }

    private boolean isSame(Field field, Object value, Map<String, Object> report) {
        Object held = unmarked(field, report.get(field.name()));
        if (field.kind() == Field.Kind.TEXT) {
            return value.toString().stripTrailing().equals(held.toString().stripTrailing());
        }
        if (field.kind() == Field.Kind.FLAGS) {
            return new HashSet<>((List<?>) value).equals(new HashSet<>((List<?>) held));
        }
        // A display may report more places of a list than were given.
        if (value instanceof List<?> items && held instanceof List<?> all) {
            return all.size() >= items.size() && items.equals(all.subList(0, items.size()));
        }
        if (goal.source() == Goal.Source.FEATURE) {
            Features features = new Features(new CommandAccess(client));
            return features.portable(goal.name(), value, report).equals(features.portable(goal.name(), held, report));
        }
        // One input may have two codes, of which the display picks one.
        return value.equals(held)
                || Stream.of("mute", "screen", Features.POWER)
                        .anyMatch(feature -> isSentFor(feature, field, value, held))
                || (goal.sets(Features.INPUT)
                        && value.equals(client.dialect().portableWord(Features.INPUT, held.toString())));
    }

    /** Returns whether a value is what is sent for the word that a report means. One may tell of both mutes, or of cooling. */
    private boolean isSentFor(String feature, Field field, Object value, Object held) {
        Dialect dialect = client.dialect();
        return goal.sets(feature)
                && dialect.portable(feature).orElseThrow().field().equals(field.name())
                && value.equals(dialect.portableValue(feature, dialect.portableWord(feature, held.toString())));
    }

    private static Object unmarked(Field field, @Nullable Object value) {
        Object given = Objects.requireNonNull(value);
        if (field.kind() == Field.Kind.TEXT) {
            return given;
        }
        Object plain = SetValues.unmarked(given);
        return plain.equals(given) ? given : field.parse(plain);
    }
}
