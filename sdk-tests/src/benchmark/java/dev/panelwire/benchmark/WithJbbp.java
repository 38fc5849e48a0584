package dev.panelwire.benchmark;

import com.igormaznitsa.jbbp.JBBPParser;
import com.igormaznitsa.jbbp.io.JBBPBitNumber;
import com.igormaznitsa.jbbp.io.JBBPOut;
import com.igormaznitsa.jbbp.model.JBBPAbstractField;
import com.igormaznitsa.jbbp.model.JBBPNumericField;
import java.io.IOException;
import java.util.Arrays;

/** The same three commands with JBBP. Its parsers are prepared once, and fields are taken by index, not by reflection. */
final class WithJbbp {
    private static final JBBPParser POWER = JBBPParser.prepare("skip:4; ubyte state;");
    private static final JBBPParser SCHEDULE = JBBPParser.prepare(
            "skip:4; bit:4 enabled; bit:4 page; ubyte a; ubyte b; ubyte c; ubyte d; ubyte source; bit:1 week; bit:7 days;");
    private static final JBBPParser WINDOW = JBBPParser.prepare(
            "skip:4; ubyte window; ubyte rotation; ushort x; ushort y; ushort width; ushort height; ubyte format;");

    private WithJbbp() {}

    static byte[] encode(int id, int group, HandWritten.Power power) throws IOException {
        return finish(start(id, group, 0x18, 1).Byte(power.state()));
    }

    static byte[] encode(int id, int group, HandWritten.Schedule schedule) throws IOException {
        return finish(start(id, group, 0x5A, 7)
                .Bits(JBBPBitNumber.BITS_4, schedule.enabled())
                .Bits(JBBPBitNumber.BITS_4, HandWritten.within(schedule.page(), 1, 7))
                .Byte(
                        schedule.startHour(),
                        schedule.startMinute(),
                        schedule.endHour(),
                        schedule.endMinute(),
                        schedule.source())
                .Bits(JBBPBitNumber.BITS_1, schedule.everyWeek())
                .Bits(JBBPBitNumber.BITS_7, schedule.days() >> 1));
    }

    static byte[] encode(int id, int group, HandWritten.Window window) throws IOException {
        return finish(start(id, group, 0xFC, 11)
                .Byte(window.window(), window.rotation())
                .Short(window.x(), window.y(), window.width(), window.height())
                .Byte(window.format()));
    }

    static HandWritten.Power decodePower(byte[] frame) throws IOException {
        return new HandWritten.Power(fields(POWER, frame, 1)[0]);
    }

    static HandWritten.Schedule decodeSchedule(byte[] frame) throws IOException {
        int[] each = fields(SCHEDULE, frame, 7);
        return new HandWritten.Schedule(
                each[1], each[0], each[2], each[3], each[4], each[5], each[6], each[7], each[8] << 1);
    }

    static HandWritten.Window decodeWindow(byte[] frame) throws IOException {
        int[] each = fields(WINDOW, frame, 11);
        return new HandWritten.Window(each[0], each[1], each[2], each[3], each[4], each[5], each[6]);
    }

    private static JBBPOut start(int id, int group, int code, int dataLength) throws IOException {
        return JBBPOut.BeginBin().Byte(dataLength + 5, id, group, code);
    }

    private static byte[] finish(JBBPOut out) throws IOException {
        return HandWritten.finish(out.Byte(0).End().toByteArray());
    }

    private static int[] fields(JBBPParser parser, byte[] frame, int dataLength) throws IOException {
        HandWritten.verify(frame, dataLength);
        JBBPAbstractField[] fields = parser.parse(frame).getArray();
        int[] values = new int[fields.length];
        Arrays.setAll(values, index -> ((JBBPNumericField) fields[index]).getAsInt());
        return values;
    }
}
