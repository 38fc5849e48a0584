package dev.panelwire.exchange;

import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.framing.FramingBuilder;
import dev.panelwire.framing.FramingBuilder.Digit;
import dev.panelwire.framing.FramingBuilder.Role;

/** One framing of each kind that no built-in binary dialect has. */
final class ToyFramings {
    private ToyFramings() {}

    /** Returns plain lines that end in CR, with an id in the requests alone or in no frame. */
    static Framing lines(boolean addressed) {
        FramingBuilder framing =
                new FramingBuilder().ids(1, addressed ? 9 : 1, 0).text();
        if (addressed) {
            framing.number("id", Role.ID, Digit.DECIMAL, 1, 1, 1);
        }
        framing.data(Digit.BYTE, 1, 0, 200).literal("end", Role.CONSTANT, '\r').request(Frame.Mode.UNMARKED);
        framing.data(Digit.BYTE, 1, 0, 200).literal("end", Role.CONSTANT, '\r').reply(Frame.Mode.UNMARKED);
        return framing.lines(Direction.REQUEST, "\r\n", "", -1)
                .lines(Direction.REPLY, "\r\n", "", -1)
                .build();
    }

    /** Returns lines of hex digits with an id, a code and a CRC. */
    static Framing hexLines() {
        FramingBuilder framing = inBothDirections(':', Digit.UPPER_HEX, 2, true, '\r');
        return framing.lines(Direction.REQUEST, "\r\n", "", -1)
                .lines(Direction.REPLY, "\r\n", "", -1)
                .build();
    }

    /** Returns frames between STX and ETX, with escapes and a CRC. */
    static Framing escaped(boolean withCode) {
        return inBothDirections(0x02, Digit.BYTE, 1, withCode, 0x03)
                .escape(0x02, 0x1B, 0x82)
                .escape(0x03, 0x1B, 0x83)
                .escape(0x1B, 0x1B, 0x9B)
                .build();
    }

    private static FramingBuilder inBothDirections(int start, Digit digit, int digits, boolean withCode, int end) {
        FramingBuilder framing = new FramingBuilder().ids(1, 255, 0).broadcastId(0, 0);
        for (Direction direction : Direction.values()) {
            framing.literal("start", Role.CONSTANT, start).number("id", Role.ID, digit, digits, digits, digits);
            if (withCode) {
                framing.number("code", Role.CODE, digit, digits, digits, digits);
            }
            framing.data(digit, digits, 0, 64)
                    .crc("crc", digit, 1, withCode ? 3 : 2, 16, 0x1021, 0xFFFF, false, 0, false)
                    .literal("end", Role.CONSTANT, end);
            if (direction == Direction.REQUEST) {
                framing.request(Frame.Mode.UNMARKED);
            } else {
                framing.reply(Frame.Mode.UNMARKED);
            }
        }
        return framing;
    }
}
