package dev.panelwire.generator.docs;

import com.palantir.javapoet.CodeBlock;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.api.ValueType;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The statement that sends a sample through the generated client. */
final class JavaCall {
    private JavaCall() {}

    static String of(Command command, Operation operation, Sample sample) {
        String arguments = Message.of(command, sample.layout().role())
                .map(message -> arguments(message, sample))
                .orElse("");
        String result = Message.of(command, Layout.Role.REPORT)
                .filter(report -> command.isReported(operation))
                .map(report -> report.className() + " report = ")
                .orElse("");
        return result + "display." + JavaNames.method(command, operation) + "(" + arguments + ");";
    }

    private static String arguments(Message message, Sample sample) {
        // The required fields are given all by number or all by name. In a mixture, the names follow as copies.
        boolean anyNumber = message.required().stream()
                .anyMatch(property -> property.type() == ValueType.NUMBER_OR_NAME
                        && sample.value(property.field()) instanceof Integer);
        List<String> required = new ArrayList<>();
        StringBuilder copies = new StringBuilder();
        for (Property property : message.properties()) {
            Field field = property.field();
            Object value = sample.values().get(field.name());
            if (value == null) {
                continue;
            }
            boolean asCopy = !property.isRequired();
            if (!asCopy && anyNumber && field.kind() instanceof FieldKind.Numeric number && value instanceof String) {
                required.add(String.valueOf(number.base().min()));
                asCopy = true;
            }
            if (asCopy) {
                copies.append(".")
                        .append(property.method("with"))
                        .append("(")
                        .append(literal(property, value))
                        .append(")");
            } else {
                required.add(literal(property, value));
            }
        }
        String list = String.join(", ", required);
        return copies.isEmpty() ? list : message.className() + ".of(" + list + ")" + copies;
    }

    private static String literal(Property property, Object value) {
        return switch (property.type()) {
            case NUMBER, NUMBER_OR_NAME, ENUM ->
                value instanceof Integer ? value.toString() : constant(property, value);
            case LIST -> "List.of(" + constants(property, value) + ")";
            case FLAGS -> "Set.of(" + constants(property, value) + ")";
            case TEXT -> string(value);
            case IPV4 -> "(Inet4Address) InetAddress.getByName(" + string(value) + ")";
            case MAC -> "MacAddress.parse(" + string(value) + ")";
            case DATE -> "LocalDate.parse(" + string(value) + ")";
        };
    }

    private static String constants(Property property, Object names) {
        return ((List<?>) names).stream().map(name -> constant(property, name)).collect(Collectors.joining(", "));
    }

    private static String constant(Property property, Object name) {
        String type = property.field().kind().choices().orElseThrow().name();
        return JavaNames.type(type) + "." + JavaNames.constant(type, name.toString());
    }

    // JavaPoet goes on to a new line after each line break in the text, which could end the block of code.
    private static String string(Object text) {
        return CodeBlock.of("$S", text).toString().replaceAll("\"\n *\\+ \"", "");
    }
}
