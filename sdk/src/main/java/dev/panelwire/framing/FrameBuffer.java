package dev.panelwire.framing;

import java.util.Arrays;

/** For generated code: collects a frame's data, and hands it to the {@link Frame} without a copy. */
public abstract class FrameBuffer {
    private byte[] data = new byte[16];
    private int length;
    private boolean shared;

    /** Starts with no data. */
    protected FrameBuffer() {}

    /** Appends the low byte of a value. */
    protected final void append(int value) {
        if (length == data.length) {
            data = Arrays.copyOf(data, 2 * length);
        }
        data[length++] = (byte) value;
    }

    /** Returns the last byte, from 0 to 255. */
    protected final int last() {
        return data[length - 1] & 0xFF;
    }

    /** Changes the last byte. */
    protected final void replaceLast(int value) {
        if (shared) {
            data = data.clone();
            shared = false;
        }
        data[length - 1] = (byte) value;
    }

    /** Returns a frame with the data so far. Nothing that is written later changes it. */
    protected final Frame toFrame(int id, int group, Frame.Mode mode, int code) {
        shared = true;
        return new Frame(id, group, mode, code, data, length, false);
    }
}
