package dev.panelwire.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.api.ValueType;
import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Rule;
import dev.panelwire.generator.model.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Emits a message class. It is not a record, whose constructor and patterns would break when a field is added. */
final class MessageEmitter {
    private final Command command;
    private final Message message;
    private final Types types;
    private final ClassName self;

    MessageEmitter(Command command, Message message, Types types) {
        this.command = command;
        this.message = message;
        this.types = types;
        this.self = types.own(message.className());
    }

    /**
     * Returns the Java field in which a message remembers the report that it came from. It has one if it is both
     * reported and set, and the set could refuse what was reported.
     */
    static Optional<String> origin(Message message) {
        if (!message.serves(Layout.Role.REPORT) || !message.serves(Layout.Role.SET) || takesAnyReport(message)) {
            return Optional.empty();
        }
        boolean taken = message.properties().stream()
                .anyMatch(property -> property.name().equals("origin"));
        return Optional.of(taken ? "origin_" : "origin");
    }

    private static boolean takesAnyReport(Message message) {
        return message.layouts().stream().allMatch(layout -> layout.rules().isEmpty())
                && message.properties().stream()
                        .allMatch(property -> !property.isNullable()
                                && takesAnyWireValue(property.field())
                                && message.layouts().stream()
                                        .flatMap(layout ->
                                                layout.field(property.field().name()).stream())
                                        .allMatch(field -> field.kind()
                                                        .equals(property.field().kind())
                                                && field.sharing() != Storage.Sharing.PACKED));
    }

    private static boolean takesAnyWireValue(Field field) {
        if (field.kind() instanceof FieldKind.Numeric numeric) {
            return numeric.named() == null
                    && numeric.scales().stream().allMatch(scale -> scale.equals(scale.widenedTo(numeric.stored())));
        }
        return field.kind() instanceof FieldKind.Enumerated choice && !EnumEmitter.isRestricted(choice.type());
    }

    /** Returns a call of a message's constructor. The origin is left out if the message has none. */
    static CodeBlock construct(Message message, Types types, Function<Property, CodeBlock> part, String origin) {
        Stream<CodeBlock> last = origin(message).stream().map(name -> CodeBlock.of("$L", origin));
        return CodeBlock.of(
                "new $T($L)",
                types.own(message.className()),
                Literals.arguments(Stream.concat(message.properties().stream().map(part), last)));
    }

    TypeSpec emit() {
        TypeSpec.Builder spec = TypeSpec.classBuilder(self)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc(doc());
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        for (Property property : message.properties()) {
            spec.addField(types.slot(property), property.name(), Modifier.FINAL);
            constructor
                    .addParameter(types.slot(property), property.name())
                    .addStatement("this.$1L = $1L", property.name());
        }
        origin(message).ifPresent(origin -> {
            spec.addField(Types.nullable(Types.ORIGIN), origin, Modifier.FINAL);
            constructor.addParameter(Types.nullable(Types.ORIGIN), origin).addStatement("this.$1L = $1L", origin);
        });
        spec.addMethod(constructor.build());
        Signature.of(message).forEach(signature -> spec.addMethod(factory(signature)));
        if (message.properties().stream().anyMatch(property -> property.field().keep() != null)
                && message.required().stream()
                        .allMatch(property -> property.field().keep() != null)) {
            spec.addMethod(MethodSpec.methodBuilder("keepingAll")
                    .addJavadoc(
                            "Returns a message that changes nothing, as a start for one that changes some fields.\n")
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(self)
                    .addStatement("return $L", fresh(MessageEmitter::unset))
                    .build());
        }
        message.properties().forEach(property -> spec.addMethods(new AccessorEmitter(property, types).emit()));
        message.properties().forEach(property -> spec.addMethods(copiers(property)));
        return spec.addMethods(ObjectMethodEmitter.emit(message, types)).build();
    }

    private CodeBlock doc() {
        String what = message.serves(Layout.Role.GET) ? "arguments for reading" : "values of";
        String which = message.serves(Layout.Role.SET) && message.layouts().size() == 1 ? "values for sending" : what;
        Javadoc doc = new Javadoc(
                "The immutable " + which + " {@code " + command.name() + "}. " + Javadoc.escape(command.doc()));
        message.layouts().stream()
                .flatMap(layout -> layout.rules().stream())
                .forEach(rule -> doc.paragraph(
                        (rule.kind() == Rule.Kind.ORDER ? "A set requires " : "In a set, ") + rule + "."));
        return doc.build();
    }

    private MethodSpec factory(Signature signature) {
        String summary = message.required().size() < message.properties().size()
                ? "Returns a message with the required fields. Ranges are checked when it is sent."
                : "Returns a message. Ranges are checked when it is sent.";
        boolean obvious = message.required().size() == message.properties().size()
                && message.properties().stream()
                        .allMatch(property -> Javadoc.describe(property.field()).isEmpty());
        return MethodSpec.methodBuilder("of")
                .addJavadoc(
                        signature.document(new Javadoc(obvious ? "" : summary)).build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(self)
                .addParameters(signature.parameters(types))
                .addStatement(
                        "return $L",
                        fresh(property -> property.isRequired()
                                ? toPart(property, signature.takesName(property))
                                : unset(property)))
                .build();
    }

    private List<MethodSpec> copiers(Property property) {
        String with = property.method("with");
        String field = "{@code " + property.field().name() + "}";
        List<MethodSpec> methods = new ArrayList<>();
        String about = Javadoc.escape(Javadoc.describe(property.field()));
        methods.add(copier(
                        with,
                        property,
                        toPart(property, false),
                        about.isBlank() ? "" : "with another " + field + ". " + about)
                .addParameter(types.value(property), property.name())
                .build());
        if (property.type() == ValueType.NUMBER_OR_NAME) {
            methods.add(copier(with, property, toPart(property, true), "with a named value for " + field + ".")
                    .addParameter(types.choices(property.field()), property.name())
                    .build());
        } else if (!property.type().suffix().isEmpty()) {
            CodeBlock part = property.type() == ValueType.LIST
                    ? CodeBlock.of("$T.copyOf($L)", List.class, property.name())
                    : CodeBlock.of("$L", property.name());
            methods.add(copier(
                            with + property.type().suffix(),
                            property,
                            part,
                            "with " + field + " given by code, listed or not.")
                    .addParameter(types.part(property), property.name())
                    .build());
        }
        if (property.mayBeAbsent()) {
            methods.add(
                    copier(property.method("without"), property, CodeBlock.of("null"), "that leaves " + field + " out.")
                            .build());
        }
        if (property.field().keep() != null) {
            Availability where = property.field().keep().availability();
            String purpose = "that tells the display to keep its " + field + ". " + Javadoc.sentence(where);
            methods.add(copier(property.method("keeping"), property, CodeBlock.of("null"), purpose)
                    .build());
        }
        return methods;
    }

    /** With no purpose to state beyond its name, the method has no Javadoc. */
    private MethodSpec.Builder copier(String name, Property changed, CodeBlock part, String purpose) {
        Function<Property, CodeBlock> parts =
                property -> property.equals(changed) ? part : CodeBlock.of("$L", property.name());
        return MethodSpec.methodBuilder(name)
                .addJavadoc(new Javadoc(purpose.isEmpty() ? "" : "Returns a copy " + purpose).build())
                .addModifiers(Modifier.PUBLIC)
                .returns(self)
                .addStatement(
                        "return $L",
                        construct(message, types, parts, origin(message).orElse("")));
    }

    private CodeBlock fresh(Function<Property, CodeBlock> part) {
        return construct(message, types, part, "null");
    }

    private static CodeBlock unset(Property property) {
        Object fallback = property.field().fallback();
        return fallback == null || property.mayBeAbsent()
                ? CodeBlock.of("null")
                : Literals.part(property.field(), fallback);
    }

    /** Converts the parameter that has the property's name. */
    private CodeBlock toPart(Property property, boolean byName) {
        String value = property.name();
        return switch (property.type()) {
            case NUMBER -> CodeBlock.of("$L", value);
            case NUMBER_OR_NAME ->
                CodeBlock.of(byName ? "$T.code($L.code())" : "$T.number($L)", Types.NUMBER_OR_CODE, value);
            case ENUM -> CodeBlock.of("$L.code()", value);
            case LIST ->
                CodeBlock.of(
                        "$L.stream().map($T::code).collect($T.toUnmodifiableList())",
                        value,
                        types.choices(property.field()),
                        Collectors.class);
            case FLAGS -> CodeBlock.of("$T.toBits($L, $T::code)", Types.CODES, value, types.choices(property.field()));
            case TEXT, IPV4, MAC, DATE ->
                CodeBlock.of(
                        "$T.requireNonNull($L, $S)",
                        Objects.class,
                        value,
                        property.field().name());
        };
    }
}
