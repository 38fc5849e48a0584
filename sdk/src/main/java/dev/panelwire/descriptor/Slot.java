package dev.panelwire.descriptor;

import java.util.List;

/**
 * For generated code: says how one field, or the fields that share a byte, are written in a message, and which bytes a
 * codec has for them.
 */
public final class Slot {
    final String name;
    final boolean optional;

    private Slot(String name, boolean optional) {
        this.name = name;
        this.optional = optional;
    }

    /**
     * Returns a field that is written as its bytes, or as two hex digits for each.
     *
     * @param size their number, -1 for all that are left, or -2 for a count that is written before them
     */
    public static Slot bytes(String name, int size, boolean hex) {
        return new Slot(name, false);
    }

    /** Returns a decimal number of three bytes, whose last digits may follow a point. */
    public static Slot number(String name, boolean signed, int decimals) {
        return new Slot(name, false);
    }

    /** Returns an enum of three bytes. A code is the index of its words, of which the first is sent. */
    public static Slot words(String name, List<List<String>> words) {
        return new Slot(name, false);
    }

    /** Returns text, whose bytes follow their count. */
    public static Slot text(String name) {
        return new Slot(name, false);
    }

    /** Returns an IPv4 address. */
    public static Slot ipv4(String name) {
        return new Slot(name, false);
    }

    /** Returns a MAC address. */
    public static Slot mac(String name) {
        return new Slot(name, false);
    }

    /** Returns an argument of a get that goes out in the set before it. */
    public static Slot unsent(String name, int size) {
        return new Slot(name, false);
    }

    /** Returns a list of such numbers or words, of one byte each after their count. */
    public Slot list() {
        return this;
    }

    /** Returns this in double quotes. */
    public Slot quoted() {
        return this;
    }

    /** Returns this as a field that a message may lack. */
    public Slot optional() {
        return new Slot(name, true);
    }
}
