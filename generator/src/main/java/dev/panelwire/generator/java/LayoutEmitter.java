package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Emits the methods of one layout of a command: its codec, and its fields as data. */
final class LayoutEmitter {
    private LayoutEmitter() {}

    /** Returns the SDK's class that the layout extends. */
    static TypeName superclass(LayoutContext context) {
        return context.message().isEmpty()
                ? Types.FIXED_LAYOUT
                : ParameterizedTypeName.get(Types.LAYOUT, messageClass(context));
    }

    static List<MethodSpec> methods(LayoutContext context) {
        ClassName type = messageClass(context);
        List<MethodSpec> methods = new ArrayList<>();
        methods.add(override("write", TypeName.VOID)
                .addParameter(type, "message")
                .addParameter(Types.DATA_WRITER, "out")
                .addCode(WriteEmitter.emit(context))
                .build());
        methods.add(override("read", type)
                .addParameter(Types.DATA_READER, "in")
                .addCode(ReadEmitter.emit(context))
                .build());
        Message message = context.message().orElse(null);
        if (message == null) {
            return methods;
        }
        MessageEmitter.origin(message)
                .ifPresent(origin -> methods.add(override("originOf", Types.nullable(Types.ORIGIN))
                        .addParameter(type, "message")
                        .addStatement("return message.$L", origin)
                        .build()));
        methods.add(split(message, type));
        methods.add(override("join", type)
                .addParameter(Types.PARTS, "parts")
                .addStatement(
                        "return $L",
                        MessageEmitter.construct(
                                message, context.types, property -> joined(context.layout, property), "null"))
                .build());
        List<CodeBlock> fields = context.layout.values().stream()
                .map(field -> FieldEmitter.emit(field, context.types))
                .toList();
        methods.add(override("describe", Types.generic(List.class, Types.FIELD))
                .addStatement(
                        "return $T.of($L)",
                        List.class,
                        fields.size() == 1 && Literals.fitsLine(fields.get(0))
                                ? fields.get(0)
                                : Literals.lines(fields.stream()))
                .build());
        return methods;
    }

    private static ClassName messageClass(LayoutContext context) {
        return context.message()
                .map(message -> context.types.own(message.className()))
                .orElse(Types.NOTHING);
    }

    private static MethodSpec split(Message message, ClassName type) {
        MethodSpec.Builder split =
                override("split", TypeName.VOID).addParameter(type, "message").addParameter(Types.PARTS, "parts");
        message.properties()
                .forEach(property -> split.addStatement(
                        "parts.put($S, message.$L)", property.field().name(), property.name()));
        return split.build();
    }

    private static CodeBlock joined(Layout layout, Property property) {
        String name = property.field().name();
        Object fallback = layout.field(name).map(Field::fallback).orElse(null);
        if (fallback != null && !property.mayBeAbsent()) {
            return CodeBlock.of("parts.orElse($S, $L)", name, Literals.part(property.field(), fallback));
        }
        return CodeBlock.of(property.isNullable() ? "parts.optional($S)" : "parts.required($S)", name);
    }

    private static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(result);
    }
}
