package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.FieldKind;
import java.util.Collections;
import java.util.List;

/** The value that a fresh display holds in a field with no {@code default}: the lowest or the first. */
final class LowestValue implements FieldKind.Visitor<Object> {
    @Override
    public Object numeric(FieldKind.Numeric kind) {
        return kind.base().min();
    }

    @Override
    public Object enumerated(FieldKind.Enumerated kind) {
        return first(kind.type());
    }

    @Override
    public Object inCode(FieldKind.InCode kind) {
        return kind.codes().keySet().iterator().next();
    }

    @Override
    public Object listed(FieldKind.Listed kind) {
        return Collections.nCopies(kind.fewest(), first(kind.type()));
    }

    @Override
    public Object flags(FieldKind.Flags kind) {
        return List.of();
    }

    @Override
    public Object text(FieldKind.Text kind) {
        return kind.dottedHex() ? "00" + ".00".repeat(kind.maxBytes() - 1) : "0".repeat(kind.shortest());
    }

    @Override
    public Object address(FieldKind.Address kind) {
        return kind.mac() ? "00:00:00:00:00:00" : "0.0.0.0";
    }

    @Override
    public Object date(FieldKind.Date kind) {
        return (kind.hasOffset() ? kind.firstYear() : FieldKind.Date.USUAL_FIRST_YEAR) + "-01-01";
    }

    @Override
    public Object filler(FieldKind.Filler kind) {
        return kind.value();
    }

    private static String first(EnumType type) {
        return type.values().stream()
                .filter(value -> value.availability().isAlways() && !value.reportOnly())
                .findFirst()
                .orElse(type.values().get(0))
                .name();
    }
}
