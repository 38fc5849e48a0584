package dev.panelwire.codec;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** For generated code: converts between the codes that a message keeps and the enums that it shows. */
public final class Codes {
    private Codes() {}

    /** Returns the bits of some flags, whose codes are bit numbers. */
    public static <E> int toBits(Set<E> flags, ToIntFunction<E> code) {
        int bits = 0;
        for (E flag : flags) {
            bits |= 1 << code.applyAsInt(flag);
        }
        return bits;
    }

    /** Returns the flags whose bits are set, in the order of the bits. */
    public static <E> Set<E> toFlags(int bits, IntFunction<E> fromCode) {
        Set<E> flags = new LinkedHashSet<>();
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            flags.add(fromCode.apply(Integer.numberOfTrailingZeros(rest)));
        }
        return Collections.unmodifiableSet(flags);
    }

    /** Returns whether an entry of a list, other than the last, is one of some codes. */
    public static boolean hasBeforeLast(@Nullable List<Integer> list, Integer... codes) {
        return list != null && !Collections.disjoint(list.subList(0, Math.max(0, list.size() - 1)), List.of(codes));
    }

    /** Returns the number, unless the field is absent or holds a named value. */
    public static OptionalInt toNumber(@Nullable NumberOrCode value) {
        return value == null || value.isCode() ? OptionalInt.empty() : OptionalInt.of(value.value());
    }

    /** Returns the named value, unless the field is absent or holds a number. */
    public static <E> Optional<E> toName(@Nullable NumberOrCode value, IntFunction<E> fromCode) {
        return value != null && value.isCode() ? Optional.of(fromCode.apply(value.value())) : Optional.empty();
    }

    /** Returns the name of a code's constant, or the code in hex if it has none. */
    public static String describe(int code, IntFunction<? extends Enum<?>> fromCode) {
        String name = fromCode.apply(code).name();
        return name.equals("UNRECOGNIZED") ? Hex.code(code) : name;
    }

    /** Describes a number or a named value. */
    public static String describe(NumberOrCode value, IntFunction<? extends Enum<?>> fromCode) {
        return value.isCode() ? describe(value.value(), fromCode) : String.valueOf(value.value());
    }

    /** Describes a list of codes. */
    public static String describe(List<Integer> codes, IntFunction<? extends Enum<?>> fromCode) {
        return codes.stream().map(code -> describe(code, fromCode)).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Describes the flags whose bits are set. */
    public static String describeFlags(int bits, IntFunction<? extends Enum<?>> fromCode) {
        return toFlags(bits, bit -> describe(bit, fromCode)).toString();
    }

    /**
     * Returns a constant's code, which is negative for {@code UNRECOGNIZED}.
     *
     * @throws InvalidValueException if it is
     */
    public static int unlessUnrecognized(Enum<?> constant, int code) {
        if (code < 0) {
            throw new InvalidValueException(constant.getDeclaringClass().getSimpleName() + "." + constant
                    + " has no code. Send the message that was read.");
        }
        return code;
    }

    /**
     * Returns the value of a field that a set may keep.
     *
     * @throws IllegalStateException if it is kept
     */
    public static <T> T unlessKept(String field, @Nullable T value) {
        if (value == null) {
            throw new IllegalStateException("This message leaves " + field + " as it is, so it has no value for it.");
        }
        return value;
    }
}
