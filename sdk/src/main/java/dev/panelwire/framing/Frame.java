package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The content of one frame: an address, a code and its data. It is immutable. */
public final class Frame {
    /** Whether a frame reads or writes, in framings that say so. */
    public enum Mode {
        /** A get or its report. */
        READ,
        /** A set or its answer. */
        WRITE,
        /** The framing does not say; the code alone tells. */
        UNMARKED
    }

    static final int MAX_ID = 0xFFFF;

    // Narrow, so that a frame takes 32 bytes.
    private final char id;
    private final byte group;
    private final Mode mode;
    private final int code;
    private final byte[] data;
    private final int length;
    private final boolean refusal;

    /** Keeps the array, whose first {@code length} bytes nobody may change afterwards. */
    Frame(int id, int group, Mode mode, int code, byte[] data, int length, boolean refusal) {
        if ((id & ~MAX_ID) != 0 || (group & ~0xFF) != 0 || code < 0) {
            throw new InvalidValueException("The id must be in 0..65535, the group in 0..255 and the code from 0, but"
                    + " they are " + id + ", " + group + " and " + code + ".");
        }
        this.id = (char) id;
        this.group = (byte) group;
        this.mode = mode;
        this.code = code;
        this.data = data;
        this.length = length;
        this.refusal = refusal;
    }

    /**
     * Returns a frame. Where the framing has no group, the group is 0.
     *
     * @throws InvalidValueException if the id is not in 0..65535, the group is not a byte or the code is negative
     */
    public static Frame of(int id, int group, Mode mode, int code, byte[] data) {
        return of(id, group, mode, code, data, 0, data.length);
    }

    /** Returns a frame whose data is the part of an array from {@code from} up to {@code to}. */
    public static Frame of(int id, int group, Mode mode, int code, byte[] bytes, int from, int to) {
        return new Frame(id, group, mode, code, Arrays.copyOfRange(bytes, from, to), to - from, false);
    }

    /** Returns this with another address. */
    public Frame withAddress(int otherId, int otherGroup) {
        return new Frame(otherId, otherGroup, mode, code, data, length, refusal);
    }

    /** Returns this with other data. */
    public Frame withData(byte[] otherData) {
        return new Frame(id, group(), mode, code, otherData.clone(), otherData.length, refusal);
    }

    /** Returns this as the refusal of a request with its code, for a framing that marks refusals. */
    public Frame asRefusal() {
        return new Frame(id, group(), mode, code, data, length, true);
    }

    /** Returns whether the framing marks this as a refusal. A refusal that is a status reply has no such mark. */
    public boolean isRefusal() {
        return refusal;
    }

    /** Returns the monitor id, which in a broadcast is the {@linkplain Framing#broadcastId framing's}. */
    public int id() {
        return id;
    }

    /** Returns the group byte. */
    public int group() {
        return group & 0xFF;
    }

    /** Returns whether the frame reads or writes. */
    public Mode mode() {
        return mode;
    }

    /** Returns the command's code, or {@linkplain Framing#isReplyTo as much of it} as a reply carries. */
    public int code() {
        return code;
    }

    /** Returns a copy of the bytes after the code. */
    public byte[] data() {
        return Arrays.copyOf(data, length);
    }

    /** Returns the number of bytes after the code. */
    public int dataLength() {
        return length;
    }

    /** Returns one byte of the data, from 0 to 255. */
    public int dataAt(int index) {
        if (index >= length) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return data[index] & 0xFF;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Frame that
                && id == that.id
                && group == that.group
                && mode == that.mode
                && code == that.code
                && refusal == that.refusal
                && Arrays.equals(data(), that.data());
    }

    @Override
    public int hashCode() {
        return Objects.hash(id(), group(), mode, code, refusal, Arrays.hashCode(data()));
    }

    @Override
    public String toString() {
        return "Frame[id=" + id() + ", group=" + group() + ", code=" + Hex.code(code) + ", data=" + Hex.format(data())
                + (refusal ? ", refusal]" : "]");
    }
}
