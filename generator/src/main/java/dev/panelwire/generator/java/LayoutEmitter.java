package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.Member;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.ValueType;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Emits the class for one layout of a command: its codec, and its fields as data. */
final class LayoutEmitter {
    private LayoutEmitter() {}

    static TypeSpec emit(String className, LayoutContext context) {
        Message message = context.message().orElse(null);
        ClassName type = message == null ? Types.NOTHING : context.types.own(message.className());
        TypeSpec.Builder spec = TypeSpec.classBuilder(className)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(message == null ? Types.FIXED_LAYOUT : ParameterizedTypeName.get(Types.LAYOUT, type))
                .addMethod(override("write", TypeName.VOID)
                        .addParameter(type, "message")
                        .addParameter(Types.DATA_WRITER, "out")
                        .addCode(WriteEmitter.emit(context))
                        .build())
                .addMethod(override("read", type)
                        .addParameter(Types.DATA_READER, "in")
                        .addCode(ReadEmitter.emit(context))
                        .build());
        if (message == null) {
            return spec.build();
        }
        if (MessageEmitter.hasOrigin(message)) {
            spec.addMethod(originMethod(context.layout, message, type));
        }
        MethodSpec.Builder split =
                override("split", TypeName.VOID).addParameter(type, "message").addParameter(Types.PARTS, "parts");
        context.layout
                .values()
                .forEach(field ->
                        split.addStatement("parts.put($S, message.$L)", field.name(), JavaNames.member(field.name())));
        return spec.addMethod(split.build())
                .addMethod(override("join", type)
                        .addParameter(Types.PARTS, "parts")
                        .addStatement(
                                "return new $T($L)",
                                type,
                                Literals.arguments(
                                        message.members().stream().map(member -> joined(context.layout, member))))
                        .build())
                .addMethod(override("describe", Types.generic(List.class, Types.FIELD))
                        .addStatement(
                                "return $T.of($L)",
                                List.class,
                                Literals.lines(
                                        context.layout.values().stream().map(field -> describe(field, context.types))))
                        .build())
                .build();
    }

    private static MethodSpec originMethod(Layout layout, Message message, ClassName type) {
        if (layout.isRequest()) {
            return override("originOf", Types.nullable(Types.ORIGIN))
                    .addParameter(type, "message")
                    .addStatement("return message.$L", MessageEmitter.ORIGIN)
                    .build();
        }
        Stream<CodeBlock> parts = message.members().stream().map(member -> CodeBlock.of("report.$L", member.name()));
        return override("withOrigin", type)
                .addParameter(type, "report")
                .addParameter(Types.ORIGIN, "origin")
                .addStatement(
                        "return new $T($L)",
                        type,
                        Literals.arguments(Stream.concat(parts, Stream.of(CodeBlock.of("origin")))))
                .build();
    }

    private static CodeBlock joined(Layout layout, Member member) {
        String name = member.field().name();
        Field field = layout.field(name).orElse(null);
        if (field == null) {
            return CodeBlock.of("null");
        }
        if (field.fallback() != null && !member.mayBeAbsent()) {
            return CodeBlock.of("parts.orElse($S, $L)", name, Literals.part(field, field.fallback()));
        }
        return CodeBlock.of(member.isNullable() ? "parts.optional($S)" : "parts.required($S)", name);
    }

    private static CodeBlock describe(Field field, Types types) {
        List<CodeBlock> calls = new ArrayList<>();
        if (!field.doc().isEmpty()) {
            calls.add(CodeBlock.of("doc($L)", Literals.prose(field.doc())));
        }
        addLimits(field.kind(), calls);
        field.kind().choices().ifPresent(type -> calls.add(CodeBlock.of("choices($T.choices())", types.of(type))));
        if (!field.availability().isAlways()) {
            calls.add(CodeBlock.of("available($L)", Literals.availability(field.availability())));
        }
        if (field.when() != null) {
            calls.add(CodeBlock.of("when($L)", Literals.condition(field.when())));
        }
        if (field.optional()) {
            calls.add(CodeBlock.of("optional()"));
        }
        if (field.keep() != null) {
            calls.add(
                    CodeBlock.of("keep($L)", Literals.availability(field.keep().availability())));
        }
        if (field.fallback() != null) {
            calls.add(CodeBlock.of("fallback($L)", Literals.named(field.fallback())));
        }
        if (field.dontCare() != null) {
            Condition when = field.dontCare().when();
            calls.add(
                    when == null ? CodeBlock.of("dontCare()") : CodeBlock.of("dontCare($L)", Literals.condition(when)));
        }
        addBehaviour(field.behaviour(), calls);
        ValueType type = ValueType.of(field.kind());
        return CodeBlock.of(
                "$T.builder($S, $T.$L)$>$>\n.$L\n.build()$<$<",
                Types.FIELD,
                field.name(),
                Types.FIELD.nestedClass("Kind"),
                type == ValueType.NUMBER_OR_NAME ? ValueType.NUMBER : type,
                CodeBlock.join(calls, "\n."));
    }

    private static void addLimits(FieldKind kind, List<CodeBlock> calls) {
        if (kind instanceof FieldKind.Numeric numeric) {
            calls.add(CodeBlock.of(
                    "range($L, $L, $L)",
                    numeric.base().min(),
                    numeric.base().max(),
                    numeric.base().step()));
            numeric.platforms()
                    .forEach((platform, scale) -> calls.add(
                            CodeBlock.of("rangeOn($S, $L, $L, $L)", platform, scale.min(), scale.max(), scale.step())));
            numeric.versions()
                    .forEach(other -> calls.add(CodeBlock.of(
                            "rangeIn($L, $L, $L, $L)",
                            Literals.availability(other.versions()),
                            other.scale().min(),
                            other.scale().max(),
                            other.scale().step())));
            if (numeric.assumed() != null) {
                calls.add(CodeBlock.of("rangeAssumed($L)", Literals.availability(numeric.assumed())));
            }
            numeric.also().forEach(number -> calls.add(CodeBlock.of("also($L)", number)));
            if (numeric.letters()) {
                calls.add(CodeBlock.of("letters()"));
            }
            if (!numeric.unit().isEmpty()) {
                calls.add(CodeBlock.of("unit($S)", numeric.unit()));
            }
        } else if (kind instanceof FieldKind.Listed listed) {
            calls.add(CodeBlock.of("range($L, $L, 1)", listed.fewest(), listed.most()));
        } else if (kind instanceof FieldKind.Text text) {
            calls.add(CodeBlock.of("range($L, $L, 1)", text.shortest(), text.longest()));
        } else if (kind instanceof FieldKind.Date date && date.hasOffset()) {
            calls.add(CodeBlock.of("range($L, $L, 1)", date.firstYear(), date.lastYear()));
        }
    }

    private static void addBehaviour(Field.Behaviour behaviour, List<CodeBlock> calls) {
        calls.add(CodeBlock.of("initially($L)", Literals.named(behaviour.initial())));
        behaviour
                .initialByArgument()
                .forEach((argument, value) ->
                        calls.add(CodeBlock.of("initially($S, $L)", argument, Literals.named(value))));
        behaviour.showsIn().forEach(path -> calls.add(CodeBlock.of("showsIn($L)", Literals.path(path, path.field()))));
        if (behaviour.steps() != null) {
            calls.add(CodeBlock.of(
                    "steps($L)",
                    Literals.path(behaviour.steps(), behaviour.steps().field())));
        }
        if (!behaviour.changes().isEmpty()) {
            calls.add(CodeBlock.of("changes$L()", JavaNames.type(behaviour.changes())));
        }
    }

    private static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(result);
    }
}
