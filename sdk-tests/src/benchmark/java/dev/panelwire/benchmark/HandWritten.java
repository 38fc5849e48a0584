package dev.panelwire.benchmark;

import java.util.List;

/** The codec that a careful programmer would write for three SICP commands, with the checks that ours makes. */
final class HandWritten {
    static final int UNSET = -1;

    record Power(int state) {}

    record Schedule(
            int page,
            int enabled,
            int startHour,
            int startMinute,
            int endHour,
            int endMinute,
            int source,
            int everyWeek,
            int days) {}

    record Window(int window, int rotation, int x, int y, int width, int height, int format) {}

    private HandWritten() {}

    static byte[] encode(int id, int group, Power power) {
        byte[] frame = start(id, group, 0x18, 1);
        frame[4] = (byte) within(power.state(), 0, 0xFF);
        return finish(frame);
    }

    static byte[] encode(int id, int group, Schedule schedule) {
        byte[] frame = start(id, group, 0x5A, 7);
        frame[4] = (byte) (within(schedule.page(), 1, 7) << 4 | within(schedule.enabled(), 0, 0x0F));
        frame[5] = time(schedule.startHour(), 24);
        frame[6] = time(schedule.startMinute(), 60);
        frame[7] = time(schedule.endHour(), 24);
        frame[8] = time(schedule.endMinute(), 60);
        frame[9] = (byte) within(schedule.source(), 0, 0xFF);
        frame[10] = (byte) (within(schedule.everyWeek(), 0, 1) | schedule.days());
        return finish(frame);
    }

    static byte[] encode(int id, int group, List<String> platforms, Window window) {
        if (!platforms.isEmpty() && !platforms.contains("himalaya-1.0")) {
            throw new IllegalArgumentException("not on " + platforms);
        }
        byte[] frame = start(id, group, 0xFC, 11);
        frame[4] = (byte) within(window.window(), 0, 0xFF);
        frame[5] = (byte) within(window.rotation(), 0, 0xFF);
        putWord(frame, 6, window.x());
        putWord(frame, 8, window.y());
        putWord(frame, 10, window.width());
        putWord(frame, 12, window.height());
        frame[14] = (byte) within(window.format(), 0, 0xFF);
        return finish(frame);
    }

    static Power decodePower(byte[] frame) {
        verify(frame, 1);
        return new Power(frame[4] & 0xFF);
    }

    static Schedule decodeSchedule(byte[] frame) {
        verify(frame, 7);
        return new Schedule(
                0,
                frame[4] & 0x0F,
                timeAt(frame, 5, 24),
                timeAt(frame, 6, 60),
                timeAt(frame, 7, 24),
                timeAt(frame, 8, 60),
                frame[9] & 0xFF,
                frame[10] & 1,
                frame[10] & 0xFE);
    }

    static Window decodeWindow(byte[] frame) {
        verify(frame, 11);
        return new Window(
                frame[4] & 0xFF,
                frame[5] & 0xFF,
                wordAt(frame, 6),
                wordAt(frame, 8),
                wordAt(frame, 10),
                wordAt(frame, 12),
                frame[14] & 0xFF);
    }

    static int within(int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(value + " is outside " + min + ".." + max);
        }
        return value;
    }

    static byte[] finish(byte[] frame) {
        frame[frame.length - 1] = xor(frame);
        return frame;
    }

    static void verify(byte[] frame, int dataLength) {
        if (frame.length < dataLength + 5
                || frame.length > 41
                || frame[0] != frame.length
                || frame[frame.length - 1] != xor(frame)) {
            throw new IllegalArgumentException("malformed");
        }
    }

    private static byte[] start(int id, int group, int code, int dataLength) {
        byte[] frame = new byte[dataLength + 5];
        frame[0] = (byte) frame.length;
        frame[1] = (byte) within(id, 0, 0xFF);
        frame[2] = (byte) within(group, 0, 0xFF);
        frame[3] = (byte) code;
        return frame;
    }

    private static byte xor(byte[] frame) {
        int sum = 0;
        for (int i = 0; i < frame.length - 1; i++) {
            sum ^= frame[i];
        }
        return (byte) sum;
    }

    private static byte time(int value, int unset) {
        return (byte) (value == UNSET ? unset : within(value, 0, unset - 1));
    }

    private static int timeAt(byte[] frame, int at, int unset) {
        return frame[at] == unset ? UNSET : frame[at] & 0xFF;
    }

    private static void putWord(byte[] frame, int at, int value) {
        frame[at] = (byte) (within(value, 0, 0xFFFF) >> 8);
        frame[at + 1] = (byte) value;
    }

    private static int wordAt(byte[] frame, int at) {
        return (frame[at] & 0xFF) << 8 | frame[at + 1] & 0xFF;
    }
}
