package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Rejection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Fields that share a byte are always there together, and do not overlap. */
final class SharedByteRule {
    private SharedByteRule() {}

    static void check(Layout layout, Field field) {
        if (field.sharing() == Storage.Sharing.NONE) {
            return;
        }
        Field before = layout.before(field);
        if (field.mayBeAbsent() || before.mayBeAbsent()) {
            throw new Rejection(
                    field.at(),
                    field.name() + " and " + before.name() + " share a byte, so neither can be"
                            + " optional, conditional or limited to some displays. Limit the command or its values instead.");
        }
        if (field.sharing() == Storage.Sharing.PACKED) {
            checkPacked(before, field);
            return;
        }
        Field other = field;
        while (other.sharing() == Storage.Sharing.SAME_BYTE) {
            other = layout.before(other);
            int overlap = mask(field) & mask(other);
            if (overlap != 0) {
                throw new Rejection(
                        field.at(),
                        flagAt(overlap, field, other).orElse(field.at()),
                        "The bits of " + field.name() + " overlap those of " + other.name() + " at bit "
                                + Integer.numberOfTrailingZeros(overlap) + ". Give each its own bits.");
            }
        }
    }

    private static Optional<Location> flagAt(int bits, Field... fields) {
        return Stream.of(fields)
                .filter(field -> field.kind() instanceof FieldKind.Flags)
                .flatMap(field -> field.kind().choices().orElseThrow().values().stream())
                .filter(flag -> flag.code() == Integer.numberOfTrailingZeros(bits))
                .map(EnumType.Value::at)
                .findFirst();
    }

    private static int mask(Field field) {
        if (field.kind() instanceof FieldKind.Flags flags) {
            return flags.mask();
        }
        return field.kind()
                .storage()
                .map(storage -> storage.capacity() << storage.lowBit())
                .orElse(0xFF);
    }

    private static void checkPacked(Field first, Field second) {
        if (first.sharing() != Storage.Sharing.NONE
                || !(first.kind() instanceof FieldKind.Numeric low && isPlain(low))
                || !(second.kind() instanceof FieldKind.Numeric high && isPlain(high))) {
            throw new Rejection(
                    second.at(),
                    "'packed' joins two numbers of one byte, from 0 up, with no 'bits', 'scale' or 'offset'.");
        }
        if (!Objects.equals(first.keep(), second.keep())
                || !low.choices().map(EnumType::name).equals(high.choices().map(EnumType::name))) {
            throw new Rejection(second.at(), "Packed fields need the same 'keep', and one enum by name for 'named'.");
        }
        List<Integer> specials = Stream.concat(
                        Stream.ofNullable(first.keep()).map(Field.Keep::code),
                        low.choices().stream()
                                .flatMap(type -> type.values().stream())
                                .map(EnumType.Value::code))
                .toList();
        for (Scale lowScale : low.scales()) {
            for (Scale highScale : high.scales()) {
                long highest = lowScale.min() + (long) lowScale.size() * highScale.size() - 1;
                if (highest > 0xFF || specials.stream().anyMatch(code -> code >= lowScale.min() && code <= highest)) {
                    throw new Rejection(
                            second.at(),
                            "Together the packed fields reach " + highest
                                    + ", which must fit one byte and stay clear of 'keep' and 'named'. Narrow a range.");
                }
            }
        }
    }

    private static boolean isPlain(FieldKind.Numeric kind) {
        return kind.stored().bits() == Byte.SIZE
                && !kind.stored().isDecimal()
                && kind.also().isEmpty()
                && kind.scales().stream()
                        .allMatch(scale -> scale.step() == 1 && scale.offset() == 0 && scale.min() >= 0);
    }
}
