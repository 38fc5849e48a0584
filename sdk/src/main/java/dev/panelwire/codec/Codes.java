package dev.panelwire.codec;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Converts between the codes that a message keeps and the enums that it shows. */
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

    /** Returns the number, unless the field is absent or holds a named value. */
    public static OptionalInt toNumber(@Nullable NumberOrCode value) {
        return value == null || value.isCode() ? OptionalInt.empty() : OptionalInt.of(value.value());
    }

    /** Returns the named value, unless the field is absent or holds a number. */
    public static <E> Optional<E> toName(@Nullable NumberOrCode value, IntFunction<E> fromCode) {
        return value != null && value.isCode() ? Optional.of(fromCode.apply(value.value())) : Optional.empty();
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
