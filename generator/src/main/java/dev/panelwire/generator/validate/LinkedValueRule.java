package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.yaml.Rejection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A get that follows a set names one that takes just its arguments, and {@code up-to} names a number of the report. */
final class LinkedValueRule {
    private LinkedValueRule() {}

    static void check(Dialect dialect, Command command, Predicate<String> incomplete) {
        command.layouts().stream()
                .flatMap(layout -> layout.fields().stream())
                .forEach(field -> checkUpTo(command, field));
        Operation get = command.get();
        Reference after = get == null ? null : get.after();
        if (get == null || after == null || incomplete.test(after.command())) {
            return;
        }
        List<String> arguments = namesOf(get.layout());
        boolean fits = dialect.command(after.command())
                .filter(selector -> selector.effects().isTransient()
                        && selector.set() != null
                        && selector.set().kind() == Operation.Kind.SET)
                .flatMap(selector -> selector.layout(Layout.Role.SET))
                .filter(layout -> namesOf(layout).equals(arguments))
                .isPresent();
        if (!fits
                || arguments.isEmpty()
                || get.layout().values().stream().anyMatch(field -> field.fallback() == null)) {
            throw new Rejection(
                    after.at(),
                    "'after' names a command with transient: true, whose set has just the fields of this get. Each of those needs a 'fallback' here.");
        }
        if (Stream.concat(dialect.fences().stream(), dialect.signs().stream().map(Dialect.Sign::get))
                .anyMatch(harmless -> harmless.command().equals(command.name()))) {
            throw new Rejection(
                    after.at(), "This get sends a set first, so it can be neither a fence nor a sign. Choose another.");
        }
    }

    private static void checkUpTo(Command command, Field field) {
        String limit = field.written().upTo();
        boolean reported = command.layout(Layout.Role.REPORT)
                .flatMap(report -> report.field(limit))
                .filter(other -> other.kind() instanceof FieldKind.Numeric && !limit.equals(field.name()))
                .isPresent();
        if (!limit.isEmpty() && !reported) {
            throw new Rejection(
                    field.at(),
                    "'up-to' names another number of the report, and this report has no '" + limit
                            + "'. Add it, with in: report.");
        }
    }

    private static List<String> namesOf(Layout layout) {
        return layout.values().stream().map(Field::name).toList();
    }
}
