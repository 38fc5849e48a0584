package dev.panelwire.codec;

import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Availability;
import dev.panelwire.value.Hex;
import dev.panelwire.value.MacAddress;
import dev.panelwire.value.Profile;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: walks through the data of one frame. Odd values are passed on; only missing bytes are an error.
 */
public final class DataReader {
    private final String command;
    private final Profile profile;
    private Frame frame;
    private int position;

    /** Starts at the first byte after the frame's code. */
    public DataReader(String command, Profile profile, Frame frame) {
        this.command = command;
        this.profile = profile;
        this.frame = frame;
    }

    /** Returns the value of the low bits of a number, read as two's complement. */
    public static int signed(int value, int bits) {
        return (value << (Integer.SIZE - bits)) >> (Integer.SIZE - bits);
    }

    /** Returns the text whose UTF-8 bytes were read as one character each. */
    public static String utf8(String latin1) {
        return new String(latin1.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    /** Returns whether the display has a platform. */
    public boolean isOn(String platform) {
        return profile.isOn(platform);
    }

    /** Returns whether the display has something. */
    public boolean has(Availability availability) {
        return availability.includes(profile);
    }

    /** Returns the frame's code, where it carries a value. */
    public int code() {
        return frame.code();
    }

    /** Returns what a message keeps of the frame that it is read from. */
    public Origin origin() {
        return new Origin(frame, profile);
    }

    /** Before any field is read: if the data is just some bytes, reads others in their place. Both are in hex. */
    public void readAs(String data, String meant) {
        if (Hex.format(frame.data()).equals(data)) {
            frame = frame.withData(Hex.parse(meant));
        }
    }

    /** Returns whether any byte is unread. */
    public boolean hasMore() {
        return position < frame.dataLength();
    }

    /** Reads one byte. */
    public int get(String field) {
        if (!hasMore()) {
            throw malformed("the frame ends before " + field);
        }
        return frame.dataAt(position++);
    }

    /** Returns the last byte again, for a field that shares it. */
    public int previous() {
        return frame.dataAt(position - 1);
    }

    /** Reads a number, high byte first. */
    public int getBigEndian(String field, int bytes) {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value = (value << 8) | get(field);
        }
        return value;
    }

    /** Reads all that is left as a number, high byte first. Bytes beyond the most must be leading zeros. */
    public int getRest(String field, int fewestBytes, int mostBytes) {
        while (frame.dataLength() - position > mostBytes) {
            if (get(field) != 0) {
                throw malformed(field + " has more than " + mostBytes + " bytes");
            }
        }
        return getBigEndian(field, Math.max(fewestBytes, frame.dataLength() - position));
    }

    /** Reads a number, low byte first. */
    public int getLittleEndian(String field, int bytes) {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= get(field) << (8 * i);
        }
        return value;
    }

    /** Reads decimal digits, one to a byte, counted from the byte {@code zero}. */
    public int getDigits(String field, int bytes, int zero) {
        int value = digitsOrNegative(field, bytes, zero);
        if (value < 0) {
            throw malformed(field + " has a byte that is not a decimal digit");
        }
        return value;
    }

    /** Passes over reserved bytes, as far as there are any. */
    public void skip(int bytes) {
        position = Math.min(position + bytes, frame.dataLength());
    }

    /** Reads a byte that must have one value. */
    public void expect(String field, int value) {
        if (get(field) != value) {
            throw malformed(field + " is " + Hex.code(previous()) + " but should be " + Hex.code(value));
        }
    }

    /** Checks that nothing is left, where further bytes would be more digits of the last value. */
    public void expectEnd() {
        if (hasMore()) {
            throw malformed("the report goes on after its last field, so that value is longer than the spec says");
        }
    }

    /** Reads Latin-1 text of up to some length. It ends at the first NUL. */
    public String getText(int longest) {
        StringBuilder text = new StringBuilder();
        int start = position;
        skip(longest);
        for (int i = start; i < position && frame.dataAt(i) != 0; i++) {
            text.append((char) frame.dataAt(i));
        }
        return text.toString();
    }

    /** Reads Latin-1 text that follows a byte with its length. */
    public String getCountedText(String field) {
        return new String(getBytes(field, get(field)), StandardCharsets.ISO_8859_1);
    }

    /** Reads bytes as a text like {@code 04.13.50}. */
    public String getDottedHex(String field, int bytes) {
        return Hex.format(getBytes(field, bytes)).replace(' ', '.');
    }

    /** Reads a list of one-byte codes, after a count or to the end of the frame. */
    public List<Integer> getCodes(String field, boolean counted) {
        int count = counted ? get(field) : frame.dataLength() - position;
        List<Integer> codes = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            codes.add(get(field));
        }
        return List.copyOf(codes);
    }

    /** Reads an address from 4 bytes. */
    public Inet4Address getIpv4(String field) {
        return ipv4(getBytes(field, 4));
    }

    /** Reads an address from 12 digit characters. Returns null if they are no address. */
    public @Nullable Inet4Address getAsciiIpv4(String field) {
        byte[] bytes = new byte[4];
        int allBits = 0;
        for (int i = 0; i < bytes.length; i++) {
            int part = digitsOrNegative(field, 3, '0');
            allBits |= part;
            bytes[i] = (byte) part;
        }
        return (allBits & ~0xFF) == 0 ? ipv4(bytes) : null;
    }

    /** Reads an address from 6 bytes. */
    public MacAddress getMac(String field) {
        return MacAddress.of(getBytes(field, 6));
    }

    /** Reads an address from 12 hex characters. Returns null if they are no address. */
    public @Nullable MacAddress getAsciiMac(String field) {
        String digits = new String(getBytes(field, 12), StandardCharsets.ISO_8859_1);
        return digits.matches("[0-9A-Fa-f]*") ? MacAddress.parse(digits) : null;
    }

    /**
     * Reads a date laid out as for {@link DataWriter#putDate}. Returns null if the bytes are no day of the calendar.
     */
    public @Nullable LocalDate getDate(String field, String layout, boolean digits) {
        return getDate(field, layout, digits, layout.indexOf('c') >= 0 ? 0 : 2000);
    }

    /** Reads a date whose years are counted from a first one. */
    public @Nullable LocalDate getDate(String field, String layout, boolean digits, int firstYear) {
        int[] parts = new int[4];
        boolean decimal = true;
        for (int i = 0; i < layout.length(); i++) {
            int part = digits ? digitsOrNegative(field, 2, 0) : get(field);
            decimal &= part >= 0 && part <= 99;
            parts["cymd".indexOf(layout.charAt(i))] = part;
        }
        try {
            return decimal ? LocalDate.of(firstYear + 100 * parts[0] + parts[1], parts[2], parts[3]) : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** Returns the address with these four bytes. It makes no name lookup. */
    public static Inet4Address ipv4(byte[] bytes) {
        try {
            return (Inet4Address) InetAddress.getByAddress(bytes);
        } catch (UnknownHostException wrongLength) {
            throw new IllegalArgumentException(wrongLength);
        }
    }

    /** Returns the error for data that does not fit the command. */
    public MalformedFrameException malformed(String problem) {
        return new MalformedFrameException(command + ": " + problem + ".");
    }

    private byte[] getBytes(String field, int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) get(field);
        }
        return bytes;
    }

    private int digitsOrNegative(String field, int bytes, int zero) {
        int value = 0;
        boolean decimal = true;
        for (int i = 0; i < bytes; i++) {
            int digit = get(field) - zero;
            decimal &= digit >= 0 && digit <= 9;
            value = 10 * value + digit;
        }
        return decimal ? value : -1;
    }
}
