package dev.panelwire.value;

import dev.panelwire.error.InvalidValueException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The hardware address of a network interface. */
public final class MacAddress {
    private static final int LENGTH = 6;

    private final byte[] bytes;

    private MacAddress(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * Returns the address with these six bytes.
     *
     * @throws InvalidValueException if there are not six
     */
    public static MacAddress of(byte[] bytes) {
        if (bytes.length != LENGTH) {
            throw new InvalidValueException("A MAC address has 6 bytes, not " + bytes.length + ".");
        }
        return new MacAddress(bytes.clone());
    }

    /**
     * Reads twelve hex digits, with or without colons, hyphens, dots or spaces among them.
     *
     * @throws InvalidValueException if the text is anything else
     */
    public static MacAddress parse(String text) {
        String digits = text.replaceAll("[-:.\\s]", "");
        if (!digits.matches("\\p{XDigit}{12}")) {
            throw new InvalidValueException("'" + text + "' is not a MAC address. Write it like 00:0A:36:E0:00:01.");
        }
        return new MacAddress(Hex.parse(digits));
    }

    /** Returns a copy of the six bytes. */
    public byte[] toBytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MacAddress that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** Returns the address in the form {@code 00:0A:36:E0:00:01}. */
    @Override
    public String toString() {
        return Hex.format(bytes).replace(' ', ':');
    }
}
