package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Emits the one package-private class of a command: its operations, and the layouts that they use. */
final class CodecEmitter {
    private final Command command;
    private final Types types;
    private final ClassName self;

    CodecEmitter(Command command, Types types) {
        this.command = command;
        this.types = types;
        this.self = types.own(JavaNames.codecClass(command));
    }

    /** Returns the name of the constant for an operation. */
    static String constant(Operation operation) {
        return operation.layout().role().name();
    }

    TypeSpec emit() {
        Map<Availability, String> constants = new LinkedHashMap<>();
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.FINAL)
                .addJavadoc(
                        "Encodes and decodes {@code $L}, for the controller's side and the display's.\n",
                        command.name());
        for (Layout layout : command.layouts()) {
            if (!layout.fields().isEmpty()) {
                spec.addType(LayoutEmitter.emit(
                        layoutClass(layout).simpleName(), new LayoutContext(command, layout, types, constants)));
            }
        }
        constants.forEach((availability, name) -> spec.addField(
                FieldSpec.builder(Types.AVAILABILITY, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer(Literals.availability(availability))
                        .build()));
        command.operations().forEach(operation -> spec.addField(operation(operation)));
        return spec.addField(descriptor())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .build();
    }

    private ClassName layoutClass(Layout layout) {
        return self.nestedClass(JavaNames.type(layout.role().name().toLowerCase(Locale.ROOT)) + "Layout");
    }

    private CodeBlock instance(Layout layout) {
        return layout.fields().isEmpty()
                ? CodeBlock.of("$T.EMPTY", Types.FIXED_LAYOUT)
                : CodeBlock.of("new $T()", layoutClass(layout));
    }

    private FieldSpec operation(Operation operation) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T.builder($>$>\n$T.INSTANCE, $S, $T.$L,$W$L, $L)$<$<",
                        Types.OPERATION,
                        types.descriptor(),
                        command.name(),
                        Types.OPERATION.nestedClass("Kind"),
                        operation.kind(),
                        instance(operation.layout()),
                        Literals.arguments(operation.codes().stream().map(each -> Literals.hex(each.value()))));
        if (operation.subCommand() != null) {
            code.add("\n.subCommand($L)", Literals.hex(operation.subCommand()));
        }
        if (!operation.exactEcho()) {
            code.add("\n.noEcho()");
        }
        if (!command.availability().isAlways()) {
            code.add("\n.available($L)", Literals.availability(command.availability()));
        }
        if (!operation.broadcast() && operation.kind() != Operation.Kind.GET) {
            code.add("\n.noBroadcast()");
        }
        if (operation.statusUnder() != null) {
            code.add("\n.statusUnder($L)", Literals.hex(operation.statusUnder()));
        }
        Reference follower = operation.followedBy();
        if (follower != null) {
            code.add(
                    "\n.followedBy($S, $L)",
                    follower.command(),
                    follower.when() == null ? "null" : Literals.condition(follower.when()));
        }
        Command.Report report = command.report();
        if (report != null && command.isReported(operation)) {
            code.add("\n.reportedBy($L, $L)", Literals.hex(report.code()), instance(report.layout()));
        } else {
            code.add("\n.acknowledged()");
        }
        TypeName type = ParameterizedTypeName.get(
                Types.OPERATION, types.message(command, operation.layout().role()), types.result(command, operation));
        return constant(type, constant(operation), code);
    }

    private FieldSpec descriptor() {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T.builder($>$>\n$S, $S,$L$L)$<$<",
                        Types.COMMAND,
                        command.name(),
                        command.topic(),
                        command.doc().length() < 40 ? " " : "\n",
                        Literals.prose(command.doc()));
        command.operations().forEach(operation -> code.add("\n.operation($L)", constant(operation)));
        Command.Effects effects = command.effects();
        code.add(effects.disruptive() ? "\n.disruptive()" : "")
                .add(effects.isTransient() ? "\n.asTransient()" : "")
                .add(effects.placement() ? "\n.placement()" : "")
                .add(effects.resetsAll() ? "\n.resetsAll()" : "");
        if (!effects.resets().isEmpty()) {
            code.add(
                    "\n.resets($L)",
                    Literals.strings(
                            effects.resets().stream().map(Reference::command).toList()));
        }
        return constant(Types.COMMAND, "COMMAND", code.add("\n.build()"));
    }

    private static FieldSpec constant(TypeName type, String name, CodeBlock.Builder value) {
        return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
                .initializer("$[$L$]", value.build())
                .build();
    }
}
