package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.api.ValueType;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import java.util.ArrayList;
import java.util.List;

/** Emits the expression that describes one field as data. */
final class FieldEmitter {
    private FieldEmitter() {}

    static CodeBlock emit(Field field, Types types) {
        List<CodeBlock> calls = new ArrayList<>();
        CodeBlock start = start(field, types, calls);
        if (!field.doc().isEmpty()) {
            calls.add(CodeBlock.of("doc($L)", Literals.prose(field.doc())));
        }
        addLimits(field.kind(), calls);
        if (!field.written().upTo().isEmpty()) {
            calls.add(CodeBlock.of("upTo($S)", field.written().upTo()));
        }
        if (!field.availability().isAlways()) {
            calls.add(CodeBlock.of("available($L)", Literals.availability(field.availability())));
        }
        if (field.when() != null) {
            calls.add(CodeBlock.of("when($L)", Literals.condition(field.when())));
        }
        if (field.optional()) {
            calls.add(CodeBlock.of("optional()"));
        }
        if (field.keep() != null) {
            calls.add(
                    CodeBlock.of("keep($L)", Literals.availability(field.keep().availability())));
        }
        if (field.fallback() != null) {
            calls.add(CodeBlock.of("fallback($L)", Literals.named(field.fallback())));
        }
        if (field.dontCare() != null) {
            Condition when = field.dontCare().when();
            calls.add(
                    when == null ? CodeBlock.of("dontCare()") : CodeBlock.of("dontCare($L)", Literals.condition(when)));
        }
        addBehaviour(field.behaviour(), calls);
        calls.add(CodeBlock.of("build()"));
        return Literals.chain(start, calls);
    }

    /** Returns the call that makes the builder, and adds those for the range and the choices that it does not take. */
    private static CodeBlock start(Field field, Types types, List<CodeBlock> calls) {
        ValueType type = ValueType.of(field.kind());
        if (type == ValueType.ENUM) {
            return CodeBlock.of("oneOf($S, $T.choices())", field.name(), types.choices(field));
        }
        field.kind().choices().ifPresent(named -> calls.add(CodeBlock.of("choices($T.choices())", types.of(named))));
        if (!(field.kind() instanceof FieldKind.Numeric numeric)) {
            return builder(field, type);
        }
        Scale base = numeric.base();
        if (base.step() == 1) {
            return CodeBlock.of("number($S, $L, $L)", field.name(), base.min(), base.max());
        }
        calls.add(CodeBlock.of("range($L, $L, $L)", base.min(), base.max(), base.step()));
        return builder(field, ValueType.NUMBER);
    }

    private static CodeBlock builder(Field field, ValueType type) {
        return CodeBlock.of("$T.builder($S, $T.$L)", Types.FIELD, field.name(), Types.FIELD.nestedClass("Kind"), type);
    }

    private static void addLimits(FieldKind kind, List<CodeBlock> calls) {
        if (kind instanceof FieldKind.Numeric numeric) {
            numeric.platforms()
                    .forEach((platform, scale) -> calls.add(
                            CodeBlock.of("rangeOn($S, $L, $L, $L)", platform, scale.min(), scale.max(), scale.step())));
            numeric.versions()
                    .forEach(other -> calls.add(CodeBlock.of(
                            "rangeIn($L, $L, $L, $L)",
                            Literals.availability(other.versions()),
                            other.scale().min(),
                            other.scale().max(),
                            other.scale().step())));
            if (numeric.assumed() != null) {
                calls.add(CodeBlock.of("rangeAssumed($L)", Literals.availability(numeric.assumed())));
            }
            numeric.also().forEach(number -> calls.add(CodeBlock.of("alsoTakes($L)", number)));
            if (numeric.stored().sharing() == Storage.Sharing.PACKED) {
                calls.add(CodeBlock.of("packed()"));
            }
            if (numeric.letters()) {
                calls.add(CodeBlock.of("takesLetters()"));
            }
            if (!numeric.unit().isEmpty()) {
                calls.add(CodeBlock.of("unit($S)", numeric.unit()));
            }
        } else if (kind instanceof FieldKind.Listed listed) {
            calls.add(CodeBlock.of("range($L, $L, 1)", listed.fewest(), listed.most()));
        } else if (kind instanceof FieldKind.Text text) {
            calls.add(CodeBlock.of("range($L, $L, 1)", text.shortest(), text.longest()));
        } else if (kind instanceof FieldKind.Date date && date.hasOffset()) {
            calls.add(CodeBlock.of("range($L, $L, 1)", date.firstYear(), date.lastYear()));
        }
    }

    private static void addBehaviour(Field.Behaviour behaviour, List<CodeBlock> calls) {
        calls.add(CodeBlock.of("initially($L)", Literals.named(behaviour.initial())));
        behaviour
                .initialByArgument()
                .forEach((argument, value) ->
                        calls.add(CodeBlock.of("initially($S, $L)", argument, Literals.named(value))));
        behaviour.showsIn().forEach(path -> calls.add(CodeBlock.of("showsIn($L)", Literals.path(path, path.field()))));
        if (behaviour.steps() != null) {
            calls.add(CodeBlock.of(
                    "steps($L)",
                    Literals.path(behaviour.steps(), behaviour.steps().field())));
        }
        if (behaviour.needs() != null) {
            calls.add(CodeBlock.of("needs($L)", Literals.condition(behaviour.needs())));
        }
        if (!behaviour.changes().isEmpty()) {
            calls.add(CodeBlock.of("changes$L()", JavaNames.type(behaviour.changes())));
        }
    }
}
