package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.model.Checksum;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Emits the code that makes a framing from its description. */
final class FramingEmitter {
    private static final String PACKAGE = Types.FRAMINGS.packageName();
    private static final ClassName FRAMING = ClassName.get(PACKAGE, "Framing");
    private static final ClassName BUILDER = ClassName.get(PACKAGE, "FramingBuilder");
    private static final ClassName ROLE = BUILDER.nestedClass("Role");
    private static final ClassName DIGIT = BUILDER.nestedClass("Digit");
    private static final ClassName DIRECTION = ClassName.get(PACKAGE, "Direction");
    private static final ClassName MODE = ClassName.get(PACKAGE, "Frame", "Mode");
    private static final String METHOD = "describeFraming";

    private FramingEmitter() {}

    /** Returns the expression for a dialect's framing. It may call the {@link #methods}. */
    static CodeBlock expression(Dialect dialect) {
        return dialect.format() == null
                ? CodeBlock.of("new $T()", ClassName.bestGuess(dialect.framing()))
                : expression(dialect.format(), METHOD);
    }

    /** Returns the methods that build the framing which a dialect describes itself. */
    static List<MethodSpec> methods(Dialect dialect) {
        List<MethodSpec> methods = new ArrayList<>();
        String name = METHOD;
        for (FrameFormat format = dialect.format();
                format != null && format.name().isEmpty();
                format = format.withoutGroup()) {
            methods.add(method(format, name));
            name += "WithoutGroup";
        }
        return methods;
    }

    /** Returns the SDK's class with a constant for each built-in framing that some dialects have. */
    static TypeSpec builtIn(List<Dialect> dialects) {
        TypeSpec.Builder type = TypeSpec.classBuilder(Types.FRAMINGS)
                .addJavadoc("The built-in framings.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        dialects.stream()
                .flatMap(dialect -> Stream.iterate(dialect.format(), Objects::nonNull, FrameFormat::withoutGroup))
                .filter(format -> !format.name().isEmpty())
                .distinct()
                // A constant is set before another uses it.
                .sorted(Comparator.comparing((FrameFormat format) -> format.withoutGroup() != null)
                        .thenComparing(FrameFormat::name))
                .forEach(format -> {
                    String method = "describe" + JavaNames.type(format.name());
                    type.addField(FieldSpec.builder(
                                            FRAMING, constant(format), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                                    .addJavadoc(new Javadoc(Javadoc.escape(format.doc())).build())
                                    .initializer("$L()", method)
                                    .build())
                            .addMethod(method(format, method));
                });
        return type.build();
    }

    private static CodeBlock expression(FrameFormat format, String method) {
        return format.name().isEmpty()
                ? CodeBlock.of("$L()", method)
                : CodeBlock.of("$T.$L", Types.FRAMINGS, constant(format));
    }

    private static String constant(FrameFormat format) {
        return JavaNames.constant("framing", format.name());
    }

    private static MethodSpec method(FrameFormat format, String name) {
        FrameFormat.Addresses ids = format.addresses();
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(FRAMING)
                .addStatement("$1T framing = new $1T()", BUILDER)
                .addStatement("framing.ids($L, $L, $L)", ids.minId(), ids.maxId(), ids.offset());
        if (ids.broadcast() >= 0) {
            method.addStatement("framing.broadcastId($L, $L)", ids.broadcast(), Literals.hex(ids.broadcastOnWire()));
        }
        if (ids.broadcastAnswered()) {
            method.addStatement("framing.broadcastAnswered()");
        }
        if (ids.defaultGroup() != 0) {
            method.addStatement("framing.groupInAddress()");
        }
        if (format.isText()) {
            method.addStatement("framing.text()");
        }
        if (format.detectOrder() != null) {
            method.addStatement("framing.detectOrder($L)", format.detectOrder());
        }
        if (format.withoutGroup() != null) {
            method.addStatement("framing.withoutGroup($L)", expression(format.withoutGroup(), name + "WithoutGroup"));
        }
        format.forms().forEach(form -> method.addStatement(form(form)));
        format.lines(true).ifPresent(line -> method.addStatement(lines("REQUEST", line)));
        format.lines(false).ifPresent(line -> method.addStatement(lines("REPLY", line)));
        for (FrameFormat.Escape escape : format.escapes()) {
            method.addStatement(
                    "framing.escape($L, $L, $L)",
                    Literals.hex(escape.plain()),
                    Literals.hex(escape.lead()),
                    Literals.hex(escape.second()));
        }
        return method.addStatement("return framing.build()").build();
    }

    private static CodeBlock lines(String direction, FramePart.Line line) {
        return CodeBlock.of(
                "framing.lines($T.$L, $L, $L, $L)",
                DIRECTION,
                direction,
                text(line.ends()),
                text(line.ignored()),
                line.quote() < 0 ? "-1" : Literals.hex(line.quote()));
    }

    // On one line, where $S would break it after each LF.
    private static String text(List<Integer> bytes) {
        return bytes.stream()
                .map(next -> next == '\r'
                        ? "\\r"
                        : next == '\n'
                                ? "\\n"
                                : next < ' ' || next > '~' || next == '"' || next == '\\'
                                        ? String.format(Locale.ROOT, "\\%03o", next)
                                        : Character.toString(next))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static CodeBlock form(FrameForm form) {
        CodeBlock.Builder code = CodeBlock.builder().add("framing");
        form.parts().forEach(part -> code.add("\n.$L", part(part)));
        String request = form.broadcast() ? "broadcast" : "request";
        String reply = form.refusal() ? "refusal" : "reply";
        return code.add("\n.$L($T.$L$L)", form.isRequest() ? request : reply, MODE, form.mode(), more(form.codes()))
                .build();
    }

    private static CodeBlock part(FramePart part) {
        FramePart.Notation notation = part.notation();
        CodeBlock digit = CodeBlock.of("$T.$L", DIGIT, notation.digit());
        if (part.role() == FramePart.Role.DATA) {
            return CodeBlock.of(
                    "$L($L, $L, $L, $L$L)",
                    notation.varies() ? "unpaddedData" : "data",
                    digit,
                    notation.most(),
                    part.size().from(),
                    part.size().to(),
                    more(part.bytes()));
        }
        CodeBlock covered =
                CodeBlock.of("$L, $L", part.covered().from(), part.covered().to());
        if (part.checksum() instanceof Checksum.Crc crc) {
            return CodeBlock.of(
                    "crc($S, $L, $L, $L, $L, $L, $L, $L, $L)",
                    part.name(),
                    digit,
                    covered,
                    crc.width(),
                    Literals.hex(crc.poly()),
                    Literals.hex(crc.init()),
                    crc.reflect(),
                    Literals.hex(crc.xorOut()),
                    crc.littleEndian());
        }
        if (part.offset() != 0) {
            return CodeBlock.of(
                    "length($S, $L, $L, $L, $L)", part.name(), digit, notation.most(), covered, part.offset());
        }
        CodeBlock start =
                CodeBlock.of("$S, $T.$L", part.name(), ROLE, part.checksum() == null ? part.role() : part.checksum());
        if (part.isLiteral()) {
            return CodeBlock.of("literal($L$L)", start, more(part.bytes()));
        }
        return part.isComputed()
                ? CodeBlock.of("computed($L, $L, $L, $L)", start, digit, notation.most(), covered)
                : CodeBlock.of(
                        "number($L, $L, $L, $L, $L)",
                        start,
                        digit,
                        notation.fewest(),
                        notation.most(),
                        notation.padded());
    }

    private static CodeBlock more(List<Integer> values) {
        return values.stream()
                .map(value -> CodeBlock.of(",$W$L", Literals.hex(value)))
                .collect(CodeBlock.joining(""));
    }
}
