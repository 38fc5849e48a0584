package dev.panelwire.generator.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import java.net.Inet4Address;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** The classes that generated code names: the SDK's, and those of one dialect. */
final class Types {
    static final ClassName LINK = sdk("", "Link");
    static final ClassName CLIENT = sdk("", "Client");
    static final ClassName CLIENT_BUILDER = sdk("", "ClientBuilder");
    static final ClassName CODES = sdk(".codec", "Codes");
    static final ClassName DATA_READER = sdk(".codec", "DataReader");
    static final ClassName DATA_WRITER = sdk(".codec", "DataWriter");
    static final ClassName NUMBER_OR_CODE = sdk(".codec", "NumberOrCode");
    static final ClassName ORIGIN = sdk(".codec", "Origin");
    static final ClassName CHOICE = sdk(".descriptor", "Choice");
    static final ClassName COMMAND = sdk(".descriptor", "Command");
    static final ClassName CONDITION = sdk(".descriptor", "Condition");
    static final ClassName DIALECT = sdk(".descriptor", "Dialect");
    static final ClassName DIALECT_BUILDER = sdk(".descriptor", "DialectBuilder");
    static final ClassName FIELD = sdk(".descriptor", "Field");
    static final ClassName FIELD_PATH = sdk(".descriptor", "FieldPath");
    static final ClassName FIXED_LAYOUT = sdk(".descriptor", "FixedLayout");
    static final ClassName NOTHING = FIXED_LAYOUT.nestedClass("Nothing");
    static final ClassName LAYOUT = sdk(".descriptor", "Layout");
    static final ClassName OPERATION = sdk(".descriptor", "Operation");
    static final ClassName PARTS = sdk(".descriptor", "Parts");
    static final ClassName REQUEST = sdk(".descriptor", "Request");
    static final ClassName INVALID_VALUE = sdk(".error", "InvalidValueException");
    static final ClassName FRAMINGS = sdk(".framing", "Framings");
    static final ClassName AVAILABILITY = sdk(".value", "Availability");
    static final ClassName MAC_ADDRESS = sdk(".value", "MacAddress");

    private static final AnnotationSpec NULLABLE = AnnotationSpec.builder(
                    ClassName.get("org.jspecify.annotations", "Nullable"))
            .build();

    private final String dialect;
    private final String packageName;

    Types(Dialect dialect, String basePackage) {
        this.dialect = dialect.name();
        this.packageName = basePackage + "." + JavaNames.packageSegment(dialect.name());
    }

    String packageName() {
        return packageName;
    }

    ClassName own(String simpleName) {
        return ClassName.get(packageName, simpleName);
    }

    ClassName client() {
        return own(JavaNames.type(dialect));
    }

    ClassName requests() {
        return own(JavaNames.requestsClass(dialect));
    }

    ClassName descriptor() {
        return own(JavaNames.descriptorClass(dialect));
    }

    ClassName of(EnumType type) {
        return own(JavaNames.type(type.name()));
    }

    /** Returns the enum of a field's named values. */
    ClassName choices(Field field) {
        return of(field.kind().choices().orElseThrow());
    }

    /** Returns the class of a layout's message. */
    ClassName message(Command command, Layout.Role role) {
        return Message.of(command, role)
                .map(message -> own(message.className()))
                .orElse(NOTHING);
    }

    /** Returns what sending an operation gives. */
    TypeName result(Command command, Operation operation) {
        return command.isReported(operation)
                ? message(command, Layout.Role.REPORT)
                : nullable(ClassName.get(Void.class));
    }

    /** Returns the type in which a user gives a property's value. */
    TypeName value(Property property) {
        return switch (property.type()) {
            case NUMBER, NUMBER_OR_NAME -> TypeName.INT;
            case ENUM -> choices(property.field());
            case LIST -> generic(List.class, choices(property.field()));
            case FLAGS -> generic(Set.class, choices(property.field()));
            case TEXT -> ClassName.get(String.class);
            case IPV4 -> ClassName.get(Inet4Address.class);
            case MAC -> MAC_ADDRESS;
            case DATE -> ClassName.get(LocalDate.class);
        };
    }

    /** Returns the type in which a message keeps a value. Enums are kept as codes, so that unlisted ones survive. */
    TypeName part(Property property) {
        return switch (property.type()) {
            case NUMBER, ENUM, FLAGS -> TypeName.INT;
            case NUMBER_OR_NAME -> NUMBER_OR_CODE;
            case LIST -> generic(List.class, TypeName.INT.box());
            case TEXT, IPV4, MAC, DATE -> value(property);
        };
    }

    /** Returns the type of a property's Java field. */
    TypeName slot(Property property) {
        return property.isNullable() ? nullable(part(property).box()) : part(property);
    }

    static TypeName nullable(TypeName type) {
        if (type instanceof ParameterizedTypeName generic) {
            return ParameterizedTypeName.get(
                    generic.rawType().annotated(List.of(NULLABLE)),
                    generic.typeArguments().toArray(TypeName[]::new));
        }
        return type.annotated(NULLABLE);
    }

    static TypeName generic(Class<?> raw, TypeName argument) {
        return ParameterizedTypeName.get(ClassName.get(raw), argument);
    }

    private static ClassName sdk(String subpackage, String name) {
        return ClassName.get("dev.panelwire" + subpackage, name);
    }
}
