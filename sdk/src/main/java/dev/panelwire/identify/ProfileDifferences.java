package dev.panelwire.identify;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.PackedPair;
import dev.panelwire.descriptor.Range;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Availability;
import dev.panelwire.value.Profile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether it matters to some commands which of two profiles a display has. */
final class ProfileDifferences {
    private final Dialect dialect;
    private final List<Command> commands;

    ProfileDifferences(Dialect dialect, List<Command> commands) {
        this.dialect = dialect;
        this.commands = commands;
    }

    /** Returns false if no two profiles can differ, which spares comparing every platform in every version. */
    boolean arePossible() {
        return !commands.stream().allMatch(command -> command.availability().isAlways())
                || !fields().allMatch(Field::isSameEverywhere);
    }

    Stream<Field> fields() {
        return commands.stream().flatMap(ProfileDifferences::fieldsOf);
    }

    List<PackedPair> packedPairs() {
        return commands.stream()
                .flatMap(command -> command.packedPairs().stream())
                .collect(Collectors.toList());
    }

    /**
     * Returns whether a display needs other bytes than those for the assumed one, or has what that one lacks. What it
     * merely lacks does not count, since it refuses that by itself.
     */
    boolean matter(Profile assumed, Profile actual) {
        Predicate<Availability> gained = where -> where.includes(actual) && !where.includes(assumed);
        return commands.stream()
                .filter(command -> command.availability().includes(actual))
                .anyMatch(command -> gained.test(command.availability())
                        || fieldsOf(command)
                                .anyMatch(field -> !traits(field, assumed).equals(traits(field, actual))
                                        || field.choices().stream()
                                                .map(Choice::availability)
                                                .anyMatch(gained))
                        || isScaledOtherwise(command, assumed, actual));
    }

    // Two platforms can have one range and different scales, which only the bytes show.
    private boolean isScaledOtherwise(Command command, Profile assumed, Profile actual) {
        if (assumed.platforms().equals(actual.platforms())
                || fieldsOf(command)
                        .allMatch(field ->
                                Collections.disjoint(field.platformRanges().keySet(), actual.platforms()))) {
            return false;
        }
        return command.operations().stream().anyMatch(operation -> {
            Meaning.Action action = operation.report().isPresent() ? Meaning.Action.REPORT : Meaning.Action.SET;
            Layout<?> layout =
                    operation.report().isPresent() ? operation.report().get() : operation.layout();
            Map<String, Object> values = new LinkedHashMap<>();
            layout.fields().stream()
                    .filter(field -> field.applies(actual, values))
                    .forEachOrdered(field -> values.put(
                            field.name(),
                            field.platformRanges().isEmpty()
                                    ? field.initialValue(null)
                                    : field.range(actual).max()));
            Meaning sample = Meaning.of(action, command.name(), values);
            return !encode(sample, assumed).equals(encode(sample, actual));
        });
    }

    private Optional<Frame> encode(Meaning sample, Profile profile) {
        try {
            return Optional.of(Interpreter.of(dialect, profile).encode(sample, 1, 0));
        } catch (InvalidValueException | UnsupportedException cannotBeSent) {
            return Optional.empty();
        }
    }

    private static List<Object> traits(Field field, Profile profile) {
        Range range = field.range(profile);
        return List.of(
                field.availability().includes(profile),
                field.canKeep(profile),
                field.isRangeAssumed(profile),
                range.min(),
                range.max());
    }

    private static Stream<Field> fieldsOf(Command command) {
        return command.operations().stream()
                .flatMap(operation ->
                        Stream.<Layout<?>>concat(Stream.of(operation.layout()), operation.report().stream()))
                .flatMap(layout -> layout.fields().stream());
    }
}
