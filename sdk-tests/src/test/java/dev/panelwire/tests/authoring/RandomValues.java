package dev.panelwire.tests.authoring;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Scale;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Values for a layout. Those of a request are now and then left out, out of range or out of place. */
final class RandomValues implements FieldKind.Visitor<Object> {
    private final Dice dice;
    private final Profile profile;
    private final Layout layout;

    RandomValues(Dice dice, Profile profile, Layout layout) {
        this.dice = dice;
        this.profile = profile;
        this.layout = layout;
    }

    Map<String, Object> next() {
        Map<String, Object> values = new LinkedHashMap<>();
        boolean ended = false;
        for (Field field : layout.values()) {
            boolean applies = field.availability().includes(profile)
                    && (field.when() == null || field.when().holds(values));
            boolean leftOut =
                    (field.optional() || (layout.isRequest() && (field.keep() != null || field.fallback() != null)))
                            && dice.oneIn(3);
            ended |= applies && leftOut && field.optional();
            if ((applies && !leftOut && !ended) != slips()) {
                values.put(field.name(), field.kind().accept(this));
            }
        }
        return values;
    }

    private boolean slips() {
        return layout.isRequest() && dice.oneIn(25);
    }

    @Override
    public Object numeric(FieldKind.Numeric kind) {
        Scale scale = kind.on(profile);
        if (kind.named() != null && dice.oneIn(3)) {
            return name(kind.named());
        }
        if (slips()) {
            return dice.pick(List.of(scale.min() - scale.step(), scale.max() + scale.step(), scale.min() + 1));
        }
        return dice.pick(List.of(
                scale.min(), scale.max(), scale.min() + scale.step() * dice.between(0, scale.size() - 1)));
    }

    @Override
    public Object enumerated(FieldKind.Enumerated kind) {
        return dice.oneIn(10) ? "0x2A" : name(kind.type());
    }

    @Override
    public Object inCode(FieldKind.InCode kind) {
        return dice.pick(List.copyOf(kind.codes().keySet()));
    }

    @Override
    public Object listed(FieldKind.Listed kind) {
        // An empty list at the end of a frame cannot be told from an absent one, and nor can empty text.
        int count = dice.between(Math.max(kind.fewest(), kind.counted() ? 0 : 1), kind.most());
        return Stream.generate(() -> name(kind.type())).limit(count).toList();
    }

    @Override
    public Object flags(FieldKind.Flags kind) {
        return kind.type().names().stream().filter(name -> dice.oneIn(2)).toList();
    }

    @Override
    public Object text(FieldKind.Text kind) {
        return "\u00FF$ \\a\""
                .substring(0, dice.between(Math.max(kind.shortest(), kind.padded() ? 0 : 1), kind.longest()));
    }

    @Override
    public Object address(FieldKind.Address kind) {
        return kind.mac() ? "00:0A:FF:80:7F:" + dice.between(10, 99) : "192.0.2." + dice.between(0, 255);
    }

    @Override
    public Object date(FieldKind.Date kind) {
        return LocalDate.of(2000, 1, 1).plusDays(dice.between(0, 36_500)).toString();
    }

    @Override
    public Object filler(FieldKind.Filler kind) {
        throw new IllegalArgumentException("A filler has no value.");
    }

    private String name(EnumType type) {
        return dice.pick(type.names());
    }
}
