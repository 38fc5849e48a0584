package dev.panelwire.framing;

/**
 * One part of a frame.
 *
 * @param text the bytes of a constant, or those before each data byte, as Latin-1
 * @param low the first part that a length or a checksum covers, or the fewest data bytes
 * @param high the last such part, or the most data bytes
 */
record FramePart(String name, FramingBuilder.Role role, Notation notation, String text, int low, int high) {
    boolean isLiteral() {
        return role == FramingBuilder.Role.CONSTANT || role == FramingBuilder.Role.RESERVED;
    }

    boolean isChecksum() {
        return role.compareTo(FramingBuilder.Role.LENGTH) > 0;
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
        return role == FramingBuilder.Role.LENGTH
                ? starts[high + 1] - starts[low]
                : checksum(role, bytes, starts[low], starts[high + 1]);
    }

    static int checksum(FramingBuilder.Role kind, byte[] bytes, int from, int to) {
        int sum = 0;
        if (kind == FramingBuilder.Role.XOR) {
            for (int i = from; i < to; i++) {
                sum ^= bytes[i];
            }
            return sum & 0xFF;
        }
        for (int i = from; i < to; i++) {
            sum += bytes[i];
        }
        return switch (kind) {
            case INVERTED_SUM -> ~sum & 0xFF;
            case NEGATED_SUM -> -sum & 0xFF;
            default -> sum & 0xFF;
        };
    }
}
