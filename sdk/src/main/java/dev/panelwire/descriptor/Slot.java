package dev.panelwire.descriptor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: says how one field, or the fields that share a byte, are written in a message, and which bytes a
 * codec has for them.
 */
public final class Slot {
    private static final int LONGEST_QUOTED = 2 + 2 * 0xFF;
    private static final String ESCAPED = "\"\\\r\n";

    final String name;
    final boolean isList;
    final boolean isOptional;
    private final Notation notation;
    private final boolean isQuoted;

    private Slot(String name, Notation notation, boolean isList, boolean isQuoted, boolean isOptional) {
        this.name = name;
        this.notation = notation;
        this.isList = isList;
        this.isQuoted = isQuoted;
        this.isOptional = isOptional;
    }

    private Slot(String name, Notation notation) {
        this(name, notation, false, false, false);
    }

    /**
     * Returns a field that is written as its bytes, or as two hex digits for each.
     *
     * @param size their number, -1 for all that are left, or -2 if the first byte counts the others
     */
    public static Slot bytes(String name, int size, boolean hex) {
        return new Slot(name, new Notation.Bytes(size, hex));
    }

    /** Returns a decimal number of three bytes, whose last digits may follow a point. */
    public static Slot number(String name, boolean signed, int decimals) {
        return new Slot(name, new Notation.Decimal(signed, decimals));
    }

    /** Returns an enum of three bytes. A code is the index of its words, of which the first is sent. */
    public static Slot words(String name, List<List<String>> words) {
        return new Slot(name, new Notation.Words(List.copyOf(words)));
    }

    /** Returns text, whose bytes follow their count. */
    public static Slot text(String name) {
        return new Slot(name, new Notation.Text());
    }

    /** Returns an IPv4 address. */
    public static Slot ipv4(String name) {
        return new Slot(name, new Notation.Ipv4());
    }

    /** Returns a MAC address. */
    public static Slot mac(String name) {
        return new Slot(name, new Notation.Mac());
    }

    /** Returns an argument of a get that goes out in the set before it. No template names it. */
    public static Slot unsent(String name, int size) {
        return bytes(name, size, false).optional();
    }

    /** Returns a list of such numbers or words, of one byte each after their count. */
    public Slot list() {
        return new Slot(name, notation, true, isQuoted, isOptional);
    }

    /** Returns this in double quotes. */
    public Slot quoted() {
        return new Slot(name, notation, isList, true, isOptional);
    }

    /** Returns this as a field that a message may lack. */
    public Slot optional() {
        return new Slot(name, notation, isList, isQuoted, true);
    }

    /** Returns how many of a codec's bytes, from a position on, are this slot's. */
    int sizeAt(String bytes, int at) {
        return isList ? Notation.countedSize(bytes, at) : notation.sizeAt(bytes, at);
    }

    /** Returns whether only what follows can tell where the value ends. */
    boolean isFree() {
        return !isQuoted && notation.isFree();
    }

    /** Returns the lengths that one value or item at a position could have, the longest first. */
    List<Integer> lengthsAt(String message, int at) {
        if (!isQuoted) {
            return notation.lengthsAt(message, at);
        }
        int limit = message.startsWith("\"", at) ? Math.min(message.length(), at + LONGEST_QUOTED) : at;
        int end = at + 1;
        while (end < limit && message.charAt(end) != '"') {
            end += message.charAt(end) == '\\' ? 2 : 1;
        }
        return end < limit ? List.of(end + 1 - at) : List.of();
    }

    /** Returns the bytes for the text of one value or item, or null if it is none. */
    @Nullable
    String read(String text, boolean ignoreCase) {
        if (isQuoted && !lengthsAt(text, 0).contains(text.length())) {
            return null;
        }
        // It is no text, but the start of another frame behind one that was cut off.
        if (!isQuoted && notation instanceof Notation.Text && text.chars().anyMatch(next -> next > 0 && next < '\t')) {
            return null;
        }
        String bare = isQuoted ? text.substring(1, text.length() - 1).replaceAll("(?s)\\\\(.)", "$1") : text;
        String bytes = notation.read(bare, ignoreCase);
        if (bytes == null || !isList) {
            return bytes;
        }
        return bytes.startsWith("\0\0") ? bytes.substring(2) : null;
    }

    /** Returns the text of the value, or of each item. */
    List<String> write(String bytes) {
        if (!isList) {
            return List.of(quote(notation.write(name, bytes)));
        }
        List<String> items = new ArrayList<>();
        for (int i = 1; i < bytes.length(); i++) {
            items.add(quote(notation.write(name, "\0\0" + bytes.charAt(i))));
        }
        return items;
    }

    private String quote(String text) {
        if (!isQuoted) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            quoted.append(ESCAPED.indexOf(text.charAt(i)) >= 0 ? "\\" : "").append(text.charAt(i));
        }
        return quoted.append('"').toString();
    }
}
