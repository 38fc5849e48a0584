package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one set that hold a wall's size and a display's place in it, by the dialect's portable features.
 *
 * @param placedById whether the dialect names no position, so that a display's id is its place
 */
record WallFields(
        @Nullable String columns,
        @Nullable String rows,
        @Nullable String position,
        boolean placedById) {
    static WallFields of(Dialect dialect, Command command, Operation operation) {
        return new WallFields(
                holding("tile-columns", dialect, command, operation),
                holding("tile-rows", dialect, command, operation),
                holding("tile-position", dialect, command, operation),
                !dialect.portable().containsKey("tile-position"));
    }

    /** Returns whether a field serves a portable feature, or holds the value that shows in the field that does. */
    static boolean serves(String feature, Dialect dialect, Command command, Field field) {
        return Stream.ofNullable(dialect.portable().get(feature))
                .flatMap(portable -> portable.fields().stream())
                .anyMatch(path -> leadsTo(path, command.name(), field.name())
                        || field.behaviour().showsIn().stream()
                                .anyMatch(shown -> leadsTo(path, shown.command(), shown.field())));
    }

    private static @Nullable String holding(String feature, Dialect dialect, Command command, Operation operation) {
        Optional<Field> found = operation.layout().values().stream()
                .filter(field -> serves(feature, dialect, command, field))
                .findFirst();
        return found.map(Field::name).orElse(null);
    }

    private static boolean leadsTo(Reference path, String command, String field) {
        return path.command().equals(command) && path.field().equals(field);
    }
}
