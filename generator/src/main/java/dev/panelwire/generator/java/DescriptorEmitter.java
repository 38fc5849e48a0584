package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Reference;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Emits a dialect's descriptor: the facts of {@code dialect.yaml}, and the way to each command. */
final class DescriptorEmitter {
    private DescriptorEmitter() {}

    static TypeSpec emit(Dialect dialect, Types types) {
        MethodSpec.Builder load = MethodSpec.methodBuilder("load")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(Types.COMMAND)
                .addParameter(String.class, "command")
                .addCode(load(dialect, types));
        return TypeSpec.classBuilder(types.descriptor())
                .addJavadoc(new Javadoc("The descriptor of " + Javadoc.escape(dialect.title())
                                + ", for tools that work with any dialect.")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(Types.DIALECT)
                .addField(FieldSpec.builder(
                                types.descriptor(), "INSTANCE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc("The descriptor.\n")
                        .initializer("new $T()", types.descriptor())
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("For {@code ServiceLoader}. Use {@link #INSTANCE}.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .addStatement("super($S)", dialect.name())
                        .build())
                .addMethod(describe(dialect))
                .addMethod(load.build())
                .addMethods(FramingEmitter.methods(dialect))
                .build();
    }

    private static CodeBlock load(Dialect dialect, Types types) {
        String unknown = "throw new IllegalArgumentException(command);\n";
        if (dialect.commands().isEmpty()) {
            return CodeBlock.of(unknown);
        }
        CodeBlock.Builder code = CodeBlock.builder().add("return switch (command) {\n$>");
        dialect.commands()
                .forEach(command ->
                        code.add("case $S -> $T.COMMAND;\n", command.name(), types.own(JavaNames.codecClass(command))));
        return code.add("default -> " + unknown + "$<};\n").build();
    }

    // One statement a fact: a single chain of a thousand calls would overflow the compiler's stack.
    private static MethodSpec describe(Dialect dialect) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("describe")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(Types.DIALECT_BUILDER)
                .addStatement(
                        "$1T facts = new $1T($2L)",
                        Types.DIALECT_BUILDER,
                        Literals.lines(Stream.of(
                                CodeBlock.of("$S", dialect.title()),
                                Literals.prose(dialect.doc()),
                                FramingEmitter.expression(dialect))));
        addLink(dialect, method);
        method.addStatement("facts.marksPackedFields()");
        if (dialect.messages() != null) {
            MessagesEmitter.addFacts(dialect, dialect.messages(), method);
        }
        if (dialect.format() != null && dialect.format().getData() != null) {
            dialect.format()
                    .getData()
                    .forEach(value -> method.addStatement("facts.endGetsWith($L)", Literals.hex(value)));
        }
        LoginEmitter.addFacts(dialect.login(), method);
        dialect.greetingErrors()
                .forEach((greeting, message) ->
                        method.addStatement("facts.greetingError($S,$W$L)", greeting, Literals.prose(message)));
        dialect.statuses().forEach(status -> method.addStatement("facts.status($L)", Literals.choice(status)));
        dialect.refusals().forEach((cause, status) -> method.addStatement("facts.refusal($S, $S)", cause, status));
        if (dialect.protocols() != null) {
            method.addStatement(
                    "facts.protocols($S, $S)",
                    dialect.protocols().oldest(),
                    dialect.protocols().newest());
        }
        dialect.platforms()
                .forEach(platform -> method.addStatement(
                        "facts.platform($L)",
                        Literals.lines(Stream.of(
                                        CodeBlock.of("$S", platform.name()),
                                        Literals.prose(platform.doc()),
                                        Literals.strings(platform.models()))
                                .filter(argument -> !argument.isEmpty()))));
        if (dialect.groupOff() != null) {
            method.addStatement("facts.groupOff($L)", Literals.availability(dialect.groupOff()));
        }
        if (dialect.standbyRefusesOff() != null) {
            method.addStatement("facts.standbyRefusesOff($L)", Literals.availability(dialect.standbyRefusesOff()));
        }
        method.addStatement(
                "facts.fences($L)",
                Literals.strings(
                        dialect.fences().stream().map(Reference::command).toList()));
        addPortable(dialect, method);
        dialect.ancestors()
                .forEach(ancestor -> method.addStatement(
                        "facts.ancestor($L)",
                        Literals.strings(Stream.concat(Stream.of(ancestor.name()), ancestor.commands().stream())
                                .toList())));
        dialect.signs().forEach(sign -> method.addStatement(sign(dialect, sign)));
        return method.addStatement(
                        "return facts.commands($L)",
                        Literals.strings(
                                dialect.commands().stream().map(Command::name).toList()))
                .build();
    }

    private static void addPortable(Dialect dialect, MethodSpec.Builder method) {
        dialect.portable().forEach((feature, portable) -> {
            portable.fields()
                    .forEach(path ->
                            method.addStatement("facts.portable($S,$W$L)", feature, Literals.path(path, path.field())));
            portable.words()
                    .forEach(word -> method.addStatement(
                            "facts.portableWord($S, $S,$W$L)", feature, word.name(), Literals.strings(word.values())));
        });
        dialect.health()
                .forEach((word, states) -> states.forEach(
                        state -> method.addStatement("facts.health($S,$W$L)", word, Literals.state(state))));
    }

    private static void addLink(Dialect dialect, MethodSpec.Builder method) {
        Dialect.LinkDefaults link = dialect.link();
        method.addStatement("facts.link($L, $L)", link.port(), link.timeoutMillis())
                .addStatement(
                        "facts.serial($L, $L)",
                        link.nullModem(),
                        Literals.arguments(link.baudRates().stream().map(Literals::named)))
                .addStatement("facts.statusCode($L)", Literals.hex(dialect.statusCode()));
        if (dialect.messages() != null || link.idleMillis() > 0) {
            method.addStatement("facts.waits($L, $L)", link.workingMillis(), link.idleMillis());
        }
        if (link.gapMillis() > 0) {
            method.addStatement("facts.gap($L)", link.gapMillis());
        }
    }

    private static CodeBlock sign(Dialect dialect, Dialect.Sign sign) {
        Layout report = dialect.command(sign.get().command())
                .flatMap(command -> command.layout(Layout.Role.REPORT))
                .orElseThrow();
        CodeBlock path = Literals.path(sign.get(), report.values().get(0).name());
        if (sign.weight() > 0) {
            return CodeBlock.of(
                    "facts.weightedSign($L,$W$S,$W$S, $L)", path, sign.pattern(), sign.data(), sign.weight());
        }
        return CodeBlock.of("facts.sign($L,$W$S,$W$S, $L)", path, sign.pattern(), sign.data(), sign.optional());
    }
}
