package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.value.Hex;

/**
 * STX, code, length, group, id, mode, data, a checksum in replies, ETX. A broadcast has no mode. STX and ETX occur
 * unescaped in data, so frames are found by their length.
 */
final class PlanarFraming implements Framing {
    private static final byte STX = 0x02;
    private static final byte ETX = 0x03;
    private static final byte READ = 0x00;
    private static final byte WRITE = 0x02;
    private static final int MAX_DATA = 252;
    private static final int MODE_OFFSET = 5;

    @Override
    public byte[] encode(Direction direction, Frame frame) {
        FrameChecks.requireDataFits(frame, MAX_DATA);
        boolean broadcast = direction == Direction.REQUEST && frame.id() == 0;
        if (direction == Direction.REQUEST && broadcast != (frame.group() == 0)) {
            throw new InvalidValueException("A display is addressed by an id and a group, both from 1, and a broadcast"
                    + " by 0 for both. Id " + frame.id() + " in group " + frame.group() + " is neither.");
        }
        if (broadcast && frame.mode() == Frame.Mode.READ) {
            throw new InvalidValueException("A read cannot be broadcast: displays would take it for a write.");
        }
        int dataOffset = broadcast ? MODE_OFFSET : MODE_OFFSET + 1;
        int dataEnd = dataOffset + frame.dataLength();
        byte[] bytes = new byte[dataEnd + trailerLength(direction)];
        bytes[0] = STX;
        bytes[1] = (byte) frame.code();
        bytes[2] = (byte) (dataEnd - 3);
        bytes[3] = (byte) frame.group();
        bytes[4] = (byte) frame.id();
        if (!broadcast) {
            bytes[MODE_OFFSET] = frame.mode() == Frame.Mode.READ ? READ : WRITE;
        }
        frame.copyDataTo(bytes, dataOffset);
        if (direction == Direction.REPLY) {
            bytes[dataEnd] = checksum(bytes, dataEnd);
        }
        bytes[bytes.length - 1] = ETX;
        return bytes;
    }

    @Override
    public Frame decode(Direction direction, byte[] bytes) {
        int trailer = trailerLength(direction);
        boolean broadcast = direction == Direction.REQUEST && bytes.length > 4 && bytes[3] == 0 && bytes[4] == 0;
        int dataOffset = broadcast ? MODE_OFFSET : MODE_OFFSET + 1;
        int dataEnd = bytes.length - trailer;
        FrameChecks.requireLength(bytes, dataOffset + trailer, dataOffset + MAX_DATA + trailer);
        FrameChecks.requireByte(bytes, 0, STX, "first byte");
        FrameChecks.requireByte(bytes, 2, dataEnd - 3, "length byte");
        FrameChecks.requireByte(bytes, bytes.length - 1, ETX, "last byte");
        if (direction == Direction.REPLY) {
            FrameChecks.requireByte(bytes, dataEnd, checksum(bytes, dataEnd), "checksum");
        } else if (!broadcast && (bytes[3] == 0 || bytes[4] == 0)) {
            throw new MalformedFrameException("The group and the id must both be 00, for a broadcast, or neither.");
        }
        Frame.Mode mode = broadcast ? Frame.Mode.WRITE : mode(bytes[MODE_OFFSET]);
        return Frame.of(bytes[4] & 0xFF, bytes[3] & 0xFF, mode, bytes[1] & 0xFF, bytes, dataOffset, dataEnd);
    }

    @Override
    public int measure(Direction direction, byte[] buffer, int from, int to) {
        if (buffer[from] != STX) {
            return NO_FRAME;
        }
        if (from + 2 >= to) {
            return INCOMPLETE;
        }
        int counted = buffer[from + 2] & 0xFF;
        return counted >= 2 ? 3 + counted + trailerLength(direction) : NO_FRAME;
    }

    @Override
    public int defaultGroup() {
        return 1;
    }

    @Override
    public boolean reaches(Frame request, int id, int group) {
        return request.id() == 0 || (request.id() == id && request.group() == group);
    }

    // The group is half of the address here: id 4 in another group is another display.
    @Override
    public boolean isFromAddressee(Frame request, Frame reply) {
        return request.id() == reply.id() && request.group() == reply.group();
    }

    private static Frame.Mode mode(byte mode) {
        return switch (mode) {
            case READ -> Frame.Mode.READ;
            case WRITE -> Frame.Mode.WRITE;
            default ->
                throw new MalformedFrameException(
                        "The mode is " + Hex.format(new byte[] {mode}) + " but should be 00 (read) or 02 (write).");
        };
    }

    private static int trailerLength(Direction direction) {
        return direction == Direction.REPLY ? 2 : 1;
    }

    private static byte checksum(byte[] bytes, int length) {
        int sum = 0;
        for (int i = 0; i < length; i++) {
            sum += bytes[i];
        }
        return (byte) ~sum;
    }
}
