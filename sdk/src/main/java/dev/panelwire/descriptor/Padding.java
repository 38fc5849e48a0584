package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import org.jspecify.annotations.Nullable;

/**
 * Brings each value of a slot to one width, unless that is 0.
 *
 * @param left whether the value is at the left, and the fill behind it
 */
record Padding(char fill, boolean left, int width) {
    static final Padding NONE = new Padding(' ', false, 0);

    /**
     * Returns a value's text at its full width.
     *
     * @throws InvalidValueException if it is wider
     */
    String pad(String field, String text) {
        if (width > 0 && text.length() > width) {
            throw new InvalidValueException(
                    field + " takes " + text.length() + " characters, but the message has room for " + width + ".");
        }
        StringBuilder padded = new StringBuilder(text);
        boolean zerosAfterSign = fill == '0' && text.matches("-[0-9.]+");
        while (padded.length() < width) {
            padded.insert(left ? padded.length() : zerosAfterSign ? 1 : 0, fill);
        }
        return padded.toString();
    }

    /** Returns the bytes of a value with as much fill taken off as leaves one, or null if there is none. */
    @Nullable
    String read(Slot slot, String text, boolean ignoreCase) {
        int length = text.length();
        if (width > 0 && length != width) {
            return null;
        }
        int filled = 0;
        while (filled < width && text.charAt(left ? length - 1 - filled : filled) == fill) {
            filled++;
        }
        String bytes = null;
        for (int cut = filled; cut >= 0 && bytes == null; cut--) {
            bytes = slot.read(left ? text.substring(0, length - cut) : text.substring(cut), ignoreCase);
        }
        return bytes;
    }
}
