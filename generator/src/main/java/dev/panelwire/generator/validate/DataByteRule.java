package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.wire.FieldBytes;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The framing's data can carry every byte that the spec puts there: of a field, a sub-command, a get's mark or a status. */
public final class DataByteRule {
    private DataByteRule() {}

    /** Returns whether a command that is otherwise sound passes. */
    static boolean check(Dialect dialect, Command command, Problems problems) {
        boolean passed = true;
        // A set and its report often have the same fields, and one error for each is enough.
        Set<Location> blamed = new HashSet<>();
        for (Layout layout : command.layouts()) {
            Operation operation = operation(command, layout);
            Location code = operation.codes().get(0).at();
            for (DataLimit limit : limits(dialect.format(), command, layout, dialect.echoesSets())) {
                passed &= problems.attempt(() -> require(limit, operation.subCommand(), code, "The sub-command"));
                for (Field field : layout.fields()) {
                    if (!blamed.contains(field.at()) && !problems.attempt(() -> check(limit, layout, field))) {
                        blamed.add(field.at());
                    }
                }
            }
        }
        return passed && blamed.isEmpty();
    }

    private static void check(DataLimit limit, Layout layout, Field field) {
        for (FieldBytes.Use use : FieldBytes.of(layout, field).toList()) {
            if (limit.refuses(use.value())) {
                throw new Rejection(
                        field.at(),
                        "In " + field.name() + ", " + use.cause() + " needs "
                                + limit.explain(use.value(), field.kind().accept(new TextAdvice())));
            }
        }
    }

    static void checkFraming(Dialect dialect, Problems problems) {
        FrameFormat format = dialect.format();
        if (format == null || !format.escapes().isEmpty()) {
            return;
        }
        for (int mark : Objects.requireNonNullElse(format.getData(), List.<Integer>of())) {
            // One error is enough, since the key is the same for all gets.
            problems.attempt(() -> dialect.commands()
                    .forEach(command -> command.layout(Layout.Role.GET).stream()
                            .flatMap(get -> limits(format, command, get, false).stream())
                            .forEach(limit -> require(limit, mark, command.at(), "This get's 'get-data'"))));
        }
        // The simulator sends a status in the first form that fits.
        Stream<FrameForm> forms = format.marksRefusals()
                ? format.forms().stream()
                        .filter(form -> form.refusal() && form.codes().isEmpty())
                : format.formsOf(false, false, dialect.statusCode());
        forms.findFirst().flatMap(DataLimit::of).ifPresent(limit -> {
            for (EnumType.Value status : dialect.statuses()) {
                problems.attempt(() -> require(limit, status.code(), status.at(), "The status " + status.name()));
            }
        });
    }

    /**
     * Warns of a binary number in text that passes only because each of its values happens to be a character.
     *
     * @param lacksEncoding tells the dialect's own fields that have no {@code encoding}
     */
    public static void warn(Dialect dialect, Predicate<Location> lacksEncoding, Problems problems) {
        for (Command command : dialect.commands()) {
            for (Layout layout : command.layouts()) {
                if (dialect.messages() != null
                        || limits(dialect.format(), command, layout, false).stream()
                                .noneMatch(DataLimit::isText)) {
                    continue;
                }
                for (Field field : layout.fields()) {
                    if (field.kind() instanceof FieldKind.Numeric number
                            && number.base().offset() == 0
                            && !number.stored().isBitField()
                            && lacksEncoding.test(field.at())) {
                        problems.warn(
                                field.at(),
                                "The framing's data is text, but " + field.name() + " is binary, so 50 would be the"
                                        + " one character \"2\". " + number.accept(new TextAdvice())
                                        + " If that character is meant, give it 'encoding: binary'.");
                    }
                }
            }
        }
    }

    private static void require(DataLimit limit, @Nullable Integer next, Location at, String what) {
        if (next != null && limit.refuses(next)) {
            throw new Rejection(at, what + " is " + limit.explain(next, TextAdvice.CHARACTER));
        }
    }

    private static Operation operation(Command command, Layout layout) {
        return Objects.requireNonNull(
                command.get() != null && layout.role() != Layout.Role.SET ? command.get() : command.set());
    }

    /** Returns the limits of each form in which a layout travels: also as a broadcast, and as an echo. */
    private static List<DataLimit> limits(
            @Nullable FrameFormat format, Command command, Layout layout, boolean echoesSets) {
        if (format == null || !format.escapes().isEmpty()) {
            return List.of();
        }
        Operation operation = operation(command, layout);
        boolean read = operation.kind() == Operation.Kind.GET;
        boolean isSet = layout.role() == Layout.Role.SET;
        boolean echoed = isSet && echoesSets && operation.exactEcho() && !command.isReported(operation);
        Stream<Integer> codes = layout.isRequest()
                ? operation.codes().stream().map(Operation.Code::value)
                : Stream.of(Objects.requireNonNull(command.report()).code());
        return codes.flatMap(code -> Stream.of(
                                format.formsOf(layout.isRequest(), read, code),
                                format.formsOf(false, false, code).filter(form -> echoed),
                                format.forms().stream()
                                        .filter(form -> isSet
                                                && operation.broadcast()
                                                && form.broadcast()
                                                && form.allows(code)))
                        .flatMap(forms -> forms.filter(form -> !form.refusal()).limit(1)))
                .flatMap(form -> DataLimit.of(form).stream())
                .distinct()
                .toList();
    }
}
