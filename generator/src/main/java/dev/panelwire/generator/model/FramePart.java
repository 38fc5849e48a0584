package dev.panelwire.generator.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of a frame.
 *
 * @param bytes those of a constant, those before each data byte, or a marker's for a get or an answer
 * @param otherBytes a marker's for a set or a refusal
 * @param covered the indexes of the parts that a length or a checksum covers
 * @param size the number of bytes that the data holds
 * @param offset what a length adds to its count
 * @param line how lines are read, if this constant ends them
 */
public record FramePart(
        String name,
        Role role,
        Notation notation,
        List<Integer> bytes,
        List<Integer> otherBytes,
        Span covered,
        Span size,
        int offset,
        @Nullable Checksum checksum,
        @Nullable Line line) {
    /** Makes a part that neither covers others nor is the data. */
    public FramePart(String name, Role role, Notation notation, List<Integer> bytes, List<Integer> otherBytes) {
        this(name, role, notation, bytes, otherBytes, Span.NONE, Span.NONE, 0, null, null);
    }

    /** Two ends, both included. */
    public record Span(int from, int to) {
        /** Where a part has none. */
        public static final Span NONE = new Span(0, 0);
    }

    /**
     * How a stream is cut into lines.
     *
     * @param ends the bytes that end a line
     * @param ignored those that are dropped, beside NUL
     * @param quote what opens and closes a text in which only a bare CR or LF ends the line, or -1
     */
    public record Line(List<Integer> ends, List<Integer> ignored, int quote) {}

    /** What a part holds. */
    public enum Role {
        CONSTANT,
        RESERVED,
        ID,
        GROUP,
        CODE,
        DATA,
        LENGTH,
        CHECKSUM,
        /** The marker that tells a get from a set. */
        MODE,
        /** The marker that tells an answer from a refusal. */
        RESULT
    }

    /** What numbers are written with, as in the SDK. */
    public enum Digit {
        BYTE(256),
        TEXT(256),
        UPPER_HEX(16),
        LOWER_HEX(16),
        DECIMAL(10);

        private final int radix;

        Digit(int radix) {
            this.radix = radix;
        }

        /** Returns the number of different digits. */
        public int radix() {
            return radix;
        }

        /** Returns what a byte is worth as such a digit, or -1. */
        public int valueOf(int next) {
            return switch (this) {
                case BYTE -> next;
                case TEXT -> next > ' ' && next <= '~' ? next : -1;
                default -> next > '~' ? -1 : Character.digit(next, radix);
            };
        }
    }

    /** A number that is read with a range of digits, and sent with at least some. */
    public record Notation(Digit digit, int fewest, int most, int padded) {
        /** One byte as it is. */
        public static final Notation BYTE = new Notation(Digit.BYTE, 1, 1, 1);

        /** Returns the largest number that fits. */
        public int capacity() {
            return (int) Math.min(Integer.MAX_VALUE, Math.pow(digit.radix, most) - 1);
        }

        /** Returns whether the width varies. */
        public boolean varies() {
            return fewest < most;
        }
    }

    /** Returns whether the part is given as bytes, and holds no number. */
    public boolean isLiteral() {
        return role == Role.CONSTANT || role == Role.RESERVED || role == Role.MODE || role == Role.RESULT;
    }

    /** Returns whether the part is a length or a checksum. */
    public boolean isComputed() {
        return role == Role.LENGTH || role == Role.CHECKSUM;
    }

    /** Returns the most bytes that it takes, or that one data byte does. */
    public int width() {
        return bytes.size() + (isLiteral() ? 0 : notation.most());
    }

    /** Returns this data with another size. */
    public FramePart withSize(int fewest, int most) {
        return new FramePart(
                name, role, notation, bytes, otherBytes, covered, new Span(fewest, most), offset, checksum, line);
    }

    /** Returns this constant as the end of a line. */
    public FramePart ending(Line read) {
        return new FramePart(name, role, notation, bytes, otherBytes, covered, size, offset, checksum, read);
    }

    /** Returns this as a length or a checksum over some parts. */
    public FramePart covering(Span parts, int added, @Nullable Checksum kind) {
        return new FramePart(name, role, notation, bytes, otherBytes, parts, size, added, kind, line);
    }

    /** Returns the constant that a marker is in one of its two cases. */
    public FramePart chosen(boolean other) {
        return new FramePart(name, Role.CONSTANT, notation, other ? otherBytes : bytes, List.of());
    }
}
