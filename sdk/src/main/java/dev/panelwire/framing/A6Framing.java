package dev.panelwire.framing;

/**
 * Header, id, zero bytes (three in a request, two in a reply), length, 01, code, data, XOR. The length counts from
 * the 01 through the checksum.
 */
final class A6Framing implements Framing {
    private static final int MAX_DATA = 36;
    private static final int CONTROL = 0x01;
    private static final int COUNTED_OVERHEAD = 3;

    @Override
    public byte[] encode(Direction direction, Frame frame) {
        FrameChecks.requireDataFits(frame, MAX_DATA);
        FrameChecks.requireNoGroup(frame);
        int lengthAt = lengthOffset(direction);
        byte[] bytes = new byte[lengthAt + 1 + COUNTED_OVERHEAD + frame.dataLength()];
        bytes[0] = header(direction);
        bytes[1] = (byte) frame.id();
        bytes[lengthAt] = (byte) (COUNTED_OVERHEAD + frame.dataLength());
        bytes[lengthAt + 1] = CONTROL;
        bytes[lengthAt + 2] = (byte) frame.code();
        frame.copyDataTo(bytes, lengthAt + 3);
        bytes[bytes.length - 1] = FrameChecks.xor(bytes, bytes.length - 1);
        return bytes;
    }

    @Override
    public Frame decode(Direction direction, byte[] bytes) {
        int lengthAt = lengthOffset(direction);
        int shortest = lengthAt + 1 + COUNTED_OVERHEAD;
        int last = bytes.length - 1;
        FrameChecks.requireLength(bytes, shortest, shortest + MAX_DATA);
        FrameChecks.requireByte(bytes, 0, header(direction), "header");
        for (int i = 2; i < lengthAt; i++) {
            FrameChecks.requireByte(bytes, i, 0, "category or page byte");
        }
        FrameChecks.requireByte(bytes, lengthAt, last - lengthAt, "length byte");
        FrameChecks.requireByte(bytes, lengthAt + 1, CONTROL, "control byte");
        FrameChecks.requireByte(bytes, last, FrameChecks.xor(bytes, last), "checksum");
        return Frame.of(bytes[1] & 0xFF, 0, Frame.Mode.UNMARKED, bytes[lengthAt + 2] & 0xFF, bytes, lengthAt + 3, last);
    }

    @Override
    public int measure(Direction direction, byte[] buffer, int from, int to) {
        if (buffer[from] != header(direction)) {
            return NO_FRAME;
        }
        int lengthAt = lengthOffset(direction);
        if (from + lengthAt >= to) {
            return INCOMPLETE;
        }
        int counted = buffer[from + lengthAt] & 0xFF;
        return counted >= COUNTED_OVERHEAD && counted <= COUNTED_OVERHEAD + MAX_DATA
                ? lengthAt + 1 + counted
                : NO_FRAME;
    }

    private static byte header(Direction direction) {
        return (byte) (direction == Direction.REQUEST ? 0xA6 : 0x21);
    }

    private static int lengthOffset(Direction direction) {
        return direction == Direction.REQUEST ? 5 : 4;
    }
}
