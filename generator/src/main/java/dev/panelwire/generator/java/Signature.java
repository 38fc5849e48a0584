package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.api.ValueType;
import java.util.List;

/** One way to give a message's required fields: with numbers or, where fields have named values, with names. */
record Signature(List<Property> properties, boolean byName) {
    static List<Signature> of(Message message) {
        Signature plain = new Signature(message.required(), false);
        boolean named = message.required().stream().anyMatch(property -> property.type() == ValueType.NUMBER_OR_NAME);
        return named ? List.of(plain, new Signature(message.required(), true)) : List.of(plain);
    }

    boolean takesName(Property property) {
        return byName && property.type() == ValueType.NUMBER_OR_NAME;
    }

    List<ParameterSpec> parameters(Types types) {
        return properties.stream()
                .map(property -> ParameterSpec.builder(
                                takesName(property) ? types.choices(property.field()) : types.value(property),
                                property.name())
                        .build())
                .toList();
    }

    CodeBlock arguments() {
        return Literals.arguments(properties.stream().map(property -> CodeBlock.of("$L", property.name())));
    }

    Javadoc document(Javadoc doc) {
        for (Property property : properties) {
            String text =
                    Javadoc.escape(takesName(property) ? property.field().doc() : Javadoc.describe(property.field()));
            if (!text.isBlank()) {
                doc.tag("@param " + property.name() + " " + text);
            }
        }
        return doc;
    }
}
