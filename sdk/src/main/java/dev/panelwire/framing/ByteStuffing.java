package dev.panelwire.framing;

import java.io.ByteArrayOutputStream;

/**
 * Keeps the start and the end of a frame out of what lies between them, by sending some bytes as two others.
 *
 * @param plain the bytes that are replaced, as Latin-1
 * @param lead the first byte of each replacement
 * @param seconds the second bytes, in the order of {@code plain}
 */
record ByteStuffing(FramePart start, FramePart end, String plain, int lead, String seconds) implements Delimiter {
    @Override
    public int measure(byte[] buffer, int from, int to) {
        if (!start.hasTextAt(buffer, from, to)) {
            return Framing.NO_FRAME;
        }
        for (int at = from + start.width(); at < to; at++) {
            int next = buffer[at] & 0xFF;
            if (end.hasTextAt(buffer, at, to)) {
                return at + end.width() <= to ? at + end.width() - from : Framing.INCOMPLETE;
            }
            if (next == lead ? ++at < to && seconds.indexOf(buffer[at] & 0xFF) < 0 : plain.indexOf(next) >= 0) {
                return Framing.NO_FRAME;
            }
        }
        return Framing.INCOMPLETE;
    }

    @Override
    public int skip(byte[] buffer, int from, int to) {
        return 1;
    }

    @Override
    public byte[] toWire(byte[] parts) {
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        for (int at = 0; at < parts.length; at++) {
            int index = isInside(at, parts) ? plain.indexOf(parts[at] & 0xFF) : -1;
            if (index >= 0) {
                wire.write(lead);
            }
            wire.write(index >= 0 ? seconds.charAt(index) : parts[at]);
        }
        return wire.toByteArray();
    }

    @Override
    public byte[] fromWire(byte[] wire) {
        ByteArrayOutputStream parts = new ByteArrayOutputStream();
        for (int at = 0; at < wire.length; at++) {
            boolean replaced = isInside(at, wire) && (wire[at] & 0xFF) == lead;
            parts.write(replaced ? plain.charAt(seconds.indexOf(wire[++at] & 0xFF)) : wire[at]);
        }
        return parts.toByteArray();
    }

    private boolean isInside(int at, byte[] frame) {
        return at >= start.width() && at < frame.length - end.width();
    }
}
