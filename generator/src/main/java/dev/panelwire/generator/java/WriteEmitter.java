package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.Property;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Rule;
import dev.panelwire.generator.model.Storage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Emits the body of a layout's {@code write}: which fields go into the frame, and what stands for one that is left out. */
final class WriteEmitter {
    private final LayoutContext context;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Set<String> fallbacksPastAnEnd = new HashSet<>();
    private boolean mayHaveEnded;

    private WriteEmitter(LayoutContext context) {
        this.context = context;
    }

    static CodeBlock emit(LayoutContext context) {
        WriteEmitter emitter = new WriteEmitter(context);
        context.layout.fields().forEach(emitter::field);
        context.layout.rules().forEach(emitter::rule);
        return emitter.code.build();
    }

    private static String slot(String field) {
        return "message." + JavaNames.member(field);
    }

    private void field(Field field) {
        if (mayHaveEnded && field.fallback() != null && isInARule(field)) {
            fallbacksPastAnEnd.add(field.name());
            code.addStatement("boolean $L = !out.hasEnded()", reached(field.name()));
        }
        List<CodeBlock> presence = context.presence(field, "out", WriteEmitter::slot);
        if (!presence.isEmpty()) {
            code.beginControlFlow("if ($L)", LayoutContext.all(presence));
        }
        if (field.sharing() == Storage.Sharing.PACKED) {
            pairCheck(context.layout.before(field), field);
        }
        if (field.hasValue() && context.property(field.name()).isNullable()) {
            nullable(field);
        } else {
            value(field, slot(field.name()));
        }
        if (!presence.isEmpty()) {
            refuseElsewhere(field);
            code.endControlFlow();
        }
        mayHaveEnded |= endsFrame(field);
    }

    private boolean isInARule(Field field) {
        return context.layout.rules().stream().anyMatch(rule -> rule.terms().contains(field.name()));
    }

    // No field's own variable can have an underscore inside its name.
    private static String reached(String field) {
        return "reached_" + JavaNames.member(field);
    }

    private boolean endsFrame(Field field) {
        return field.hasValue() && (field.optional() || (!context.layout.isRequest() && field.mayBeAbsent()));
    }

    private void nullable(Field field) {
        code.beginControlFlow("if ($L != null)", slot(field.name()));
        value(field, slot(field.name()));
        String unlessEnded = mayHaveEnded ? "!out.hasEnded()" : "";
        Field.Keep keep = field.keep();
        if (field.fallback() != null && (context.layout.isRequest() || !field.mayBeAbsent())) {
            otherwise(unlessEnded);
            String local = LayoutContext.local(field.name());
            code.addStatement(
                    "$T $L = $L",
                    context.types.part(context.property(field.name())),
                    local,
                    Literals.part(field, field.fallback()));
            value(field, local);
        } else if (keep != null && keep.availability().isAlways()) {
            otherwise(field.sharing() == Storage.Sharing.PACKED ? null : unlessEnded);
            code.add(ValueWriteEmitter.special(field, Literals.hex(keep.code())));
        } else {
            if (keep != null) {
                otherwise((mayHaveEnded ? unlessEnded + " && " : "") + "out.has("
                        + context.constant(keep.availability()) + ")");
                code.add(ValueWriteEmitter.special(field, Literals.hex(keep.code())));
            }
            otherwise(unlessEnded);
            missing(field);
        }
        code.endControlFlow();
    }

    /** Opens an else branch under a test, or under none if it is empty. Null opens nothing. */
    private void otherwise(@Nullable String test) {
        if (test != null) {
            code.nextControlFlow(test.isEmpty() ? "else" : "else if (" + test + ")");
        }
    }

    private void missing(Field field) {
        if (!context.layout.isRequest() && field.kind().mayBeUnreadable() && !field.optional()) {
            code.addStatement("out.putReserved(0x00, $L)", field.kind().maxBytes());
        } else if (endsFrame(field)) {
            code.addStatement("out.omit($S)", field.name());
        } else {
            code.addStatement("throw out.invalid($S, $S)", field.name(), "needs a value");
        }
    }

    private void value(Field field, String value) {
        code.add(field.kind().accept(new ValueWriteEmitter(context, field, value)));
    }

    private void refuseElsewhere(Field field) {
        if (!field.hasValue() || !context.layout.isRequest()) {
            return;
        }
        code.nextControlFlow("else if ($L != null)", slot(field.name()));
        if (!field.availability().isAlways()) {
            code.addStatement("out.require($S, $L)", field.name(), context.constant(field.availability()));
        }
        if (field.when() != null) {
            code.addStatement("throw out.invalid($S, $S)", field.name(), "applies only when " + field.when());
        }
    }

    private void pairCheck(Field first, Field second) {
        if (first.keep() != null || first.kind().choices().isPresent()) {
            code.addStatement(
                    "out.checkPair($S, $L, $S, $L)",
                    first.name(),
                    slot(first.name()),
                    second.name(),
                    slot(second.name()));
        }
    }

    private void rule(Rule rule) {
        if (rule.when() != null) {
            code.beginControlFlow("if ($L)", context.holds(rule.when(), WriteEmitter::slot));
        }
        code.add(check(rule));
        if (rule.when() != null) {
            code.endControlFlow();
        }
    }

    private CodeBlock check(Rule rule) {
        CodeBlock terms = Literals.arguments(rule.terms().stream().map(this::term));
        String first = rule.terms().get(0);
        return switch (rule.kind()) {
            case ORDER -> CodeBlock.of("$[out.checkOrder($S,$W$L);\n$]", rule.toString(), terms);
            case DATE ->
                CodeBlock.of("$[out.checkDate($T.of($L),$W$L);\n$]", List.class, Literals.strings(rule.terms()), terms);
            case NEVER ->
                refusal(rule, context.holds(new Condition(rule.at(), first, rule.values()), WriteEmitter::slot));
            case ONLY_LAST ->
                refusal(
                        rule,
                        CodeBlock.of(
                                "$T.hasBeforeLast($L,$W$L)",
                                Types.CODES,
                                slot(first),
                                Literals.arguments(rule.values().stream()
                                        .map(name -> Literals.hex(Literals.code(
                                                context.property(first).field(), name))))));
        };
    }

    private static CodeBlock refusal(Rule rule, CodeBlock broken) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", broken)
                .addStatement("out.refuse($S,$W$S)", rule.terms().get(0), rule.demand())
                .endControlFlow()
                .build();
    }

    private CodeBlock term(String term) {
        if (Rule.isNumber(term)) {
            return CodeBlock.of("$L", term);
        }
        Property property = context.property(term);
        Field field = property.field();
        if (field.fallback() == null || !property.isNullable()) {
            return CodeBlock.of("$L", slot(term));
        }
        List<CodeBlock> sent = new ArrayList<>(context.presence(field, "out", WriteEmitter::slot));
        if (fallbacksPastAnEnd.contains(term)) {
            sent.add(CodeBlock.of("$L", reached(term)));
        }
        sent.add(CodeBlock.of("$L == null", slot(term)));
        return CodeBlock.of(
                "$L ? (Object) ($L) : $L", LayoutContext.all(sent), Literals.part(field, field.fallback()), slot(term));
    }
}
