package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.framing.FramingBuilder.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of one kind of frame. It writes and reads such frames, and finds where they end. */
final class FrameForm {
    /**
     * The frames that a form is for.
     *
     * @param codes none if it is for any
     */
    record Purpose(Direction direction, Frame.Mode mode, boolean refusal, boolean broadcast, List<Integer> codes) {}

    final Purpose purpose;
    final FramePart[] parts;
    final @Nullable FramePart code;
    final @Nullable FramePart data;

    /** The most bytes of all the parts but the data. */
    final int envelope;

    /** The bytes after the data. */
    final int trailer;

    /** What the length holds when there is no data. */
    final int counted;

    private final @Nullable DelimitedData delimited;
    private final boolean forAnyCode;

    FrameForm(Purpose purpose, List<FramePart> parts) {
        this.purpose = purpose;
        this.parts = parts.toArray(new FramePart[0]);
        code = part(Role.CODE);
        data = part(Role.DATA);
        FramePart length = part(Role.LENGTH);
        envelope = widthOf(0, parts.size());
        trailer = widthOf(indexOf(Role.DATA) + 1, parts.size());
        counted = length == null
                ? 0
                : widthOf(length.covered().from(), length.covered().to() + 1) + length.offset();
        forAnyCode = purpose.codes().isEmpty();
        boolean oneWidth = data == null
                || (data.size().from() == data.size().to() && !data.notation().varies());
        delimited = length == null && !oneWidth ? new DelimitedData(this.parts, indexOf(Role.DATA), trailer) : null;
    }

    @Nullable
    FramePart part(Role role) {
        int index = indexOf(role);
        return index < 0 ? null : parts[index];
    }

    int indexOf(Role role) {
        for (int i = 0; i < parts.length; i++) {
            if (parts[i].role() == role) {
                return i;
            }
        }
        return -1;
    }

    /** Returns the most bytes of the parts from one up to another, without the data. */
    int widthOf(int from, int to) {
        int width = 0;
        for (int i = from; i < to; i++) {
            width += parts[i].role() == Role.DATA ? 0 : parts[i].width();
        }
        return width;
    }

    boolean isFor(Frame frame, boolean broadcast) {
        return purpose.refusal() == frame.isRefusal()
                && (broadcast || !purpose.broadcast())
                && (purpose.mode() == Frame.Mode.UNMARKED
                        || (frame.mode() == Frame.Mode.READ) == (purpose.mode() == Frame.Mode.READ))
                && (forAnyCode || purpose.codes().contains(frame.code()));
    }

    int shortest() {
        int shortest = envelope;
        for (FramePart part : parts) {
            int spared = part.notation().most() - part.notation().fewest();
            shortest += part.role() == Role.DATA ? part.size().from() * (part.width() - spared) : -spared;
        }
        return shortest;
    }

    int longest() {
        return envelope + (data == null ? 0 : data.size().to() * data.width());
    }

    /** Returns as much of a code as these frames carry. */
    int carried(int whole) {
        return code == null ? 0 : code.notation().endOf(whole);
    }

    /** Returns the code that some carried part stands for, or -1 if it is none of this form's. */
    int completed(int carried) {
        if (purpose.codes().isEmpty()) {
            return carried;
        }
        List<Integer> fitting = new ArrayList<>(purpose.codes());
        fitting.removeIf(whole -> carried(whole) != carried);
        if (fitting.isEmpty()) {
            return -1;
        }
        return fitting.size() == 1 ? fitting.get(0) : carried;
    }

    byte[] write(Frame frame, int wireId) {
        checkData(frame);
        int sentCode = purpose.direction() == Direction.REPLY ? carried(frame.code()) : frame.code();
        int[] starts = new int[parts.length + 1];
        for (int i = 0; i < parts.length; i++) {
            FramePart part = parts[i];
            starts[i + 1] = starts[i]
                    + switch (part.role()) {
                        case DATA -> part.width() * frame.dataLength();
                        case ID -> part.notation().widthOf(wireId);
                        case GROUP -> part.notation().widthOf(frame.group());
                        default -> part.width();
                    };
        }
        byte[] bytes = new byte[starts[parts.length]];
        for (int i = 0; i < parts.length; i++) {
            FramePart part = parts[i];
            switch (part.role()) {
                case CONSTANT, RESERVED -> part.writeText(bytes, starts[i]);
                case ID -> put(part, wireId, bytes, starts[i]);
                case GROUP -> put(part, frame.group(), bytes, starts[i]);
                case CODE -> put(part, sentCode, bytes, starts[i]);
                case DATA -> {
                    for (int item = 0; item < frame.dataLength(); item++) {
                        put(part, frame.dataAt(item), bytes, part.writeText(bytes, starts[i] + item * part.width()));
                    }
                }
                case LENGTH, SUM, INVERTED_SUM, NEGATED_SUM, XOR, CRC ->
                    put(part, part.computed(bytes, starts), bytes, starts[i]);
            }
        }
        return bytes;
    }

    /** Returns whether a reader would find the end of these bytes too early. */
    boolean endsEarly(byte[] bytes) {
        return delimited != null && measure(bytes, 0, bytes.length) != bytes.length;
    }

    /** See {@link Framing#measure}. */
    int measure(byte[] buffer, int from, int to) {
        int[] starts = new int[parts.length + 1];
        int at = from;
        for (int i = 0; i < parts.length; i++) {
            FramePart part = parts[i];
            starts[i] = at;
            if (part.role() == Role.DATA) {
                if (delimited != null) {
                    return delimited.measure(buffer, starts, to);
                }
                for (int count = 0; count < part.size().to(); count++, at += part.width()) {
                    if (at + part.width() > to) {
                        return Framing.INCOMPLETE;
                    }
                    if (dataByte(part, buffer, at) < 0) {
                        return Framing.NO_FRAME;
                    }
                }
                continue;
            }
            int width = measure(part, buffer, at, to);
            if (width <= 0) {
                return width;
            }
            if (part.role() == Role.LENGTH) {
                int dataWidth = part.notation().read(buffer, at, width) - counted;
                return holdsData(dataWidth) ? envelope + dataWidth : Framing.NO_FRAME;
            }
            at += width;
        }
        return at - from;
    }

    /** Returns the width of a part other than the data, or what {@link Framing#measure} says where it is not. */
    static int measure(FramePart part, byte[] buffer, int at, int to) {
        if (!part.isLiteral()) {
            return part.notation().measure(buffer, at, to);
        }
        if (part.role() == Role.CONSTANT && !part.hasTextAt(buffer, at, to)) {
            return Framing.NO_FRAME;
        }
        return at + part.width() <= to ? part.width() : Framing.INCOMPLETE;
    }

    /** Returns the data byte at some place, or -1. */
    static int dataByte(FramePart data, byte[] buffer, int at) {
        int digits = at + data.text().length();
        int end = at + data.width();
        int value = data.hasTextAt(buffer, at, end) && data.notation().measure(buffer, digits, end) == end - digits
                ? data.notation().read(buffer, digits, end - digits)
                : -1;
        return value > 0xFF ? -1 : value;
    }

    boolean holdsData(int width) {
        return data == null
                ? width == 0
                : width % data.width() == 0
                        && width >= data.size().from() * data.width()
                        && width <= data.size().to() * data.width();
    }

    private void checkData(Frame frame) {
        int fewest = data == null ? 0 : data.size().from();
        int most = data == null ? 0 : data.size().to();
        if (frame.dataLength() > most || frame.dataLength() < fewest) {
            throw new InvalidValueException("A frame holds "
                    + (frame.dataLength() > most ? "at most " + most : "at least " + fewest)
                    + " bytes after its code, not " + frame.dataLength() + ".");
        }
    }

    private static void put(FramePart part, int value, byte[] bytes, int at) {
        if (!part.notation().holds(value)) {
            throw new InvalidValueException("The " + part.name() + " of a frame is written as "
                    + part.notation().describe() + " (up to " + part.notation().most() + "), which cannot hold "
                    + value + ".");
        }
        part.notation().write(value, bytes, at);
    }
}
