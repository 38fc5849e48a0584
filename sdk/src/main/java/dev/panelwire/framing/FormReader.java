package dev.panelwire.framing;

import dev.panelwire.framing.FramingBuilder.Role;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads some bytes as exactly one frame of one form, and keeps how far it came. Words cost nothing until asked for. */
final class FormReader {
    private final FrameForm form;
    private final byte[] bytes;
    private final int[] starts;
    private int failed;
    private int id;
    private int group;
    private int code;
    private byte[] data = {};

    FormReader(FrameForm form, byte[] bytes) {
        this.form = form;
        this.bytes = bytes;
        starts = new int[form.parts.length + 1];
    }

    /** Returns the frame, or null if the bytes are not of this form. */
    @Nullable
    Frame read(AddressScheme addresses) {
        placeParts();
        id = addresses.minId();
        code = form.code == null ? form.completed(0) : 0;
        for (failed = 0; failed < form.parts.length; failed++) {
            if (!read(form.parts[failed], starts[failed], starts[failed + 1], addresses)) {
                return null;
            }
        }
        if (starts[failed] != bytes.length || (form.purpose.broadcast() && !addresses.isBroadcast(id))) {
            failed = -1;
            return null;
        }
        return new Frame(id, group, form.purpose.mode(), code, data, data.length, form.purpose.refusal());
    }

    /** Returns how many bytes fitted before a failure, or -1 if no one part is to blame. */
    int progress() {
        return failed < 0 ? -1 : starts[failed];
    }

    /** Returns the start of a sentence on the part that failed. */
    String found(Framing framing) {
        FramePart part = form.parts[failed];
        boolean lengthByte = part.role() == Role.LENGTH && part.width() == 1;
        int from = Math.min(starts[failed], bytes.length);
        int to = Math.max(from, Math.min(starts[failed + 1], bytes.length));
        return "The " + part.name() + (lengthByte ? " byte is " : " is ")
                + (from == to ? "missing" : shown(framing, Arrays.copyOfRange(bytes, from, to)));
    }

    /** Returns what that part should be. */
    String expected(Framing framing) {
        FramePart part = form.parts[failed];
        byte[] wanted = new byte[part.width()];
        switch (part.role()) {
            case CONSTANT, RESERVED -> part.writeText(wanted, 0);
            case ID, GROUP, CODE -> {
                return "a valid " + part.name() + " in " + part.notation().describe();
            }
            case DATA -> {
                return part.size().from() + " to " + part.size().to() + " bytes"
                        + (part.notation().digit() == FramingBuilder.Digit.BYTE
                                ? ""
                                : " in " + part.notation().describe());
            }
            case LENGTH, SUM, INVERTED_SUM, NEGATED_SUM, XOR, CRC ->
                part.notation().write(part.notation().endOf(Math.max(0, computed(part))), wanted, 0);
        }
        return shown(framing, wanted);
    }

    private static String shown(Framing framing, byte[] some) {
        return framing.isText() ? "'" + framing.format(some) + "'" : framing.format(some);
    }

    private int computed(FramePart part) {
        return part.role() == Role.LENGTH || starts[part.covered().to() + 1] <= bytes.length
                ? part.computed(bytes, starts)
                : 0;
    }

    // The data takes what the other parts leave.
    private void placeParts() {
        for (int i = 0; i < form.parts.length; i++) {
            FramePart part = form.parts[i];
            int width = part.width();
            if (part.role() == Role.DATA) {
                width = Math.max(0, bytes.length - form.trailer - starts[i]);
            } else if (part.notation().varies()) {
                width = Math.max(part.notation().fewest(), FrameForm.measure(part, bytes, starts[i], bytes.length));
            }
            starts[i + 1] = starts[i] + width;
        }
    }

    private boolean read(FramePart part, int from, int to, AddressScheme addresses) {
        if (part.role() == Role.DATA) {
            return readData(from, to);
        }
        if (FrameForm.measure(part, bytes, from, bytes.length) != to - from) {
            return false;
        }
        int value = part.isLiteral() ? 0 : part.notation().read(bytes, from, to - from);
        return switch (part.role()) {
            case CONSTANT, RESERVED -> true;
            case ID -> {
                id = addresses.fromWire(value);
                yield id >= 0 && id <= Frame.MAX_ID;
            }
            case GROUP -> {
                group = value;
                yield group >= 0 && group <= 0xFF;
            }
            case CODE -> {
                code = form.completed(value);
                yield code >= 0;
            }
            default -> value == computed(part);
        };
    }

    private boolean readData(int from, int to) {
        FramePart part = Objects.requireNonNull(form.data);
        byte[] written = Arrays.copyOfRange(bytes, Math.min(from, bytes.length), Math.min(to, bytes.length));
        byte[] whole = part.notation().varies() ? withLeadingZeros(part, written) : written;
        if (!form.holdsData(whole.length)) {
            return false;
        }
        data = new byte[whole.length / part.width()];
        for (int i = 0; i < data.length; i++) {
            int value = FrameForm.dataByte(part, whole, i * part.width());
            if (value < 0) {
                return false;
            }
            data[i] = (byte) value;
        }
        return true;
    }

    private static byte[] withLeadingZeros(FramePart data, byte[] written) {
        int digits = data.notation().most();
        String text = new String(written, StandardCharsets.ISO_8859_1);
        if (data.text().isEmpty()) {
            text = "0".repeat(Math.floorMod(-text.length(), digits)) + text;
        } else {
            StringJoiner padded = new StringJoiner(data.text());
            for (String item : text.split(Pattern.quote(data.text()), -1)) {
                padded.add(item.isEmpty() ? item : "0".repeat(Math.max(0, digits - item.length())) + item);
            }
            text = padded.toString();
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
