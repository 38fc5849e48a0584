package dev.panelwire.generator.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import java.util.List;

/** Emits the expression that takes one field's value from the frame. */
final class ValueReadEmitter implements FieldKind.Visitor<CodeBlock> {
    private final LayoutContext context;
    private final Field field;
    private final String name;

    ValueReadEmitter(LayoutContext context, Field field) {
        this.context = context;
        this.field = field;
        this.name = field.name();
    }

    /** Returns whether the expression looks at the stored integer more than once, in a variable {@code wire}. */
    boolean needsWire() {
        CodeBlock wire = CodeBlock.of("wire");
        return field.keep() != null
                || !reportedOtherwise().isEmpty()
                || (field.kind() instanceof FieldKind.Numeric kind
                        && ((kind.named() != null && !hasOneNameAndPlainNumbers(kind))
                                || LayoutContext.variesByDisplay(kind, scale -> number(kind, scale, wire))));
    }

    /** Returns the expression that reads the stored integer. */
    CodeBlock wire() {
        Storage storage = field.kind().storage().orElseThrow();
        if (storage.isDecimal()) {
            return CodeBlock.of(
                    "in.getDigits($S, $L, $L)",
                    name,
                    storage.bytes(),
                    storage.encoding() == Storage.Encoding.ASCII ? "'0'" : "0");
        }
        if (storage.varies()) {
            return CodeBlock.of("in.getRest($S, $L, $L)", name, storage.fewestBytes(), storage.bytes());
        }
        if (storage.bytes() > 1) {
            boolean big = storage.encoding() == Storage.Encoding.BIG_ENDIAN;
            return CodeBlock.of(big ? "in.getBigEndian($S, $L)" : "in.getLittleEndian($S, $L)", name, storage.bytes());
        }
        CodeBlock whole = storage.sharing() == Storage.Sharing.NONE
                ? CodeBlock.of("in.get($S)", name)
                : CodeBlock.of("in.previous()");
        CodeBlock shifted = storage.lowBit() == 0 ? whole : CodeBlock.of("($L >> $L)", whole, storage.lowBit());
        return storage.isBitField() ? CodeBlock.of("$L & $L", shifted, Literals.hex(storage.capacity())) : whole;
    }

    CodeBlock expression() {
        CodeBlock value = field.kind().accept(this);
        Field.Keep keep = field.keep();
        if (keep == null) {
            return value;
        }
        String where =
                keep.availability().isAlways() ? "" : " && in.has(" + context.constant(keep.availability()) + ")";
        return CodeBlock.of("wire == $L$L ? null$W: $L", Literals.hex(keep.code()), where, value);
    }

    @Override
    public CodeBlock numeric(FieldKind.Numeric kind) {
        CodeBlock number = context.byDisplay(kind, "in", scale -> number(kind, scale, stored()));
        if (kind.named() == null) {
            return number;
        }
        if (!needsWire()) {
            int code = kind.named().values().get(0).code();
            return CodeBlock.of("$T.read($L, $L)", Types.NUMBER_OR_CODE, wire(), Literals.hex(code));
        }
        Field.Keep keep = field.keep();
        List<Integer> codes = kind.named().values().stream()
                .map(EnumType.Value::code)
                .filter(code -> keep == null
                        || code != keep.code()
                        || !keep.availability().isAlways())
                .toList();
        CodeBlock plain = CodeBlock.of("$T.number($L)", Types.NUMBER_OR_CODE, number);
        return codes.isEmpty()
                ? plain
                : CodeBlock.of(
                        "$L$W? $T.code(wire)$W: $L", LayoutContext.isOneOf("wire", codes), Types.NUMBER_OR_CODE, plain);
    }

    @Override
    public CodeBlock enumerated(FieldKind.Enumerated kind) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (EnumType.Value value : reportedOtherwise()) {
            code.add("$L ? $L$W: ", LayoutContext.isOneOf("wire", value.also()), Literals.hex(value.code()));
        }
        return code.add(stored()).build();
    }

    @Override
    public CodeBlock inCode(FieldKind.InCode kind) {
        CodeBlock.Builder code = CodeBlock.builder().add("switch (in.code()) {\n$>");
        kind.codes()
                .forEach((choice, request) -> code.add(
                        "case $L -> $L;\n", Literals.hex(request), Literals.hex(Literals.code(field, choice))));
        return code.add("default -> throw in.malformed($S);\n$<}", "the code stands for no " + name)
                .build();
    }

    @Override
    public CodeBlock listed(FieldKind.Listed kind) {
        return CodeBlock.of("in.getCodes($S, $L)", name, kind.counted());
    }

    @Override
    public CodeBlock flags(FieldKind.Flags kind) {
        return CodeBlock.of("$L & $L", stored(), Literals.hex(kind.mask()));
    }

    @Override
    public CodeBlock text(FieldKind.Text kind) {
        if (kind.dottedHex()) {
            return CodeBlock.of("in.getDottedHex($S, $L)", name, kind.maxBytes());
        }
        CodeBlock text = kind.counted()
                ? CodeBlock.of("in.getCountedText($S)", name)
                : CodeBlock.of("in.getText($L)", kind.longest());
        return field.written().utf8() ? CodeBlock.of("$T.utf8($L)", Types.DATA_READER, text) : text;
    }

    @Override
    public CodeBlock address(FieldKind.Address kind) {
        return CodeBlock.of("in.get$L$L($S)", kind.ascii() ? "Ascii" : "", kind.mac() ? "Mac" : "Ipv4", name);
    }

    @Override
    public CodeBlock date(FieldKind.Date kind) {
        return CodeBlock.of("in.getDate($S, $L)", name, LayoutContext.dateLayout(kind));
    }

    @Override
    public CodeBlock filler(FieldKind.Filler kind) {
        return kind.fixed()
                ? CodeBlock.of("in.expect($S, $L)", name, Literals.hex(kind.value()))
                : CodeBlock.of("in.skip($L)", kind.bytes());
    }

    private List<EnumType.Value> reportedOtherwise() {
        return field.kind() instanceof FieldKind.Enumerated kind && !context.layout.isRequest()
                ? kind.type().values().stream()
                        .filter(value -> !value.also().isEmpty())
                        .toList()
                : List.of();
    }

    private boolean hasOneNameAndPlainNumbers(FieldKind.Numeric kind) {
        return kind.choices().orElseThrow().values().size() == 1
                && !context.layout.isPackedInto(field)
                && field.sharing() != Storage.Sharing.PACKED
                && kind.scales().stream()
                        .allMatch(scale -> scale.factor() == 1 && scale.offset() == 0 && !scale.isSigned());
    }

    private CodeBlock stored() {
        return needsWire() ? CodeBlock.of("wire") : wire();
    }

    private CodeBlock number(FieldKind.Numeric kind, Scale scale, CodeBlock wire) {
        if (context.layout.isPackedInto(field)) {
            return LayoutContext.plus(
                    CodeBlock.of("Math.floorMod($L, $L)", LayoutContext.plus(wire, -scale.min()), scale.size()),
                    scale.min());
        }
        if (field.sharing() == Storage.Sharing.PACKED
                && context.layout.before(field).kind() instanceof FieldKind.Numeric low) {
            CodeBlock steps = context.byDisplay(
                    low,
                    "in",
                    each -> CodeBlock.of("Math.floorDiv($L, $L)", LayoutContext.plus(wire, -each.min()), each.size()));
            return LayoutContext.plus(LayoutContext.grouped(steps), scale.min());
        }
        CodeBlock signed = scale.isSigned()
                ? CodeBlock.of(
                        "$T.signed($L, $L)",
                        Types.DATA_READER,
                        wire,
                        kind.stored().bits())
                : wire;
        CodeBlock steps =
                scale.offset() == 0 ? signed : LayoutContext.plus(LayoutContext.grouped(signed), -scale.offset());
        return scale.factor() == 1 ? steps : CodeBlock.of("$L * $L", LayoutContext.grouped(steps), scale.factor());
    }
}
