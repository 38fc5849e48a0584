package dev.panelwire.framing;

import java.util.Optional;

/** Size, id, an optional group, code, data, XOR. Both directions look alike. */
final class SicpFraming implements Framing {
    // A label of 36 characters makes a frame one byte longer than the manuals' stated maximum.
    private static final int MAX_DATA = 36;

    private final boolean grouped;
    private final int dataOffset;

    SicpFraming(boolean grouped) {
        this.grouped = grouped;
        this.dataOffset = grouped ? 4 : 3;
    }

    @Override
    public byte[] encode(Direction direction, Frame frame) {
        FrameChecks.requireDataFits(frame, MAX_DATA);
        byte[] bytes = new byte[dataOffset + frame.dataLength() + 1];
        bytes[0] = (byte) bytes.length;
        bytes[1] = (byte) frame.id();
        if (grouped) {
            bytes[2] = (byte) frame.group();
        } else {
            FrameChecks.requireNoGroup(frame);
        }
        bytes[dataOffset - 1] = (byte) frame.code();
        frame.copyDataTo(bytes, dataOffset);
        bytes[bytes.length - 1] = FrameChecks.xor(bytes, bytes.length - 1);
        return bytes;
    }

    @Override
    public Frame decode(Direction direction, byte[] bytes) {
        int last = bytes.length - 1;
        FrameChecks.requireLength(bytes, dataOffset + 1, dataOffset + MAX_DATA + 1);
        FrameChecks.requireByte(bytes, 0, bytes.length, "size byte");
        FrameChecks.requireByte(bytes, last, FrameChecks.xor(bytes, last), "checksum");
        int group = grouped ? bytes[2] & 0xFF : 0;
        return Frame.of(
                bytes[1] & 0xFF, group, Frame.Mode.UNMARKED, bytes[dataOffset - 1] & 0xFF, bytes, dataOffset, last);
    }

    @Override
    public int measure(Direction direction, byte[] buffer, int from, int to) {
        int size = buffer[from] & 0xFF;
        return size > dataOffset && size <= dataOffset + MAX_DATA + 1 ? size : NO_FRAME;
    }

    @Override
    public boolean isAnswered(int id, int group) {
        return id != 0 && group == 0;
    }

    @Override
    public boolean reaches(Frame request, int id, int group) {
        return request.group() == 0 ? Framing.super.reaches(request, id, group) : request.group() == group;
    }

    @Override
    public Optional<Framing> withoutGroup() {
        return Optional.of(Framings.SICP_NO_GROUP);
    }
}
