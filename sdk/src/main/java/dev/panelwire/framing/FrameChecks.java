package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.value.Hex;

/** The checks that framings share, with their messages. */
final class FrameChecks {
    private FrameChecks() {}

    static byte xor(byte[] bytes, int length) {
        int sum = 0;
        for (int i = 0; i < length; i++) {
            sum ^= bytes[i];
        }
        return (byte) sum;
    }

    static void requireDataFits(Frame frame, int most) {
        if (frame.dataLength() > most) {
            throw new InvalidValueException(
                    "A frame holds at most " + most + " bytes after its code, not " + frame.dataLength() + ".");
        }
    }

    static void requireNoGroup(Frame frame) {
        if (frame.group() != 0) {
            throw new InvalidValueException(
                    "This framing has no group byte, so it cannot address group " + frame.group() + ".");
        }
    }

    static void requireLength(byte[] bytes, int least, int most) {
        if (bytes.length < least || bytes.length > most) {
            throw new MalformedFrameException(
                    "A frame has " + least + " to " + most + " bytes, but this has " + bytes.length + ".");
        }
    }

    static void requireByte(byte[] bytes, int index, int expected, String what) {
        if (bytes[index] != (byte) expected) {
            throw new MalformedFrameException("The " + what + " is " + Hex.format(new byte[] {bytes[index]})
                    + " but should be " + Hex.format(new byte[] {(byte) expected}) + ".");
        }
    }
}
