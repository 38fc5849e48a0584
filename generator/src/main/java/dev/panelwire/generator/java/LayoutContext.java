package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the code that writes one layout and the code that reads it have in common. */
final class LayoutContext {
    private static final int MOST_COMPARISONS = 4;

    final Layout layout;
    final Types types;

    /** Whether nothing may follow the last field. */
    final boolean isExact;

    private final @Nullable Message message;
    private final Map<Availability, String> constants;

    /** {@code constants} collects the availabilities that the codec class has to declare. */
    LayoutContext(Command command, Layout layout, Types types, Map<Availability, String> constants) {
        this.layout = layout;
        this.types = types;
        this.isExact = !layout.isRequest()
                && command.report() != null
                && command.report().exact();
        this.message = Message.of(command, layout.role()).orElse(null);
        this.constants = constants;
    }

    Optional<Message> message() {
        return Optional.ofNullable(message);
    }

    Property property(String field) {
        return message().orElseThrow().property(field);
    }

    /** Returns the name of a local variable for a field, which no parameter has. */
    static String local(String field) {
        String name = JavaNames.member(field);
        return List.of("in", "out", "message", "wire", "code").contains(name) ? name + "_" : name;
    }

    String constant(Availability availability) {
        return constants.computeIfAbsent(availability, unused -> {
            String phrase = availability
                    .toString()
                    .replace("protocol ", "")
                    .replaceAll("[^a-z0-9]+", "_")
                    .toUpperCase(Locale.ROOT);
            return phrase.length() > 40 || constants.containsValue(phrase)
                    ? "DISPLAYS_" + (constants.size() + 1)
                    : phrase;
        });
    }

    /** Returns the tests that all hold where a field is in the frame. {@code part} gives another field's expression. */
    List<CodeBlock> presence(Field field, String stream, UnaryOperator<String> part) {
        List<CodeBlock> tests = new ArrayList<>();
        if (!field.availability().isAlways()) {
            String where = constant(field.availability());
            tests.add(
                    stream.equals("out") && layout.role() == Layout.Role.SET && field.hasValue()
                            ? CodeBlock.of("out.has($S, $L)", field.name(), where)
                            : CodeBlock.of("$L.has($L)", stream, where));
        }
        if (field.when() != null) {
            tests.add(holds(field.when(), part));
        }
        return tests;
    }

    CodeBlock holds(Condition condition, UnaryOperator<String> part) {
        Property tested = property(condition.field());
        String value = part.apply(condition.field());
        List<CodeBlock> tests = new ArrayList<>();
        if (tested.isNullable()) {
            tests.add(CodeBlock.of("$L != null", value));
        }
        if (!condition.values().isEmpty()) {
            tests.add(isOneOf(
                    value,
                    condition.values().stream()
                            .map(name -> Literals.code(tested.field(), name))
                            .toList()));
        }
        return all(tests);
    }

    static CodeBlock isOneOf(String value, List<Integer> codes) {
        if (codes.size() > MOST_COMPARISONS) {
            return CodeBlock.of(
                    "$T.of($L).contains($L)",
                    List.class,
                    Literals.arguments(codes.stream().map(Literals::hex)),
                    value);
        }
        CodeBlock any = codes.stream()
                .map(code -> CodeBlock.of("$L == $L", value, Literals.hex(code)))
                .collect(CodeBlock.joining("$W|| "));
        return codes.size() == 1 ? any : CodeBlock.of("($L)", any);
    }

    static CodeBlock all(List<CodeBlock> tests) {
        return CodeBlock.join(tests, "$W&& ");
    }

    /** Returns an expression that depends on the platform and the version only as far as it has to. */
    CodeBlock byDisplay(FieldKind.Numeric kind, String stream, Function<Scale, CodeBlock> expression) {
        CodeBlock base = expression.apply(kind.base());
        if (!variesByDisplay(kind, expression)) {
            return base;
        }
        CodeBlock.Builder choice = CodeBlock.builder();
        kind.platforms()
                .forEach((platform, scale) ->
                        choice.add("$L.isOn($S)$W? $L$W: ", stream, platform, expression.apply(scale)));
        kind.versions()
                .forEach(other -> choice.add(
                        "$L.has($L)$W? $L$W: ", stream, constant(other.versions()), expression.apply(other.scale())));
        return choice.add(base).build();
    }

    static boolean variesByDisplay(FieldKind.Numeric kind, Function<Scale, CodeBlock> expression) {
        return kind.scales().stream()
                        .map(expression)
                        .map(LayoutContext::text)
                        .distinct()
                        .count()
                > 1;
    }

    // A CodeBlock's toString, and so its equals, lose what follows the last $W unless a line ends there.
    private static String text(CodeBlock expression) {
        return CodeBlock.of("$L\n", expression).toString().strip();
    }

    /** Returns the number of values of the field that another is packed onto. */
    CodeBlock radix(FieldKind.Numeric low, String stream) {
        return grouped(byDisplay(low, stream, scale -> CodeBlock.of("$L", scale.size())));
    }

    static CodeBlock plus(CodeBlock value, int amount) {
        return amount == 0 ? value : CodeBlock.of(amount < 0 ? "$L - $L" : "$L + $L", value, Math.abs(amount));
    }

    /** Puts an expression in parentheses if it has an operator outside any. */
    static CodeBlock grouped(CodeBlock expression) {
        int depth = 0;
        for (char next : text(expression).toCharArray()) {
            if (next == '(' || next == ')') {
                depth += next == '(' ? 1 : -1;
            } else if (depth == 0 && Character.isWhitespace(next)) {
                return CodeBlock.of("($L)", expression);
            }
        }
        return expression;
    }

    /** Returns the arguments that tell the SDK's codec how a date is laid out: first a letter for each part. */
    static CodeBlock dateLayout(FieldKind.Date date) {
        String letters = date.parts().stream().map(part -> part.substring(0, 1)).collect(Collectors.joining());
        return CodeBlock.of("$S, $L$L", letters, date.digits(), date.hasOffset() ? ", " + date.firstYear() : "");
    }
}
