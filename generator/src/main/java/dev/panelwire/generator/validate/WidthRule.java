package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.yaml.Rejection;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** Every value of a field fits its bits, and no wire value has two meanings. */
final class WidthRule {
    private WidthRule() {}

    static void check(Field field) {
        Storage storage = field.kind().storage().orElse(null);
        if (field.kind() instanceof FieldKind.Listed listed) {
            checkCodes(field, listed.type(), 0xFF, "a list's one byte");
        } else if (field.kind() instanceof FieldKind.Flags flags) {
            checkCodes(field, flags.type(), 7, "the bit numbers 0..7");
        } else if (storage != null) {
            field.kind().choices().ifPresent(type -> checkCodes(field, type, storage.capacity(), width(storage)));
            checkKeep(field, storage);
        }
        if (field.kind() instanceof FieldKind.Numeric numeric) {
            checkScale(field, numeric, numeric.base(), List.of());
            numeric.platforms().forEach((platform, scale) -> checkScale(field, numeric, scale, List.of(platform)));
            numeric.versions().forEach(other -> checkScale(field, numeric, other.scale(), List.of()));
            numeric.also()
                    .forEach(number -> numeric.scales().forEach(scale -> checkAlso(field, numeric, scale, number)));
        }
    }

    private static void checkAlso(Field field, FieldKind.Numeric kind, Scale scale, int number) {
        int wire = scale.toWire(number) & (scale.isSigned() ? kind.stored().capacity() : -1);
        boolean taken = (field.keep() != null && field.keep().code() == wire)
                || kind.choices().stream()
                        .flatMap(type -> type.values().stream())
                        .anyMatch(value -> value.code() == wire);
        if (taken || !scale.widenedTo(kind.stored()).contains(number)) {
            throw new Rejection(
                    field.at(),
                    "The number " + number + " of 'also' must fit " + width(kind.stored())
                            + " and the scale, and stay clear of 'keep' and 'named'. Change it.");
        }
    }

    private static void checkCodes(Field field, EnumType type, int highest, String room) {
        for (EnumType.Value value : type.values()) {
            if (value.code() > highest) {
                throw new Rejection(
                        value.at(),
                        field.at(),
                        "The code of '" + value.name() + "', " + Hex.code(value.code()) + ", does not fit " + room
                                + " of the field " + field.name() + " at " + field.at()
                                + (field.kind() instanceof FieldKind.Flags && Integer.bitCount(value.code()) == 1
                                        ? ". If it is a mask, write each flag as its bit, here "
                                                + Integer.numberOfTrailingZeros(value.code()) + "."
                                        : ". Mend the code or widen the field."));
            }
            for (int other : value.also()) {
                boolean taken = type.values().stream()
                        .anyMatch(rival -> rival.code() == other
                                || (!rival.equals(value) && rival.also().contains(other)));
                if (taken || other > highest || !(field.kind() instanceof FieldKind.Enumerated)) {
                    throw new Rejection(
                            value.at(),
                            field.at(),
                            "The code " + Hex.code(other) + " of 'also' must be no other value's, and fit a field of"
                                    + " the kind 'enum'. Change it.");
                }
            }
            if (field.kind() instanceof FieldKind.Numeric && value.name().matches("[0-9]+")) {
                throw new Rejection(
                        value.at(), field.at(), "Beside a range, '" + value.name() + "' reads as a number. Rename it.");
            }
        }
    }

    private static void checkKeep(Field field, Storage storage) {
        Field.Keep keep = field.keep();
        if (keep != null && keep.code() > storage.capacity()) {
            throw new Rejection(field.at(), "The 'keep' code does not fit " + width(storage) + ". Use a smaller one.");
        }
        if (keep != null && field.kind() instanceof FieldKind.Enumerated enumerated) {
            for (EnumType.Value value : enumerated.type().values()) {
                if (value.code() == keep.code() && !value.reportOnly()) {
                    throw new Rejection(
                            field.at(),
                            value.at(),
                            "The 'keep' code is also that of '" + value.name() + "'. Change one.");
                }
            }
        }
    }

    private static void checkScale(Field field, FieldKind.Numeric kind, Scale scale, List<String> platforms) {
        Storage storage = kind.stored();
        String range = "range " + scale + (platforms.isEmpty() ? "" : " on " + platforms.get(0));
        int low = scale.toWire(scale.min());
        int high = scale.toWire(scale.max());
        if (low < storage.lowest(scale.isSigned()) || high > storage.highest(scale.isSigned())) {
            throw new Rejection(
                    field.at(),
                    "The " + range + " does not fit " + width(storage) + ", which can hold "
                            + storage.lowest(scale.isSigned()) + ".." + storage.highest(scale.isSigned())
                            + ". Narrow it, or give 'bytes', 'scale' or 'offset'.");
        }
        if (((long) storage.capacity() + Math.abs(scale.offset())) * scale.factor() > Integer.MAX_VALUE) {
            throw new Rejection(
                    field.at(), "With this scale and offset, a report could overflow an int. Use smaller ones.");
        }
        if (storage.sharing() == Storage.Sharing.PACKED) {
            return;
        }
        IntPredicate inRange =
                code -> (code >= low && code <= high) || (scale.isSigned() && code - storage.capacity() - 1 >= low);
        if (field.keep() != null
                && field.keep()
                        .availability()
                        .alternatives()
                        .anyMatch(where -> Collections.disjoint(where.except(), platforms))
                && inRange.test(field.keep().code())) {
            throw new Rejection(
                    field.at(),
                    "The 'keep' code is also a value of the " + range + ". Change it, or give it 'except'.");
        }
        for (EnumType.Value value : kind.choices().map(EnumType::values).orElse(List.of())) {
            if (inRange.test(value.code())) {
                throw new Rejection(
                        field.at(),
                        value.at(),
                        "The code of '" + value.name() + "' is also a value of the " + range + ". Change one.");
            }
        }
    }

    private static String width(Storage storage) {
        if (storage.isBitField()) {
            return storage.bits() == 1 ? "one bit" : storage.bits() + " bits";
        }
        return storage.bytes() == 1 ? "one byte" : storage.bytes() + " bytes";
    }
}
