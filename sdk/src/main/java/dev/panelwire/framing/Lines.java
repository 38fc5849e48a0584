package dev.panelwire.framing;

import java.io.ByteArrayOutputStream;

/**
 * Cuts a stream at the ends of lines. A frame never starts within a line, since the end of 100 is a number too. All
 * text is Latin-1.
 *
 * @param usualEnd the last part of each frame
 * @param ends the characters that end a line
 * @param ignored those that are dropped, beside NUL
 * @param quote what opens and closes a text in which only a bare CR or LF can end the line, or -1
 */
record Lines(String usualEnd, String ends, String ignored, int quote) implements Delimiter {
    @Override
    public int measure(byte[] buffer, int from, int to) {
        int first = buffer[from] & 0xFF;
        // Where lines end in CR or LF, an empty one is only the other half of an end.
        if (isIgnored(first) || (isEnd(first) && isNewline(usualEnd.charAt(0)))) {
            return Framing.NO_FRAME;
        }
        int end = endOf(buffer, from, to);
        if (end == to) {
            return Framing.INCOMPLETE;
        }
        boolean pair = buffer[end] == '\r' && end + 1 < to && buffer[end + 1] == '\n';
        return end - from + (pair ? 2 : 1);
    }

    @Override
    public int skip(byte[] buffer, int from, int to) {
        int length = measure(buffer, from, to);
        return length == Framing.INCOMPLETE ? to - from : Math.max(1, length);
    }

    @Override
    public byte[] toWire(byte[] parts) {
        return parts;
    }

    @Override
    public byte[] fromWire(byte[] wire) {
        ByteArrayOutputStream parts = new ByteArrayOutputStream(wire.length + 1);
        int end = endOf(wire, 0, wire.length);
        for (int i = 0; i < end; i++) {
            if (!isIgnored(wire[i] & 0xFF)) {
                parts.write(wire[i]);
            }
        }
        usualEnd.chars().forEach(parts::write);
        return parts.toByteArray();
    }

    private int endOf(byte[] buffer, int from, int to) {
        boolean quoted = false;
        for (int at = from; at < to; at++) {
            int next = buffer[at] & 0xFF;
            // A stray quote must not swallow the lines after it.
            if (isEnd(next) && (!quoted || isNewline(next))) {
                return at;
            }
            quoted ^= next == quote;
            at += quoted && next == '\\' ? 1 : 0;
        }
        return to;
    }

    private boolean isEnd(int next) {
        return ends.indexOf(next) >= 0;
    }

    private boolean isIgnored(int next) {
        return next == 0 || ignored.indexOf(next) >= 0;
    }

    private static boolean isNewline(int next) {
        return next == '\r' || next == '\n';
    }
}
