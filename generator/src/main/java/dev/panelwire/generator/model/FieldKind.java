package dev.panelwire.generator.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a field holds and how. Code that treats kinds differently is a {@link Visitor}, so that none is missed. */
public sealed interface FieldKind {
    /** Calls the visitor's method for this kind. */
    <T> T accept(Visitor<T> visitor);

    /** Returns the most bytes that the field takes, or 0 if it is in the code. A shared byte counts for each field. */
    int maxBytes();

    /** Returns the field's named values, if it has any. */
    default Optional<EnumType> choices() {
        return Optional.empty();
    }

    /** Returns how the field is stored, if it is one integer in the data. */
    default Optional<Storage> storage() {
        return Optional.empty();
    }

    /** Returns whether the field takes all the bytes that are left. */
    default boolean runsToEnd() {
        return false;
    }

    /** Returns whether a byte with the field's length leads it. */
    default boolean counted() {
        return false;
    }

    /** Returns whether a frame can hold bytes for the field that are no value of its type. */
    default boolean mayBeUnreadable() {
        return false;
    }

    /** One method for each kind. */
    interface Visitor<T> {
        T numeric(Numeric kind);

        T enumerated(Enumerated kind);

        T inCode(InCode kind);

        T listed(Listed kind);

        T flags(Flags kind);

        T text(Text kind);

        T address(Address kind);

        T date(Date kind);

        T filler(Filler kind);
    }

    /** A kind that is one integer in the data. */
    sealed interface Stored extends FieldKind {
        /** Returns how the integer is stored. */
        Storage stored();

        @Override
        default int maxBytes() {
            return stored().bytes();
        }

        @Override
        default Optional<Storage> storage() {
            return Optional.of(stored());
        }

        @Override
        default boolean runsToEnd() {
            return stored().varies();
        }
    }

    /** A number's scale in some versions. */
    record VersionScale(Availability versions, Scale scale) {}

    /**
     * A number, with other scales on some platforms or in some versions, and perhaps named values beside its range.
     *
     * @param assumed the displays whose scale is a guess unless they have one of {@code platforms}
     * @param also numbers outside the range that may be sent
     * @param letters whether people may write A for 1, B for 2 and so on
     */
    record Numeric(
            Scale base,
            Map<String, Scale> platforms,
            List<VersionScale> versions,
            @Nullable Availability assumed,
            List<Integer> also,
            boolean letters,
            String unit,
            @Nullable EnumType named,
            Storage stored)
            implements Stored {
        /** Returns the scale on a display: that of the first listed platform that it has, or else of its version. */
        public Scale on(Profile profile) {
            return platforms.entrySet().stream()
                    .filter(entry -> profile.platforms().contains(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .or(() -> versions.stream()
                            .filter(other -> other.versions().includes(profile))
                            .map(VersionScale::scale)
                            .findFirst())
                    .orElse(base);
        }

        /** Returns the base scale, then those of the platforms, then those of the versions. */
        public List<Scale> scales() {
            return Stream.of(
                            Stream.of(base),
                            platforms.values().stream(),
                            versions.stream().map(VersionScale::scale))
                    .flatMap(scales -> scales)
                    .toList();
        }

        @Override
        public Optional<EnumType> choices() {
            return Optional.ofNullable(named);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.numeric(this);
        }
    }

    /** One value of an enum. */
    record Enumerated(EnumType type, Storage stored) implements Stored {
        @Override
        public Optional<EnumType> choices() {
            return Optional.of(type);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.enumerated(this);
        }
    }

    /** One value of an enum, carried by the request's code: {@code codes} has the code for each value's name. */
    record InCode(EnumType type, Map<String, Integer> codes) implements FieldKind {
        @Override
        public int maxBytes() {
            return 0;
        }

        @Override
        public Optional<EnumType> choices() {
            return Optional.of(type);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.inCode(this);
        }
    }

    /** Values of an enum, a byte each. */
    record Listed(EnumType type, int fewest, int most, boolean counted) implements FieldKind {
        @Override
        public int maxBytes() {
            return counted ? most + 1 : most;
        }

        @Override
        public Optional<EnumType> choices() {
            return Optional.of(type);
        }

        @Override
        public boolean runsToEnd() {
            return !counted;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.listed(this);
        }
    }

    /** Bits of one byte. The enum's codes are bit numbers. */
    record Flags(EnumType type, Storage stored) implements Stored {
        /** Returns the bits that have a name. */
        public int mask() {
            return type.values().stream().mapToInt(value -> 1 << value.code()).reduce(0, (one, other) -> one | other);
        }

        @Override
        public Optional<EnumType> choices() {
            return Optional.of(type);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.flags(this);
        }
    }

    /**
     * Latin-1 text: free, after a count, or padded with NULs to its longest length.
     *
     * @param dottedHex whether it is bytes that are shown as hex pairs with dots between them
     */
    record Text(int shortest, int longest, boolean padded, boolean counted, boolean dottedHex) implements FieldKind {
        @Override
        public int maxBytes() {
            if (dottedHex) {
                return (longest + 1) / 3;
            }
            return counted ? longest + 1 : longest;
        }

        @Override
        public boolean runsToEnd() {
            return !padded && !counted && !dottedHex;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.text(this);
        }
    }

    /** A MAC or IPv4 address, as bytes or as twelve characters. */
    record Address(boolean mac, boolean ascii) implements FieldKind {
        @Override
        public int maxBytes() {
            if (ascii) {
                return 12;
            }
            return mac ? 6 : 4;
        }

        @Override
        public boolean mayBeUnreadable() {
            return ascii;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.address(this);
        }
    }

    /**
     * A date. Its parts are {@code century}, {@code year}, {@code month} and {@code day}, in wire order.
     *
     * @param firstYear the year that is sent as zero
     */
    record Date(List<String> parts, boolean digits, int firstYear) implements FieldKind {
        /** The first year of a date that has no century and no offset. */
        public static final int USUAL_FIRST_YEAR = 2000;

        /** Returns the last year that can be sent. */
        public int lastYear() {
            return parts.contains("century") ? 9999 : firstYear + 99;
        }

        /** Returns whether years are counted from another than the usual one. */
        public boolean hasOffset() {
            return !parts.contains("century") && firstYear != USUAL_FIRST_YEAR;
        }

        @Override
        public int maxBytes() {
            return digits ? 2 * parts.size() : parts.size();
        }

        @Override
        public boolean mayBeUnreadable() {
            return true;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.date(this);
        }
    }

    /** Bytes that never vary: a fixed one is checked when read, reserved ones are not. */
    record Filler(int value, int bytes, boolean fixed) implements FieldKind {
        @Override
        public int maxBytes() {
            return bytes;
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.filler(this);
        }
    }
}
