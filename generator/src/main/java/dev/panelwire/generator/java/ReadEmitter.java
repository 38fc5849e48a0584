package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.panelwire.generator.api.Member;
import dev.panelwire.generator.api.Message;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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
        context.layout.fields().forEach(emitter::field);
        Message message = context.message().orElse(null);
        if (message == null) {
            return emitter.code.addStatement("return $T.NOTHING", Types.NOTHING).build();
        }
        Stream<CodeBlock> parts = message.members().stream()
                .map(member -> member.field().name())
                .map(name -> CodeBlock.of(
                        "$L", context.layout.field(name).isPresent() ? LayoutContext.local(name) : "null"));
        return emitter.code
                .addStatement("return new $T($L)", context.types.own(message.className()), Literals.arguments(parts))
                .build();
    }

    private void field(Field field) {
        List<CodeBlock> presence = new ArrayList<>(context.presence(field, "in", LayoutContext::local));
        if (field.hasValue() && (field.optional() || (field.mayBeAbsent() && !context.layout.isRequest()))) {
            presence.add(CodeBlock.of("in.hasMore()"));
        }
        CodeBlock target = CodeBlock.of("");
        if (field.hasValue()) {
            String local = LayoutContext.local(field.name());
            CodeBlock declaration = CodeBlock.of("$T $L", localType(context.member(field.name())), local);
            if (!presence.isEmpty()) {
                code.addStatement("$L = null", declaration);
            }
            target = CodeBlock.of("$L = ", presence.isEmpty() ? declaration : local);
        }
        if (!presence.isEmpty()) {
            code.beginControlFlow("if ($L)", LayoutContext.all(presence));
        }
        ValueReadEmitter value = new ValueReadEmitter(context, field);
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

    private TypeName localType(Member member) {
        TypeName part = context.types.part(member);
        return member.isNullable() ? part.box() : part;
    }
}
