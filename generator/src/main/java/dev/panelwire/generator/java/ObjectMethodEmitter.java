package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.Property;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** Emits a message's {@code equals}, {@code hashCode} and {@code toString}. */
final class ObjectMethodEmitter {
    private ObjectMethodEmitter() {}

    static List<MethodSpec> emit(Message message, Types types) {
        CodeBlock.Builder equal = CodeBlock.builder().add("other instanceof $T that", types.own(message.className()));
        String and = message.properties().size() == 1 ? "$W&& " : "\n&& ";
        for (Property property : message.properties()) {
            if (types.slot(property).isPrimitive()) {
                equal.add(and + "$L == that.$L", own(property), property.name());
            } else {
                equal.add(and + "$T.equals($L, that.$L)", Objects.class, own(property), property.name());
            }
        }
        CodeBlock parts =
                Literals.arguments(message.properties().stream().map(property -> CodeBlock.of("$L", property.name())));
        return List.of(
                override("equals", TypeName.BOOLEAN)
                        .addParameter(Types.nullable(ClassName.OBJECT), "other")
                        .addStatement("return $L", equal.build())
                        .build(),
                override("hashCode", TypeName.INT)
                        .addStatement("return $T.hash($L)", Objects.class, parts)
                        .build(),
                describe(message, types));
    }

    static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }

    private static MethodSpec describe(Message message, Types types) {
        MethodSpec.Builder method = override("toString", ClassName.get(String.class));
        if (message.properties().stream().noneMatch(Property::isNullable)) {
            CodeBlock.Builder text = CodeBlock.builder();
            String before = message.className() + "[";
            for (Property property : message.properties()) {
                text.add("$S + $L$W+ ", before + property.name() + "=", shown(property, types));
                before = ", ";
            }
            return method.addStatement("return $L$S", text.build(), "]").build();
        }
        method.addStatement(
                "$1T text = new $1T($2S, $3S, $4S)", StringJoiner.class, ", ", message.className() + "[", "]");
        for (Property property : message.properties()) {
            if (property.isNullable()) {
                method.beginControlFlow("if ($L != null)", own(property));
            }
            method.addStatement("text.add($S + $L)", property.name() + "=", shown(property, types));
            if (property.isNullable()) {
                method.endControlFlow();
            }
        }
        return method.addStatement("return text.toString()").build();
    }

    /** Returns a property's Java field, qualified only where a variable of these methods would hide it. */
    private static String own(Property property) {
        return (List.of("other", "that", "text").contains(property.name()) ? "this." : "") + property.name();
    }

    private static CodeBlock shown(Property property, Types types) {
        String part = own(property);
        return switch (property.type()) {
            case NUMBER_OR_NAME, ENUM, LIST ->
                CodeBlock.of("$T.describe($L, $T::fromCode)", Types.CODES, part, types.choices(property.field()));
            case FLAGS ->
                CodeBlock.of("$T.describeFlags($L, $T::fromCode)", Types.CODES, part, types.choices(property.field()));
            case IPV4 -> CodeBlock.of("$L.getHostAddress()", part);
            case NUMBER, TEXT, MAC, DATE -> CodeBlock.of("$L", part);
        };
    }
}
