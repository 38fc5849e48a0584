package dev.panelwire.framing;

import dev.panelwire.framing.FramingBuilder.Digit;
import dev.panelwire.framing.FramingBuilder.Role;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fast way through the usual {@link FrameForm}: a header whose numbers are one byte each, the data as it is, and at
 * most one checksum right after it. The place of each part is worked out once. For anything amiss it returns null, and
 * leaves it to the form to say what.
 */
final class BinaryForm {
    private static final int NONE = -1;

    private final FrameForm.Purpose purpose;
    private final int header;
    private final int fewestData;
    private final int mostData;
    private final int counted;
    private final int idAt;
    private final int groupAt;
    private final int codeAt;
    private final int lengthAt;
    private final @Nullable Role checksum;
    private final int summedFrom;
    // A frame without data that has only its constants, and their places in it.
    private final byte[] envelope;
    private final int[] constants;

    private BinaryForm(FrameForm form, FramePart data) {
        purpose = form.purpose;
        header = form.envelope - form.trailer;
        fewestData = data.low();
        mostData = data.high();
        counted = form.counted;
        idAt = offsetOf(form, Role.ID);
        groupAt = offsetOf(form, Role.GROUP);
        codeAt = offsetOf(form, Role.CODE);
        lengthAt = offsetOf(form, Role.LENGTH);
        envelope = new byte[form.envelope];
        int[] places = new int[form.envelope];
        int count = 0;
        FramePart sum = null;
        for (int i = 0; i < form.parts.length; i++) {
            FramePart part = form.parts[i];
            sum = part.isChecksum() ? part : sum;
            int start = form.widthOf(0, i);
            int end = part.writeText(envelope, start);
            for (int at = start; at < end; at++) {
                places[count++] = at;
            }
        }
        constants = Arrays.copyOf(places, count);
        checksum = sum == null ? null : sum.role();
        summedFrom = sum == null ? 0 : form.widthOf(0, sum.low());
    }

    /** Returns the fast way through a form, or null if it is of another shape. */
    static @Nullable BinaryForm of(FrameForm form) {
        if (form.data == null || form.code == null || !form.purpose.codes().isEmpty() || form.part(Role.ID) == null) {
            return null;
        }
        int data = form.indexOf(Role.DATA);
        for (int i = 0; i < form.parts.length; i++) {
            FramePart part = form.parts[i];
            boolean oneByte = !part.isLiteral() && part.notation().digit() == Digit.BYTE && part.width() == 1;
            boolean placed = part.isChecksum()
                    ? i == data + 1 && part.high() == data
                    : i <= data && (part.role() != Role.LENGTH || (part.low() <= data && data <= part.high()));
            if (part.role() != Role.CONSTANT && !(oneByte && placed && form.indexOf(part.role()) == i)) {
                return null;
            }
        }
        return new BinaryForm(form, form.data);
    }

    byte @Nullable [] write(Frame frame, int wireId) {
        int size = frame.dataLength();
        int length = lengthAt == NONE ? 0 : counted + size;
        if (size < fewestData || size > mostData || ((wireId | frame.code() | length) & ~0xFF) != 0) {
            return null;
        }
        byte[] bytes = new byte[envelope.length + size];
        for (int at : constants) {
            bytes[at < header ? at : at + size] = envelope[at];
        }
        bytes[idAt] = (byte) wireId;
        bytes[codeAt] = (byte) frame.code();
        if (groupAt != NONE) {
            bytes[groupAt] = (byte) frame.group();
        }
        if (lengthAt != NONE) {
            bytes[lengthAt] = (byte) length;
        }
        // For the few bytes of a frame, a loop is faster than System.arraycopy.
        for (int i = 0; i < size; i++) {
            bytes[header + i] = (byte) frame.dataAt(i);
        }
        if (checksum != null) {
            bytes[header + size] = (byte) FramePart.checksum(checksum, bytes, summedFrom, header + size);
        }
        return bytes;
    }

    @Nullable
    Frame read(byte[] bytes, Addressing addressing) {
        int size = bytes.length - envelope.length;
        if (size < fewestData || size > mostData || !isIntact(bytes, size)) {
            return null;
        }
        int id = addressing.fromWire(bytes[idAt] & 0xFF);
        if (id < 0 || id > Frame.MAX_ID || (purpose.broadcast() && !addressing.isBroadcast(id))) {
            return null;
        }
        int group = groupAt == NONE ? 0 : bytes[groupAt] & 0xFF;
        byte[] data = new byte[size];
        for (int i = 0; i < size; i++) {
            data[i] = bytes[header + i];
        }
        return new Frame(id, group, purpose.mode(), bytes[codeAt] & 0xFF, data, size, purpose.refusal());
    }

    private boolean isIntact(byte[] bytes, int size) {
        for (int at : constants) {
            if (bytes[at < header ? at : at + size] != envelope[at]) {
                return false;
            }
        }
        int end = header + size;
        return (lengthAt == NONE || (bytes[lengthAt] & 0xFF) == counted + size)
                && (checksum == null || (bytes[end] & 0xFF) == FramePart.checksum(checksum, bytes, summedFrom, end));
    }

    private static int offsetOf(FrameForm form, Role role) {
        int index = form.indexOf(role);
        return index < 0 ? NONE : form.widthOf(0, index);
    }
}
