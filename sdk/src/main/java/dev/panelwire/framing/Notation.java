package dev.panelwire.framing;

/** How a number is written in a frame, as one of some digits, the highest first. */
record Notation(FramingBuilder.Digit digit, int fewest, int most, int padded) {
    /** Returns the largest number that fits. */
    int capacity() {
        return (int) Math.min(Integer.MAX_VALUE, Math.pow(radix(), most) - 1);
    }

    boolean varies() {
        return fewest < most;
    }

    boolean isDigit(byte next) {
        return valueOf(next) >= 0;
    }

    int widthOf(int value) {
        int width = 1;
        for (int rest = value / radix(); rest > 0; rest /= radix()) {
            width++;
        }
        return Math.max(width, padded);
    }

    /** Writes a number, and returns where it ends. */
    int write(int value, byte[] bytes, int at) {
        int end = at + widthOf(value);
        int rest = value;
        for (int i = end - 1; i >= at; i--) {
            int next = rest % radix();
            rest /= radix();
            bytes[i] = (byte)
                    switch (digit) {
                        case BYTE, TEXT -> next;
                        case UPPER_HEX -> Character.toUpperCase(Character.forDigit(next, 16));
                        case LOWER_HEX, DECIMAL -> Character.forDigit(next, 16);
                    };
        }
        return end;
    }

    /** Returns the width of the number at some place, or what {@link Framing#measure} says where there is none. */
    int measure(byte[] bytes, int at, int to) {
        int width = 0;
        while (width < most && at + width < to && valueOf(bytes[at + width]) >= 0) {
            width++;
        }
        if (width < most && at + width >= to) {
            return Framing.INCOMPLETE;
        }
        return width < fewest ? Framing.NO_FRAME : width;
    }

    /** Reads a number that has been measured. One too large for an int comes out negative. */
    int read(byte[] bytes, int at, int width) {
        int value = 0;
        for (int i = at; i < at + width; i++) {
            value = value * radix() + valueOf(bytes[i]);
        }
        return value;
    }

    /** Returns whether a number can be written so that it is read again. */
    boolean holds(int value) {
        if (value < 0 || value > capacity()) {
            return false;
        }
        for (int i = 0; digit == FramingBuilder.Digit.TEXT && i < most; i++) {
            if (valueOf((byte) (value >> (Byte.SIZE * i))) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the last digits of a number, as many as fit. */
    int endOf(int value) {
        return (int) (value % (capacity() + 1L));
    }

    String describe() {
        return switch (digit) {
            case BYTE -> "bytes";
            case TEXT -> "visible ASCII";
            case UPPER_HEX, LOWER_HEX -> "hex digits";
            case DECIMAL -> "decimal digits";
        };
    }

    private int radix() {
        return switch (digit) {
            case BYTE, TEXT -> 256;
            case UPPER_HEX, LOWER_HEX -> 16;
            case DECIMAL -> 10;
        };
    }

    private int valueOf(byte next) {
        return switch (digit) {
            case BYTE -> next & 0xFF;
            case TEXT -> next > ' ' && next <= '~' ? next : -1;
            case UPPER_HEX, LOWER_HEX, DECIMAL -> next < 0 ? -1 : Character.digit(next, radix());
        };
    }
}
