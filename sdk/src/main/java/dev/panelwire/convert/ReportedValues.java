package dev.panelwire.convert;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Field;
import dev.panelwire.value.Profile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What one reading of a command says about the fields of its set. */
public final class ReportedValues {
    private final Client client;
    private final CommandReader reader;
    private final Map<String, Object> report;

    ReportedValues(Client client, CommandReader reader, Map<String, Object> report) {
        this.client = client;
        this.reader = reader;
        this.report = report;
    }

    /** Returns a reported value as one for the set. An unlisted code goes back only where both number alike. */
    Optional<Object> valueFor(Field field) {
        Object value = report.get(field.name());
        Field source = reader.source(field.name()).orElse(null);
        if (value == null || source == null || source.kind() != field.kind()) {
            return Optional.empty();
        }
        if (field.kind() == Field.Kind.LIST && value instanceof List<?> items) {
            int most = field.range(client.profile()).max();
            value = List.copyOf(items.subList(0, Math.min(items.size(), most)));
        }
        boolean alike = numberAlike(field, source);
        boolean sendable = SetValues.namesIn(field, value)
                .allMatch(name ->
                        field.choice(name).map(choice -> !choice.isReportOnly()).orElse(alike));
        return sendable ? Optional.of(value) : Optional.empty();
    }

    /** Returns whether the report ends before a field that some platforms lack, which shows this to be one of them. */
    boolean showsLackOf(Field field) {
        Profile profile = client.profile();
        return !report.containsKey(field.name())
                && reader.source(field.name())
                        .filter(source -> source.applies(profile, report))
                        .isPresent()
                && client.dialect().platforms().stream()
                        .anyMatch(platform ->
                                !field.availability().includes(profile.withPlatforms(List.of(platform.name()))));
    }

    /** Returns why {@link #valueFor} has nothing, as a clause. */
    String whyNoValueFor(Field field) {
        Object value = report.get(field.name());
        return value == null
                ? "the display does not report it"
                : "the display reports it as " + value + ", which cannot be sent back";
    }

    /** Returns whether two fields give the same codes to the same names. */
    public static boolean numberAlike(Field one, Field other) {
        return numbering(one).equals(numbering(other));
    }

    private static Map<String, Integer> numbering(Field field) {
        return field.choices().stream().collect(Collectors.toMap(Choice::name, Choice::code));
    }
}
