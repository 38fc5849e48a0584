package dev.panelwire.generator.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Hex;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Emits the enums of a dialect's values and of its platforms. */
final class EnumEmitter {
    private EnumEmitter() {}

    static TypeSpec emit(EnumType type, Types types) {
        TypeSpec.Builder spec = TypeSpec.enumBuilder(types.of(type))
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(new Javadoc("The values of {@code " + type.name()
                                + "}. More may be added, so a switch needs a default.")
                        .build());
        for (EnumType.Value value : type.values()) {
            String constant = JavaNames.constant(type.name(), value.name());
            spec.addEnumConstant(
                    constant,
                    TypeSpec.anonymousClassBuilder(Literals.hex(value.code()))
                            .addJavadoc(doc(value, constant).build())
                            .build());
        }
        spec.addEnumConstant(
                        JavaNames.UNRECOGNIZED,
                        TypeSpec.anonymousClassBuilder("-1")
                                .addJavadoc(
                                        "A code that the dialect does not list. The message that holds it has the code.\n")
                                .build())
                .addField(int.class, "code", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(int.class, "code")
                        .addStatement("this.code = code")
                        .build())
                .addMethod(fromCode(type, types))
                .addMethod(code())
                .addMethod(MethodSpec.methodBuilder("choices")
                        .addModifiers(Modifier.STATIC)
                        .returns(Types.generic(List.class, Types.CHOICE))
                        .addStatement(
                                "return $T.of($L)",
                                List.class,
                                Literals.lines(type.values().stream().map(Literals::choice)))
                        .build());
        return (isRestricted(type) ? spec.addMethod(check(type)) : spec).build();
    }

    // A constant that is just its name in the spec, with nothing more to know, needs no comment.
    private static Javadoc doc(EnumType.Value value, String constant) {
        boolean obvious = value.doc().isEmpty()
                && value.availability().isAlways()
                && !value.reportOnly()
                && !value.disruptive()
                && constant.replace('_', '-').equalsIgnoreCase(value.name());
        String sent = value.words().isEmpty()
                ? Hex.code(value.code())
                : Javadoc.escape(value.words().get(0));
        String summary = "{@code " + value.name() + "}, " + sent + ". " + Javadoc.escape(value.doc());
        return new Javadoc(obvious ? "" : summary)
                .availability(value.availability())
                .paragraph(value.reportOnly() ? "A display may report it, but it cannot be sent." : "")
                .paragraph(
                        value.disruptive() ? "Sending it can cut the link or lose data, so it is sent only once." : "");
    }

    /** Returns whether some value cannot be sent to every display, so that the enum has a {@code check} method. */
    static boolean isRestricted(EnumType type) {
        return type.values().stream()
                .anyMatch(value -> value.reportOnly() || !value.availability().isAlways());
    }

    static TypeSpec platforms(Dialect dialect, Types types) {
        TypeSpec.Builder spec = TypeSpec.enumBuilder(types.own("Platform"))
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc("Families of models whose commands or ranges differ. A display may be of several.\n");
        for (Dialect.Platform platform : dialect.platforms()) {
            Javadoc doc = new Javadoc("{@code " + platform.name() + "}. " + Javadoc.escape(platform.doc()))
                    .paragraph(
                            platform.models().isEmpty() ? "" : "Models: " + String.join(", ", platform.models()) + ".");
            spec.addEnumConstant(
                    JavaNames.constant("platform", platform.name()),
                    TypeSpec.anonymousClassBuilder("$S", platform.name())
                            .addJavadoc(doc.build())
                            .build());
        }
        return spec.addField(String.class, "specName", Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(String.class, "specName")
                        .addStatement("this.specName = specName")
                        .build())
                .build();
    }

    private static MethodSpec fromCode(EnumType type, Types types) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("fromCode")
                .addJavadoc("Returns the value with a code, or {@link #UNRECOGNIZED}.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(types.of(type))
                .addParameter(int.class, "code")
                .addCode("return switch (code) {\n$>");
        type.values()
                .forEach(value -> method.addStatement(
                        "case $L -> $L", Literals.hex(value.code()), JavaNames.constant(type.name(), value.name())));
        return method.addStatement("default -> UNRECOGNIZED").addCode("$<};\n").build();
    }

    private static MethodSpec code() {
        return MethodSpec.methodBuilder("code")
                .addJavadoc(
                        "Returns the code. For {@link #UNRECOGNIZED} it throws {@code $L}.\n",
                        Types.INVALID_VALUE.simpleName())
                .addModifiers(Modifier.PUBLIC)
                .returns(int.class)
                .addStatement("return $T.unlessUnrecognized(this, code)", Types.CODES)
                .build();
    }

    private static MethodSpec check(EnumType type) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("check")
                .addModifiers(Modifier.STATIC)
                .addParameter(String.class, "field")
                .addParameter(int.class, "code")
                .addParameter(Types.DATA_WRITER, "out")
                .beginControlFlow("switch (code)");
        for (EnumType.Value value : type.values()) {
            if (value.reportOnly()) {
                method.addStatement(
                        "case $L -> throw out.invalid(field, $S)",
                        Literals.hex(value.code()),
                        "cannot be set to " + value.name());
            } else if (!value.availability().isAlways()) {
                method.addStatement(
                        "case $L -> out.require(field + $S, $L)",
                        Literals.hex(value.code()),
                        " " + value.name(),
                        Literals.availability(value.availability()));
            }
        }
        return method.addCode("default -> {}\n").endControlFlow().build();
    }
}
