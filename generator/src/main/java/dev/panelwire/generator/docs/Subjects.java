package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What fields are about, so that those of different dialects can be matched where their commands have other names.
 * A subject is a portable feature, or the name of a command that has just one field.
 */
final class Subjects {
    /** A command of one field, whose name a field of the same topic may have in another dialect. */
    private record Single(String name, String topic) {}

    private final Set<Single> singles;

    Subjects(List<Dialect> dialects) {
        singles = dialects.stream()
                .flatMap(dialect -> dialect.commands().stream())
                .filter(Subjects::hasOneField)
                .map(command -> new Single(command.name(), command.topic()))
                .collect(Collectors.toSet());
    }

    /** Returns the layouts of a command, with the set's first and the arguments of the get last. */
    static List<Layout> layouts(Command command) {
        return command.layouts().stream()
                .sorted(Comparator.comparing(layout -> layout.role() == Layout.Role.GET))
                .toList();
    }

    /** Returns the subjects of a field, the surest first. */
    List<String> of(Dialect dialect, Command command, Field field) {
        Stream<String> features = dialect.portable().entrySet().stream()
                .filter(feature -> feature.getValue().fields().stream()
                        .anyMatch(path -> path.command().equals(command.name())
                                && path.field().equals(field.name())))
                .map(feature -> feature.getKey());
        boolean isAlone = hasOneField(command);
        // Beside a command of that name, a field is a detail of something else, as the input of a schedule is.
        boolean standsIn = singles.contains(new Single(field.name(), command.topic()))
                && dialect.command(field.name()).isEmpty()
                && !dialect.portable().containsKey(field.name());
        return Stream.of(
                        features,
                        Stream.of(command.name()).filter(name -> isAlone),
                        Stream.of(field.name()).filter(name -> standsIn))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** Returns for each subject the commands of a dialect that have a field about it. */
    Map<String, List<Command>> commandsBySubject(Dialect dialect) {
        Map<String, List<Command>> about = new HashMap<>();
        for (Command command : dialect.commands()) {
            fields(command)
                    .flatMap(field -> of(dialect, command, field).stream())
                    .distinct()
                    .forEach(subject -> about.computeIfAbsent(subject, unused -> new ArrayList<>())
                            .add(command));
        }
        return about;
    }

    private static boolean hasOneField(Command command) {
        return fields(command).map(Field::name).distinct().count() == 1;
    }

    private static Stream<Field> fields(Command command) {
        return command.layouts().stream().flatMap(layout -> layout.values().stream());
    }
}
