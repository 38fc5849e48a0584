package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Emits the body of a layout's {@code read}: a local variable for each field that is in the frame, then the message. */
final class ReadEmitter {
    private final LayoutContext context;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private boolean wireIsDeclared;

    private ReadEmitter(LayoutContext context) {
        this.context = context;
    }

    static CodeBlock emit(LayoutContext context) {
        ReadEmitter emitter = new ReadEmitter(context);
        Message message = context.message().orElse(null);
        List<Field> fields = context.layout.fields();
        context.layout.readAs().forEach((data, meant) -> emitter.code.addStatement("in.readAs($S, $S)", data, meant));

        if (message != null && !context.isExact && fields.size() == 1 && emitter.isOneExpression(fields.get(0))) {
            CodeBlock value = new ValueReadEmitter(context, fields.get(0)).expression();
            return emitter.finish(message, name -> value);
        }
        fields.forEach(emitter::field);
        if (context.isExact) {
            emitter.code.addStatement("in.expectEnd()");
        }
        return message == null
                ? emitter.code.addStatement("return $T.NOTHING", Types.NOTHING).build()
                : emitter.finish(message, name -> CodeBlock.of("$L", LayoutContext.local(name)));
    }

    private CodeBlock finish(Message message, Function<String, CodeBlock> value) {
        Function<Property, CodeBlock> part = property -> context.layout
                .field(property.field().name())
                .map(field -> value.apply(field.name()))
                .orElse(CodeBlock.of("null"));
        return code.addStatement("return $L", MessageEmitter.construct(message, context.types, part, "in.origin()"))
                .build();
    }

    private boolean isOneExpression(Field field) {
        return presence(field).isEmpty() && isPlain(field);
    }

    private boolean isPlain(Field field) {
        return field.hasValue()
                && !(field.kind() instanceof FieldKind.InCode)
                && !new ValueReadEmitter(context, field).needsWire();
    }

    private List<CodeBlock> presence(Field field) {
        List<CodeBlock> presence = new ArrayList<>(context.presence(field, "in", LayoutContext::local));
        if (field.hasValue() && (field.optional() || (field.mayBeAbsent() && !context.layout.isRequest()))) {
            presence.add(CodeBlock.of("in.hasMore()"));
        }
        return presence;
    }

    private void field(Field field) {
        List<CodeBlock> presence = presence(field);
        ValueReadEmitter value = new ValueReadEmitter(context, field);
        CodeBlock target = CodeBlock.of("");
        if (field.hasValue()) {
            String local = LayoutContext.local(field.name());
            CodeBlock declaration = CodeBlock.of("$T $L", localType(context.property(field.name())), local);
            if (!presence.isEmpty() && isPlain(field)) {
                code.addStatement("$L = $L$W? $L : null", declaration, LayoutContext.all(presence), value.expression());
                return;
            }
            if (!presence.isEmpty()) {
                code.addStatement("$L = null", declaration);
            }
            target = CodeBlock.of("$L = ", presence.isEmpty() ? declaration : local);
        }
        if (!presence.isEmpty()) {
            code.beginControlFlow("if ($L)", LayoutContext.all(presence));
        }
        if (value.needsWire()) {
            code.addStatement(wireIsDeclared ? "wire = $L" : "int wire = $L", value.wire());
            wireIsDeclared |= presence.isEmpty();
        }
        // A switch indents its own lines, which a statement would indent again.
        code.add(field.kind() instanceof FieldKind.InCode ? "$L$L;\n" : "$[$L$L;\n$]", target, value.expression());
        if (!presence.isEmpty()) {
            code.endControlFlow();
        }
    }

    private TypeName localType(Property property) {
        TypeName part = context.types.part(property);
        return property.isNullable() ? part.box() : part;
    }
}
