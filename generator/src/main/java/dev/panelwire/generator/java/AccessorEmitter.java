package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.api.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Emits the methods that read one property of a message. */
final class AccessorEmitter {
    private final Property property;
    private final Types types;
    private final String name;
    private final String field;

    AccessorEmitter(Property property, Types types) {
        this.property = property;
        this.types = types;
        this.name = property.name();
        this.field = "{@code " + property.field().name() + "}";
    }

    List<MethodSpec> emit() {
        String about = Javadoc.escape(Javadoc.describe(property.field()));
        String second = name + property.type().suffix();
        if (property.type() == ValueType.NUMBER_OR_NAME) {
            TypeName names = types.choices(property.field());
            return List.of(
                    method(
                            name,
                            new Javadoc("Returns " + field + ", if it is a number. " + about),
                            ClassName.get(OptionalInt.class),
                            CodeBlock.of("$T.toNumber($L)", Types.CODES, name)),
                    method(
                            second,
                            new Javadoc("Returns " + field + ", if it is a named value."),
                            Types.generic(Optional.class, names),
                            CodeBlock.of("$T.toName($L, $T::fromCode)", Types.CODES, name, names)));
        }
        boolean obvious = about.isBlank() && !property.isNullable();
        MethodSpec value = accessor(
                name, obvious ? "" : "Returns " + field + whenPresent() + about, types.value(property), this::toValue);
        if (property.type().suffix().isEmpty()) {
            return List.of(value);
        }
        String summary = "Returns " + field + " by code, listed or not" + whenPresent();
        return List.of(value, accessor(second, summary, types.part(property), UnaryOperator.identity()));
    }

    private String whenPresent() {
        if (property.field().kind().mayBeUnreadable()) {
            return ", if the message has a valid one. ";
        }
        return property.mayBeAbsent() ? ", if the message has it. " : ". ";
    }

    private MethodSpec accessor(String methodName, String summary, TypeName type, UnaryOperator<CodeBlock> convert) {
        Javadoc doc = new Javadoc(summary);
        CodeBlock slot = CodeBlock.of("$L", name);
        if (property.isOptional()) {
            TypeName raw = ClassName.get(type.isPrimitive() ? OptionalInt.class : Optional.class);
            return method(
                    methodName,
                    doc,
                    type.isPrimitive() ? raw : Types.generic(Optional.class, type),
                    CodeBlock.of("$1L == null ? $2T.empty()$W: $2T.of($3L)", name, raw, convert.apply(slot)));
        }
        if (property.isNullable()) {
            doc.tag("@throws IllegalStateException if this is a set that keeps it; a report never does");
            slot = CodeBlock.of(
                    "$T.unlessKept($S, $L)", Types.CODES, property.field().name(), name);
        }
        return method(methodName, doc, type, convert.apply(slot));
    }

    private CodeBlock toValue(CodeBlock part) {
        return switch (property.type()) {
            case ENUM -> CodeBlock.of("$T.fromCode($L)", types.choices(property.field()), part);
            case LIST ->
                CodeBlock.of(
                        "$L.stream().map($T::fromCode).collect($T.toUnmodifiableList())",
                        part,
                        types.choices(property.field()),
                        Collectors.class);
            case FLAGS ->
                CodeBlock.of("$T.toFlags($L, $T::fromCode)", Types.CODES, part, types.choices(property.field()));
            case NUMBER, NUMBER_OR_NAME, TEXT, IPV4, MAC, DATE -> part;
        };
    }

    private static MethodSpec method(String name, Javadoc doc, TypeName type, CodeBlock result) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC)
                .returns(type)
                .addStatement("return $L", result)
                .build();
    }
}
