package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelwire.generator.api.ValueType;
import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldState;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Reference;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Model values as Java expressions. */
final class Literals {
    private static final int PROSE_WIDTH = 72;
    private static final int EXPRESSION_WIDTH = 95;
    private static final Pattern PACKAGE = Pattern.compile("\\b[a-z][a-z0-9_.]*\\.(?=[A-Z])");

    private Literals() {}

    static CodeBlock hex(int code) {
        return CodeBlock.of("$L", Hex.code(code));
    }

    /** Joins arguments with commas at which a long line may wrap. */
    static CodeBlock arguments(Stream<CodeBlock> arguments) {
        return arguments.collect(CodeBlock.joining(",$W"));
    }

    /** Joins arguments, each on a line of its own. */
    static CodeBlock lines(Stream<CodeBlock> arguments) {
        return CodeBlock.of("\n$L", arguments.collect(CodeBlock.joining(",\n")));
    }

    /** Joins the calls of a builder: on one line if they fit, and otherwise on a line each. */
    static CodeBlock chain(CodeBlock start, List<CodeBlock> calls) {
        if (calls.isEmpty()) {
            return start;
        }
        CodeBlock oneLine = CodeBlock.of("$L.$L", start, CodeBlock.join(calls, "."));
        return fitsLine(oneLine) ? oneLine : CodeBlock.of("$L$>$>\n.$L$<$<", start, CodeBlock.join(calls, "\n."));
    }

    /** Returns whether an expression is short enough for one line of a method. */
    static boolean fitsLine(CodeBlock expression) {
        // Outside a file, a block spells out the package of each class.
        String text = PACKAGE.matcher(
                        CodeBlock.of("$L\n", expression).toString().strip())
                .replaceAll("");
        return text.length() <= EXPRESSION_WIDTH && !text.contains("\n");
    }

    /** Returns a string literal, in pieces of a line each if it is long. */
    static CodeBlock prose(String text) {
        List<CodeBlock> pieces = new ArrayList<>();
        String rest = text;
        while (rest.length() > PROSE_WIDTH && rest.lastIndexOf(' ', PROSE_WIDTH) > PROSE_WIDTH / 2) {
            int end = rest.lastIndexOf(' ', PROSE_WIDTH);
            pieces.add(CodeBlock.of("$S", rest.substring(0, end)));
            rest = rest.substring(end);
        }
        pieces.add(CodeBlock.of("$S", rest));
        return pieces.stream()
                .reduce((lines, next) -> CodeBlock.of("$L$>$>\n+ $L$<$<", lines, next))
                .orElseThrow();
    }

    static CodeBlock strings(Collection<?> strings) {
        return arguments(strings.stream().map(text -> CodeBlock.of("$S", text)));
    }

    static CodeBlock availability(Availability availability) {
        CodeBlock.Builder code = CodeBlock.builder().add("$T.ALWAYS", Types.AVAILABILITY);
        if (!availability.only().isEmpty()) {
            code.add(".only($L)", strings(availability.only()));
        }
        if (!availability.except().isEmpty()) {
            code.add(".except($L)", strings(availability.except()));
        }
        if (availability.since() != null) {
            code.add(".since($S)", availability.since());
        }
        if (availability.before() != null) {
            code.add(".before($S)", availability.before());
        }
        if (availability.or() != null) {
            code.add("$Z.or($L)", availability(availability.or()));
        }
        return code.build();
    }

    static CodeBlock choice(EnumType.Value value) {
        List<CodeBlock> calls = new ArrayList<>();
        if (!value.doc().isEmpty()) {
            calls.add(CodeBlock.of("withDoc($L)", prose(value.doc())));
        }
        if (!value.availability().isAlways()) {
            calls.add(CodeBlock.of("withAvailability($L)", availability(value.availability())));
        }
        if (value.reportOnly()) {
            calls.add(CodeBlock.of("asReportOnly()"));
        }
        if (value.disruptive()) {
            calls.add(CodeBlock.of(
                    "asDisruptive($L)", arguments(value.also().stream().map(Literals::hex))));
        }
        return chain(CodeBlock.of("$T.of($S, $L)", Types.CHOICE, value.name(), hex(value.code())), calls);
    }

    static CodeBlock condition(Condition condition) {
        return CodeBlock.of(
                "$T.of($L)",
                Types.CONDITION,
                strings(Stream.concat(Stream.of(condition.field()), condition.values().stream())
                        .toList()));
    }

    static CodeBlock path(Reference reference, String field) {
        CodeBlock.Builder code = CodeBlock.builder().add("$T.of($S, $S)", Types.FIELD_PATH, reference.command(), field);
        reference.arguments().forEach((name, value) -> code.add(".withArgument($S, $S)", name, value));
        if (reference.when() != null) {
            code.add("$Z.withCondition($L)", condition(reference.when()));
        }
        if (reference.matching() != null) {
            code.add("$Z.withMatchingField($S)", reference.matching());
        }
        return code.build();
    }

    /** Returns the arguments for a path and its values. */
    static CodeBlock state(FieldState state) {
        return CodeBlock.of("$L,$W$L", path(state.path(), state.path().field()), strings(state.values()));
    }

    /** Returns a value in the descriptor's form. */
    static CodeBlock named(Object value) {
        if (value instanceof List<?> items) {
            return CodeBlock.of("$T.of($L)", List.class, strings(items));
        }
        return CodeBlock.of(value instanceof Integer ? "$L" : "$S", value);
    }

    /** Returns a value in the form that a message keeps. */
    static CodeBlock part(Field field, Object value) {
        return switch (ValueType.of(field.kind())) {
            case NUMBER, TEXT -> named(value);
            case NUMBER_OR_NAME ->
                value instanceof Integer
                        ? CodeBlock.of("$T.number($L)", Types.NUMBER_OR_CODE, value)
                        : CodeBlock.of("$T.code($L)", Types.NUMBER_OR_CODE, hex(code(field, value)));
            case ENUM -> hex(code(field, value));
            case LIST ->
                CodeBlock.of(
                        "$T.of($L)",
                        List.class,
                        arguments(((List<?>) value).stream().map(item -> hex(code(field, item)))));
            case FLAGS ->
                hex(((List<?>) value)
                        .stream().mapToInt(flag -> 1 << code(field, flag)).sum());
            case IPV4 ->
                CodeBlock.of(
                        "$T.ipv4(new byte[] {$L})",
                        Types.DATA_READER,
                        arguments(Arrays.stream(value.toString().split("\\."))
                                .map(part -> CodeBlock.of("$L", (byte) Integer.parseInt(part)))));
            case MAC -> CodeBlock.of("$T.parse($S)", Types.MAC_ADDRESS, value);
            case DATE -> CodeBlock.of("$T.parse($S)", LocalDate.class, value);
        };
    }

    static int code(Field field, Object name) {
        return field.kind()
                .choices()
                .orElseThrow()
                .value(name.toString())
                .orElseThrow()
                .code();
    }
}
