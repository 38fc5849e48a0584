package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import java.util.List;

/** Emits the statements that check one field's value and put it into the frame. */
final class ValueWriteEmitter implements FieldKind.Visitor<CodeBlock> {
    private final LayoutContext context;
    private final Field field;
    private final String name;
    private final String value;
    private final boolean strict;

    ValueWriteEmitter(LayoutContext context, Field field, String value) {
        this.context = context;
        this.field = field;
        this.name = field.name();
        this.value = value;
        this.strict = context.layout.isRequest();
    }

    /** Returns what writes a keep or a named value. In a packed pair, the first field has written it. */
    static CodeBlock special(Field field, CodeBlock code) {
        return field.sharing() == Storage.Sharing.PACKED ? CodeBlock.of("") : store(field, code, false);
    }

    @Override
    public CodeBlock numeric(FieldKind.Numeric kind) {
        if (isWholeByte()
                && isSentAsItIs(kind)
                && (kind.named() == null || check(value).isEmpty())) {
            Scale allowed = allowed(kind, kind.base());
            return kind.named() == null && allowed.min() == 0 && allowed.max() == 0xFF
                    ? statement("out.put($S, $L)", name, value)
                    : statement("out.put($S, $L, $L, $L)", name, value, allowed.min(), allowed.max());
        }
        if (kind.named() == null) {
            return number(kind, value);
        }
        CodeBlock.Builder code =
                CodeBlock.builder().beginControlFlow("if (!$L.isCode())", value).add(number(kind, value + ".value()"));
        if (field.sharing() != Storage.Sharing.PACKED) {
            code.nextControlFlow("else")
                    .add(check(value + ".value()"))
                    .add(special(field, CodeBlock.of("$L.value()", value)));
        }
        return code.endControlFlow().build();
    }

    @Override
    public CodeBlock enumerated(FieldKind.Enumerated kind) {
        return CodeBlock.builder()
                .add(check(value))
                .add(
                        isWholeByte()
                                ? statement("out.put($S, $L)", name, value)
                                : store(field, fitted(value, kind.stored().capacity()), false))
                .build();
    }

    @Override
    public CodeBlock inCode(FieldKind.InCode kind) {
        CodeBlock.Builder code = CodeBlock.builder().add(check(value)).beginControlFlow("switch ($L)", value);
        kind.codes()
                .forEach((choice, request) -> code.addStatement(
                        "case $L -> out.putCode($L)",
                        Literals.hex(Literals.code(field, choice)),
                        Literals.hex(request)));
        return code.addStatement("default -> throw out.invalid($S, $S)", name, "has no command code for this value")
                .endControlFlow()
                .build();
    }

    @Override
    public CodeBlock listed(FieldKind.Listed kind) {
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement(
                        "out.checkCount($S, $L.size(), $L, $L, $S)",
                        name,
                        value,
                        strict ? kind.fewest() : 0,
                        strict ? kind.most() : 0xFF,
                        "entries");
        if (kind.counted()) {
            code.addStatement("out.put($L.size())", value);
        }
        return code.beginControlFlow("for (int code : $L)", value)
                .add(check("code"))
                .addStatement("out.put($S, code)", name)
                .endControlFlow()
                .build();
    }

    @Override
    public CodeBlock flags(FieldKind.Flags kind) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (!check("code").isEmpty()) {
            code.beginControlFlow("for (int code : $T.toFlags($L, Integer::valueOf))", Types.CODES, value)
                    .add(check("code"))
                    .endControlFlow();
        }
        return code.add(store(field, CodeBlock.of("$L", value), false)).build();
    }

    @Override
    public CodeBlock text(FieldKind.Text kind) {
        if (kind.dottedHex()) {
            return statement("out.putDottedHex($S, $L, $L)", name, value, kind.maxBytes());
        }
        Object text = field.written().utf8() ? CodeBlock.of("$T.utf8($L)", Types.DATA_WRITER, value) : value;
        return kind.padded()
                ? statement("out.putPaddedText($S, $L, $L)", name, text, kind.longest())
                : statement(
                        "out.put$LText($S, $L, $L, $L)",
                        kind.counted() ? "Counted" : "",
                        name,
                        text,
                        strict ? kind.shortest() : 0,
                        kind.longest());
    }

    @Override
    public CodeBlock address(FieldKind.Address kind) {
        return statement(kind.mac() ? "out.putMac($L, $L)" : "out.putIpv4($L, $L)", value, kind.ascii());
    }

    @Override
    public CodeBlock date(FieldKind.Date kind) {
        return statement("out.putDate($S, $L, $L)", name, value, LayoutContext.dateLayout(kind));
    }

    @Override
    public CodeBlock filler(FieldKind.Filler kind) {
        return statement("out.putReserved($L, $L)", Literals.hex(kind.value()), kind.bytes());
    }

    private CodeBlock number(FieldKind.Numeric kind, String number) {
        if (field.sharing() == Storage.Sharing.PACKED
                && context.layout.before(field).kind() instanceof FieldKind.Numeric low) {
            CodeBlock steps = context.byDisplay(
                    kind, "out", scale -> LayoutContext.plus(checked(kind, scale, number), -scale.min()));
            return statement("out.add($S, $L$W* $L)", name, LayoutContext.grouped(steps), context.radix(low, "out"));
        }
        CodeBlock wire = context.byDisplay(
                kind, "out", scale -> LayoutContext.plus(checked(kind, scale, number), scale.offset()));
        return store(field, wire, kind.scales().stream().anyMatch(Scale::isSigned));
    }

    private boolean isWholeByte() {
        Storage storage = field.kind().storage().orElseThrow();
        return storage.bytes() == 1
                && !storage.isDecimal()
                && !storage.isBitField()
                && storage.sharing() == Storage.Sharing.NONE;
    }

    /** Returns whether a number goes out unchanged, after a check of one range that is the same for every display. */
    private boolean isSentAsItIs(FieldKind.Numeric kind) {
        Scale base = allowed(kind, kind.base());
        return (!strict || kind.also().isEmpty())
                && kind.scales().stream()
                        .allMatch(scale -> allowed(kind, scale).step() == 1
                                && scale.offset() == 0
                                && allowed(kind, scale).min() == base.min()
                                && allowed(kind, scale).max() == base.max());
    }

    private Scale allowed(FieldKind.Numeric kind, Scale scale) {
        return strict || context.layout.isPackedInto(field) ? scale : scale.widenedTo(kind.stored());
    }

    private CodeBlock checked(FieldKind.Numeric kind, Scale scale, String number) {
        Scale allowed = allowed(kind, scale);
        CodeBlock value = CodeBlock.of("$S, $L, $L, $L", name, number, allowed.min(), allowed.max());
        String divided = scale.factor() == 1 ? "" : " / " + scale.factor();
        CodeBlock inRange;
        if (allowed.step() != scale.factor()) {
            inRange = CodeBlock.of("out.stepped($L, $L)$L", value, allowed.step(), divided);
        } else {
            inRange = scale.factor() == 1
                    ? CodeBlock.of("out.checked($L)", value)
                    : CodeBlock.of("out.scaled($L, $L)", value, scale.factor());
        }
        if (!strict || kind.also().isEmpty()) {
            return inRange;
        }
        return CodeBlock.of(
                "($T.of($L).contains($L)$W? $L$W: $L)",
                List.class,
                Literals.arguments(kind.also().stream().map(other -> CodeBlock.of("$L", other))),
                number,
                number + divided,
                inRange);
    }

    private CodeBlock fitted(String code, int capacity) {
        return CodeBlock.of("out.checked($S, $L, 0, $L)", name, code, Literals.hex(capacity));
    }

    private CodeBlock check(String code) {
        return strict && EnumEmitter.isRestricted(field.kind().choices().orElseThrow())
                ? statement("$T.check($S, $L, out)", context.types.choices(field), name, code)
                : CodeBlock.of("");
    }

    private static CodeBlock store(Field field, CodeBlock wire, boolean signed) {
        Storage storage = field.kind().storage().orElseThrow();
        if (storage.isDecimal()) {
            return statement(
                    "out.putDigits($L, $L, $L)",
                    wire,
                    storage.bytes(),
                    storage.encoding() == Storage.Encoding.ASCII ? "'0'" : "0");
        }
        if (storage.bytes() > 1) {
            boolean big = storage.encoding() == Storage.Encoding.BIG_ENDIAN;
            return statement(big ? "out.putBigEndian($L, $L)" : "out.putLittleEndian($L, $L)", wire, storage.bytes());
        }
        CodeBlock bits = signed && storage.isBitField()
                ? CodeBlock.of("$L & $L", LayoutContext.grouped(wire), Literals.hex(storage.capacity()))
                : wire;
        CodeBlock placed =
                storage.lowBit() == 0 ? bits : CodeBlock.of("$L << $L", LayoutContext.grouped(bits), storage.lowBit());
        return storage.sharing() == Storage.Sharing.NONE
                ? statement("out.put($L)", placed)
                : statement("out.add($S, $L)", field.name(), placed);
    }

    private static CodeBlock statement(String format, Object... arguments) {
        return CodeBlock.builder().addStatement(format, arguments).build();
    }
}
