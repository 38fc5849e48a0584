package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.panelwire.generator.api.Member;
import dev.panelwire.generator.api.Message;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** Emits a message's {@code equals}, {@code hashCode} and {@code toString}. */
final class ObjectMethodEmitter {
    private ObjectMethodEmitter() {}

    static List<MethodSpec> emit(Message message, Types types) {
        CodeBlock.Builder equal = CodeBlock.builder().add("other instanceof $T that", types.own(message.className()));
        String and = message.members().size() == 1 ? "$W&& " : "\n&& ";
        for (Member member : message.members()) {
            if (types.slot(member).isPrimitive()) {
                equal.add(and + "$L == that.$L", own(member), member.name());
            } else {
                equal.add(and + "$T.equals($L, that.$L)", Objects.class, own(member), member.name());
            }
        }
        CodeBlock parts =
                Literals.arguments(message.members().stream().map(member -> CodeBlock.of("$L", member.name())));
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
        if (message.members().stream().noneMatch(Member::isNullable)) {
            CodeBlock.Builder text = CodeBlock.builder();
            String before = message.className() + "[";
            for (Member member : message.members()) {
                text.add("$S + $L$W+ ", before + member.name() + "=", shown(member, types));
                before = ", ";
            }
            return method.addStatement("return $L$S", text.build(), "]").build();
        }
        method.addStatement(
                "$1T text = new $1T($2S, $3S, $4S)", StringJoiner.class, ", ", message.className() + "[", "]");
        for (Member member : message.members()) {
            if (member.isNullable()) {
                method.beginControlFlow("if ($L != null)", own(member));
            }
            method.addStatement("text.add($S + $L)", member.name() + "=", shown(member, types));
            if (member.isNullable()) {
                method.endControlFlow();
            }
        }
        return method.addStatement("return text.toString()").build();
    }

    /** Returns a member's Java field, qualified only where a variable of these methods would hide it. */
    private static String own(Member member) {
        return (List.of("other", "that", "text").contains(member.name()) ? "this." : "") + member.name();
    }

    private static CodeBlock shown(Member member, Types types) {
        String part = own(member);
        return switch (member.type()) {
            case NUMBER_OR_NAME, ENUM, LIST ->
                CodeBlock.of("$T.describe($L, $T::fromCode)", Types.CODES, part, types.choices(member.field()));
            case FLAGS ->
                CodeBlock.of("$T.describeFlags($L, $T::fromCode)", Types.CODES, part, types.choices(member.field()));
            case IPV4 -> CodeBlock.of("$L.getHostAddress()", part);
            case NUMBER, TEXT, MAC, DATE -> CodeBlock.of("$L", part);
        };
    }
}
