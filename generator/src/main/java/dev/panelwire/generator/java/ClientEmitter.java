package dev.panelwire.generator.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Emits a dialect's typed client, and the class that makes the same requests for sending later or asynchronously. */
final class ClientEmitter {
    /**
     * One overload, as both classes have it: its parameters, and the message that it makes of them.
     *
     * @param about the command's description, or nothing where the parameter's class has it
     */
    private record Overload(
            Command command,
            Operation operation,
            List<ParameterSpec> parameters,
            CodeBlock message,
            String about,
            UnaryOperator<Javadoc> tags) {
        MethodSpec.Builder declare() {
            return MethodSpec.methodBuilder(JavaNames.method(command, operation))
                    .addModifiers(Modifier.PUBLIC)
                    .addParameters(parameters);
        }

        /** Returns a link to the client's method, whose Javadoc is not repeated. */
        CodeBlock link(Types types) {
            CodeBlock erased = parameters.stream()
                    .map(ParameterSpec::type)
                    .map(type -> CodeBlock.of(
                            "$T", type instanceof ParameterizedTypeName generic ? generic.rawType() : type))
                    .collect(CodeBlock.joining(", "));
            return CodeBlock.of("{@link $T#$L($L)}", types.client(), JavaNames.method(command, operation), erased);
        }

        CodeBlock doc() {
            String codes = operation.codes().stream().map(Operation.Code::text).collect(Collectors.joining(", "));
            Javadoc doc = new Javadoc(verb() + " {@code " + command.name() + "} (" + Javadoc.escape(codes) + "). "
                            + Javadoc.escape(about))
                    .availability(command.availability())
                    .paragraph(
                            operation.kind() == Operation.Kind.DO
                                    ? "It is not safe to repeat, so it is sent only once."
                                    : "")
                    .paragraph(
                            operation.kind() != Operation.Kind.GET
                                            && command.effects().disruptive()
                                    ? "It can cut the link or lose data, so it is sent only once."
                                    : "");
            return tags.apply(doc).build();
        }

        private String verb() {
            return switch (operation.kind()) {
                case GET -> "Reads";
                case SET -> "Sets";
                case DO -> "Carries out";
            };
        }
    }

    private ClientEmitter() {}

    static TypeSpec client(Dialect dialect, Types types) {
        ClassName builder = types.client().nestedClass("Builder");
        TypeSpec.Builder spec = TypeSpec.classBuilder(types.client())
                .addJavadoc(new Javadoc("A display that speaks " + Javadoc.escape(dialect.title()) + ".")
                        .paragraph(dialect.doc())
                        .tag(
                                "<p>Each method blocks, and fails as {@link #send} does. For futures, give a request from {@link "
                                        + types.requests().simpleName()
                                        + "} to {@link #sendAsync}. A client is thread-safe.")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(Types.CLIENT)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(builder, "builder")
                        .addStatement("super(builder)")
                        .build())
                .addMethod(MethodSpec.methodBuilder("on")
                        .addJavadoc("Starts to describe a display on a link.\n")
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .returns(builder)
                        .addParameter(Types.LINK, "link")
                        .addStatement("return new $T(link)", builder)
                        .build());
        for (Overload overload : overloads(dialect, types)) {
            boolean reported = overload.command().isReported(overload.operation());
            spec.addMethod(overload.declare()
                    .addJavadoc(overload.doc())
                    .returns(reported ? types.result(overload.command(), overload.operation()) : TypeName.VOID)
                    .addStatement(
                            "$Lsend($T.$L($L))",
                            reported ? "return " : "",
                            types.requests(),
                            JavaNames.method(overload.command(), overload.operation()),
                            Literals.arguments(
                                    overload.parameters().stream().map(parameter -> CodeBlock.of("$N", parameter))))
                    .build());
        }
        return spec.addType(builder(dialect, builder, types)).build();
    }

    static TypeSpec requests(Dialect dialect, Types types) {
        TypeSpec.Builder spec = TypeSpec.classBuilder(types.requests())
                .addJavadoc("The requests behind the methods of {@link $T}, for {@code sendAsync}.\n", types.client())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        for (Overload overload : overloads(dialect, types)) {
            spec.addMethod(overload.declare()
                    .addJavadoc("The request of $L.\n", overload.link(types))
                    .addModifiers(Modifier.STATIC)
                    .returns(ParameterizedTypeName.get(
                            Types.REQUEST, types.result(overload.command(), overload.operation())))
                    .addStatement(
                            "return $T.$L.request($L)",
                            types.own(JavaNames.codecClass(overload.command())),
                            CodecEmitter.constant(overload.operation()),
                            overload.message())
                    .build());
        }
        return spec.build();
    }

    private static List<Overload> overloads(Dialect dialect, Types types) {
        List<Overload> overloads = new ArrayList<>();
        for (Command command : dialect.commands()) {
            for (Operation operation : command.operations()) {
                Message message = Message.of(command, operation.layout().role()).orElse(null);
                if (message == null) {
                    overloads.add(new Overload(
                            command,
                            operation,
                            List.of(),
                            CodeBlock.of("$T.NOTHING", Types.NOTHING),
                            command.doc(),
                            doc -> doc));
                    continue;
                }
                ClassName type = types.own(message.className());
                for (Signature signature : Signature.of(message)) {
                    CodeBlock made = CodeBlock.of("$T.of($L)", type, signature.arguments());
                    overloads.add(new Overload(
                            command, operation, signature.parameters(types), made, command.doc(), signature::document));
                }
                overloads.add(new Overload(
                        command,
                        operation,
                        List.of(ParameterSpec.builder(type, "message").build()),
                        CodeBlock.of("message"),
                        "",
                        doc -> doc));
            }
        }
        return overloads;
    }

    private static TypeSpec builder(Dialect dialect, ClassName builder, Types types) {
        TypeSpec.Builder spec = TypeSpec.classBuilder(builder)
                .addJavadoc("Says which display on the link is meant, and what is known about it.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(Types.CLIENT_BUILDER, builder, types.client()))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Types.LINK, "link")
                        .addStatement("super(link, $T.INSTANCE)", types.descriptor())
                        .build());
        if (!dialect.platforms().isEmpty()) {
            spec.addMethod(MethodSpec.methodBuilder("platform")
                    .addJavadoc(
                            "Adds platforms that the display has. With none, every command is allowed, in its base encoding.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .returns(builder)
                    .addParameter(ArrayTypeName.of(types.own("Platform")), "platforms")
                    .varargs()
                    .addStatement(
                            "return platforms($T.stream(platforms).map(each -> each.specName).collect($T.toUnmodifiableList()))",
                            Arrays.class,
                            Collectors.class)
                    .build());
        }
        return spec.addMethod(ObjectMethodEmitter.override("build", types.client())
                        .addStatement("return new $T(this)", types.client())
                        .build())
                .build();
    }
}
