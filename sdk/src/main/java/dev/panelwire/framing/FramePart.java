package dev.panelwire.framing;

import org.jspecify.annotations.Nullable;

/**
 * One part of a frame.
 *
 * @param text the bytes of a constant, or those before each data byte, as Latin-1
 * @param covered the indexes of the parts that a length or a checksum covers
 * @param size the number of bytes that the data holds
 * @param offset what a length adds to its count
 */
record FramePart(
        String name,
        FramingBuilder.Role role,
        Notation notation,
        String text,
        Span covered,
        Span size,
        int offset,
        @Nullable Checksum checksum) {
    /** Two ends, both included. */
    record Span(int from, int to) {
        static final Span NONE = new Span(0, 0);

        boolean contains(int value) {
            return value >= from && value <= to;
        }
    }

    FramePart(String name, FramingBuilder.Role role, Notation notation, String text) {
        this(name, role, notation, text, Span.NONE, Span.NONE, 0, null);
    }

    boolean isLiteral() {
        return role == FramingBuilder.Role.CONSTANT || role == FramingBuilder.Role.RESERVED;
    }

    boolean isChecksum() {
        return checksum != null;
    }

    /** Returns the most bytes that it takes, or that one data byte does. */
    int width() {
        return text.length() + (isLiteral() ? 0 : notation.most());
    }

    /** Returns whether its text is at some place, as far as the bytes reach. */
    boolean hasTextAt(byte[] bytes, int at, int to) {
        for (int i = 0; i < text.length() && at + i < to; i++) {
            if (bytes[at + i] != (byte) text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Writes its text, and returns where that ends. */
    int writeText(byte[] bytes, int at) {
        for (int i = 0; i < text.length(); i++) {
            bytes[at + i] = (byte) text.charAt(i);
        }
        return at + text.length();
    }

    /** Returns what a length or a checksum holds, given where each part starts. */
    int computed(byte[] bytes, int[] starts) {
        int from = starts[covered.from()];
        int to = starts[covered.to() + 1];
        return checksum == null ? to - from + offset : checksum.of(bytes, from, to);
    }
}
