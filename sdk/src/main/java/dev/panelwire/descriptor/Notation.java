package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Converts one kind of value between its text in a message and its bytes in a codec. Both are strings with one
 * character for each byte.
 */
interface Notation {
    /** Returns the bytes for a text, or null if it is no such value. */
    @Nullable
    String read(String text, boolean ignoreCase);

    /**
     * Returns the text for some bytes.
     *
     * @throws InvalidValueException if there is none
     */
    String write(String field, String bytes);

    /** Returns how many of a codec's bytes, from a position on, make one value. */
    int sizeAt(String bytes, int at);

    /** Returns the lengths that a text at a position could have, the longest first. There are only a few. */
    List<Integer> lengthsAt(String message, int at);

    /** Returns whether a text can have any length. */
    default boolean isFree() {
        return false;
    }

    static int countedSize(String bytes, int at) {
        return at < bytes.length() ? 1 + bytes.charAt(at) : 1;
    }

    private static List<Integer> upTo(int longest) {
        List<Integer> lengths = new ArrayList<>();
        for (int length = longest; length >= 0; length--) {
            lengths.add(length);
        }
        return lengths;
    }

    private static String threeBytes(int value) {
        return new String(new char[] {(char) (value >> 16 & 0xFF), (char) (value >> 8 & 0xFF), (char) (value & 0xFF)});
    }

    private static int valueOf(String bytes) {
        return bytes.chars().reduce(0, (value, next) -> value << 8 | next);
    }

    private static @Nullable String fromHex(String digits) {
        StringBuilder bytes = new StringBuilder();
        for (int i = 0; i + 1 < digits.length(); i += 2) {
            int value = Character.digit(digits.charAt(i), 16) << 4 | Character.digit(digits.charAt(i + 1), 16);
            if (value < 0) {
                return null;
            }
            bytes.append((char) value);
        }
        return digits.length() % 2 == 0 ? bytes.toString() : null;
    }

    private static String toHex(String bytes, String separator) {
        return Hex.format(Messages.bytesOf(bytes)).replace(" ", separator);
    }

    /** The codec's own bytes, perhaps in hex. */
    record Bytes(int size, boolean hex) implements Notation {
        static final int REST = -1;
        static final int COUNTED = -2;

        @Override
        public @Nullable String read(String text, boolean ignoreCase) {
            String bytes = hex ? fromHex(text) : text;
            return bytes != null && bytes.length() == sizeAt(bytes, 0) ? bytes : null;
        }

        @Override
        public String write(String field, String bytes) {
            return hex ? toHex(bytes, "") : bytes;
        }

        @Override
        public int sizeAt(String bytes, int at) {
            return switch (size) {
                case REST -> bytes.length() - at;
                case COUNTED -> countedSize(bytes, at);
                default -> size;
            };
        }

        @Override
        public List<Integer> lengthsAt(String message, int at) {
            if (!hex) {
                return List.of(sizeAt(message, at));
            }
            String first = fromHex(message.substring(at, Math.min(at + 2, message.length())));
            return first == null ? List.of() : List.of(2 * sizeAt(first, 0));
        }

        @Override
        public boolean isFree() {
            return size == REST;
        }
    }

    /** A number, which may have spaces, a sign and zeros before it. */
    record Decimal(boolean signed, int decimals) implements Notation {
        private static final int LONGEST = 32;
        private static final int VALUES = 1 << 24;
        private static final Pattern NUMBER = Pattern.compile(" *[+-]?(\\d+|\\d*\\.\\d+)");

        @Override
        public @Nullable String read(String text, boolean ignoreCase) {
            if (text.length() > LONGEST || !NUMBER.matcher(text).matches() || (decimals == 0 && text.contains("."))) {
                return null;
            }
            try {
                int value = new BigDecimal(text.trim()).movePointRight(decimals).intValueExact();
                int lowest = signed ? -VALUES / 2 : 0;
                return value >= lowest && value < lowest + VALUES ? threeBytes(value) : null;
            } catch (ArithmeticException tooLargeOrTooFine) {
                return null;
            }
        }

        @Override
        public String write(String field, String bytes) {
            int value = valueOf(bytes);
            return BigDecimal.valueOf(signed && value >= VALUES / 2 ? value - VALUES : value, decimals)
                    .toPlainString();
        }

        @Override
        public int sizeAt(String bytes, int at) {
            return 3;
        }

        @Override
        public List<Integer> lengthsAt(String message, int at) {
            int length = 0;
            while (length < LONGEST
                    && at + length < message.length()
                    && " +-.0123456789".indexOf(message.charAt(at + length)) >= 0) {
                length++;
            }
            return upTo(length);
        }
    }

    /** For each code of an enum, its words. */
    record Words(List<List<String>> words) implements Notation {
        @Override
        public @Nullable String read(String text, boolean ignoreCase) {
            for (int code = 0; code < words.size(); code++) {
                for (String word : words.get(code)) {
                    if (ignoreCase ? word.equalsIgnoreCase(text) : word.equals(text)) {
                        return threeBytes(code);
                    }
                }
            }
            return null;
        }

        @Override
        public String write(String field, String bytes) {
            int code = valueOf(bytes);
            if (code >= words.size() || words.get(code).isEmpty()) {
                throw new InvalidValueException(
                        field + " is " + Hex.code(code) + ", but is sent as a word. Give one of its names.");
            }
            return words.get(code).get(0);
        }

        @Override
        public int sizeAt(String bytes, int at) {
            return 3;
        }

        @Override
        public List<Integer> lengthsAt(String message, int at) {
            return words.stream()
                    .flatMap(List::stream)
                    .filter(word -> message.regionMatches(true, at, word, 0, word.length()))
                    .map(String::length)
                    .sorted((one, other) -> other - one)
                    .collect(Collectors.toList());
        }
    }

    /** Text as it is, without the NULs at its end. */
    record Text() implements Notation {
        @Override
        public @Nullable String read(String text, boolean ignoreCase) {
            int length = text.length();
            while (length > 0 && text.charAt(length - 1) == 0) {
                length--;
            }
            return length > 0xFF ? null : (char) length + text.substring(0, length);
        }

        @Override
        public String write(String field, String bytes) {
            return bytes.substring(1);
        }

        @Override
        public int sizeAt(String bytes, int at) {
            return countedSize(bytes, at);
        }

        @Override
        public List<Integer> lengthsAt(String message, int at) {
            return List.of(message.length() - at);
        }

        @Override
        public boolean isFree() {
            return true;
        }
    }

    /** An address with dots. */
    record Ipv4() implements Notation {
        private static final Pattern DOTTED = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");

        @Override
        public @Nullable String read(String text, boolean ignoreCase) {
            if (!DOTTED.matcher(text).matches()) {
                return null;
            }
            StringBuilder bytes = new StringBuilder();
            for (String part : text.split("\\.", -1)) {
                bytes.append((char) Integer.parseInt(part));
            }
            return bytes.chars().allMatch(part -> part <= 0xFF) ? bytes.toString() : null;
        }

        @Override
        public String write(String field, String bytes) {
            return bytes.chars().mapToObj(Integer::toString).collect(Collectors.joining("."));
        }

        @Override
        public int sizeAt(String bytes, int at) {
            return 4;
        }

        @Override
        public List<Integer> lengthsAt(String message, int at) {
            return upTo("255.255.255.255".length());
        }
    }

    /** An address with colons, which is also read with hyphens or with nothing. */
    record Mac() implements Notation {
        private static final Pattern PAIRS = Pattern.compile("\\p{XDigit}{2}([:-]?\\p{XDigit}{2}){5}");

        @Override
        public @Nullable String read(String text, boolean ignoreCase) {
            return PAIRS.matcher(text).matches() ? fromHex(text.replaceAll("[:-]", "")) : null;
        }

        @Override
        public String write(String field, String bytes) {
            return toHex(bytes, ":");
        }

        @Override
        public int sizeAt(String bytes, int at) {
            return 6;
        }

        @Override
        public List<Integer> lengthsAt(String message, int at) {
            return List.of(17, 12);
        }
    }
}
