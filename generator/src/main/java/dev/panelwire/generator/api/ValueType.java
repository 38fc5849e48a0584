package dev.panelwire.generator.api;

import dev.panelwire.generator.model.FieldKind;

/** What a field is to a Java programmer, whatever its bytes. */
public enum ValueType {
    NUMBER(""),
    NUMBER_OR_NAME("Name"),
    ENUM("Code"),
    LIST("Codes"),
    FLAGS(""),
    TEXT(""),
    IPV4(""),
    MAC(""),
    DATE("");

    private final String suffix;

    ValueType(String suffix) {
        this.suffix = suffix;
    }

    /** Returns what is added to a field's name for its second accessor, or nothing if it has one. */
    public String suffix() {
        return suffix;
    }

    /** Returns the type for a kind of field that has a value. */
    public static ValueType of(FieldKind kind) {
        return kind.accept(new OfKind());
    }

    private static final class OfKind implements FieldKind.Visitor<ValueType> {
        @Override
        public ValueType numeric(FieldKind.Numeric kind) {
            return kind.named() == null ? NUMBER : NUMBER_OR_NAME;
        }

        @Override
        public ValueType enumerated(FieldKind.Enumerated kind) {
            return ENUM;
        }

        @Override
        public ValueType inCode(FieldKind.InCode kind) {
            return ENUM;
        }

        @Override
        public ValueType listed(FieldKind.Listed kind) {
            return LIST;
        }

        @Override
        public ValueType flags(FieldKind.Flags kind) {
            return FLAGS;
        }

        @Override
        public ValueType text(FieldKind.Text kind) {
            return TEXT;
        }

        @Override
        public ValueType address(FieldKind.Address kind) {
            return kind.mac() ? MAC : IPV4;
        }

        @Override
        public ValueType date(FieldKind.Date kind) {
            return DATE;
        }

        @Override
        public ValueType filler(FieldKind.Filler kind) {
            throw new IllegalArgumentException("Fixed and reserved bytes have no value.");
        }
    }
}
