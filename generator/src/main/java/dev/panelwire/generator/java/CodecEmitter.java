package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Conduct;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Emits the one package-private class of a command: its operations, and the layouts that they use. The class is itself
 * the layout of the main message. A set of the same message extends it, with only the methods that differ.
 */
final class CodecEmitter {
    private final Command command;
    private final Types types;
    private final ClassName self;
    private final Map<Availability, String> constants = new LinkedHashMap<>();
    private final Map<Layout.Role, ClassName> layoutClasses = new EnumMap<>(Layout.Role.class);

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
        TypeSpec.Builder spec = TypeSpec.classBuilder(self).addJavadoc("The codec of {@code $L}.\n", command.name());
        addLayouts(spec);
        constants.forEach((availability, name) -> spec.addField(
                FieldSpec.builder(Types.AVAILABILITY, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer(Literals.availability(availability))
                        .build()));
        command.operations().forEach(operation -> spec.addField(operation(operation)));
        return spec.addField(descriptor()).build();
    }

    private void addLayouts(TypeSpec.Builder spec) {
        List<LayoutContext> layouts = Stream.of(Layout.Role.REPORT, Layout.Role.SET, Layout.Role.GET)
                .flatMap(role -> command.layout(role).stream())
                .filter(layout -> !layout.fields().isEmpty())
                .map(layout -> new LayoutContext(command, layout, types, constants))
                .toList();
        Message mainMessage = null;
        List<MethodSpec> mainMethods = List.of();
        boolean extended = false;
        for (LayoutContext layout : layouts) {
            Layout.Role role = layout.layout.role();
            List<MethodSpec> methods = new ArrayList<>(LayoutEmitter.methods(layout));
            layoutClasses.put(role, self);
            if (mainMessage == null && layout.message().isPresent()) {
                mainMessage = layout.message().get();
                mainMethods = methods;
                spec.superclass(LayoutEmitter.superclass(layout)).addMethods(methods);
            } else if (mainMessage == null || !mainMessage.serves(role)) {
                spec.addType(nested(role, LayoutEmitter.superclass(layout), methods));
            } else {
                methods.removeAll(mainMethods);
                extended = !methods.isEmpty();
                if (extended) {
                    spec.addType(nested(role, self, methods));
                }
            }
        }
        if (!extended) {
            spec.addModifiers(Modifier.FINAL);
        }
    }

    private TypeSpec nested(Layout.Role role, TypeName superclass, List<MethodSpec> methods) {
        ClassName name = self.nestedClass(JavaNames.type(role.name().toLowerCase(Locale.ROOT)) + "Layout");
        layoutClasses.put(role, name);
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(superclass)
                .addMethods(methods)
                .build();
    }

    private CodeBlock instance(Layout layout) {
        ClassName own = layoutClasses.get(layout.role());
        return own == null ? CodeBlock.of("$T.EMPTY", Types.FIXED_LAYOUT) : CodeBlock.of("new $T()", own);
    }

    private FieldSpec operation(Operation operation) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T\n.builder($T.INSTANCE, $S, $T.$L, $L, $L)",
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
        if (operation.spelling() != null) {
            MessagesEmitter.addCalls(operation.spelling(), code);
        }
        if (operation.after() != null) {
            code.add("\n.after($S)", operation.after().command());
        }
        code.add(operation.answered() ? "" : "\n.unanswered()");
        if (!operation.exactEcho()) {
            code.add("\n.inexactEcho()");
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
        boolean brief = command.name().length() + command.doc().length() < 45;
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T.builder($S, $S,$L$L)",
                        Types.COMMAND,
                        command.name(),
                        command.topic(),
                        brief ? " " : "\n",
                        Literals.prose(command.doc()));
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
        addConduct(command.conduct(), code);
        String operations =
                command.operations().stream().map(CodecEmitter::constant).collect(Collectors.joining(", "));
        return constant(Types.COMMAND, "COMMAND", code.add("\n.build($L)", operations));
    }

    private static void addConduct(Conduct conduct, CodeBlock.Builder code) {
        for (Conduct.Busy busy : conduct.busy()) {
            code.add("\n.busy($L, $L", busy.millis(), busy.when() == null ? "null" : Literals.condition(busy.when()));
            busy.blocks().forEach(blocked -> code.add(",$W$S", blocked.command()));
            code.add(")");
        }
        conduct.needs().forEach(state -> code.add("\n.needs($L)", Literals.state(state)));
        if (!conduct.disturbs().isEmpty()) {
            code.add(
                    "\n.disturbs($L)",
                    Literals.strings(
                            conduct.disturbs().stream().map(Reference::command).toList()));
        }
        conduct.leaves().forEach(state -> code.add("\n.leaves($L)", Literals.state(state)));
        if (conduct.inStandby() != null) {
            code.add(conduct.inStandby().isEmpty() ? "\n.meaninglessInStandby()" : "");
            conduct.inStandby()
                    .forEach((field, value) -> code.add("\n.inStandby($S, $L)", field, Literals.named(value)));
        }
    }

    private static FieldSpec constant(TypeName type, String name, CodeBlock.Builder value) {
        return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
                .initializer("$[$L$]", value.build())
                .build();
    }
}
