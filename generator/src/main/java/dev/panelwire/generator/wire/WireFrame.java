package dev.panelwire.generator.wire;

import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.FramePart.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Bytes as the parts of one form.
 *
 * @param pieces the bytes of each part
 */
public record WireFrame(FrameFormat format, FrameForm form, List<List<Integer>> pieces) {
    /** The address of a frame. */
    public record Address(int id, int group) {}

    /** Returns the frame with some content for display 1, or else for the first display. */
    public static WireFrame encode(FrameFormat format, FrameContent content) {
        FrameFormat.Addresses ids = format.addresses();
        Address address = new Address(Math.min(Math.max(1, ids.minId()), ids.maxId()), ids.defaultGroup());
        FrameForm form = format.formsOf(
                        content.isRequest(), content.read(), content.payload().code())
                .filter(each -> each.refusal() == content.refusal())
                .findFirst()
                .orElseThrow();
        return split(format, form, List.of()).holding(address, content.payload().code(), content.data());
    }

    /** Returns some bytes as a well-formed frame, if they are one. */
    public static Optional<WireFrame> read(FrameFormat format, boolean isRequest, List<Integer> bytes) {
        return candidates(format, isRequest, bytes).stream()
                .filter(frame -> frame.form.allows(frame.code())
                        && frame.mended().bytes().equals(bytes))
                .findFirst();
    }

    /** Returns some bytes cut into the parts of each form that they could have, whether or not those are right. */
    public static List<WireFrame> candidates(FrameFormat format, boolean isRequest, List<Integer> bytes) {
        return format.forms().stream()
                .filter(form -> form.isRequest() == isRequest)
                .map(form -> split(format, form, bytes))
                .filter(frame -> !frame.form.broadcast()
                        || frame.address().id() == format.addresses().broadcast())
                .toList();
    }

    /** Returns all the bytes. */
    public List<Integer> bytes() {
        return pieces.stream().flatMap(List::stream).toList();
    }

    /** Returns the address, with the first display's for what cannot be read. */
    public Address address() {
        FrameFormat.Addresses ids = format.addresses();
        int wire = number(Role.ID);
        int id = wire < ids.offset() ? ids.minId() : wire - ids.offset();
        return new Address(
                ids.broadcast() >= 0 && wire == ids.broadcastOnWire() ? ids.broadcast() : id,
                Math.max(0, number(Role.GROUP)));
    }

    /** Returns the data, without what cannot be read. */
    public List<Integer> data() {
        return form.part(Role.DATA).stream()
                .flatMap(part -> Digits.readData(part, piece(part)).stream())
                .filter(next -> next >= 0)
                .toList();
    }

    /** Returns the code, as far as the frame or its form tells it. */
    public int code() {
        int carried = number(Role.CODE);
        return form.codes().stream()
                .filter(code -> form.part(Role.CODE)
                        .map(part -> code % (part.notation().capacity() + 1L) == carried)
                        .orElse(true))
                .findFirst()
                .orElse(Math.max(0, carried));
    }

    /** Returns the well-formed frame with this one's address, code and data. */
    public WireFrame mended() {
        return holding(address(), code(), data());
    }

    /**
     * Returns the well-formed frame of this form with some content. A part that already says the right thing keeps its
     * letter case and its leading zeros.
     */
    public WireFrame holding(Address address, int code, List<Integer> data) {
        FrameFormat.Addresses ids = format.addresses();
        int id = address.id() == ids.broadcast() ? ids.broadcastOnWire() : address.id() + ids.offset();
        List<List<Integer>> written = new ArrayList<>();
        for (FramePart part : form.parts()) {
            List<Integer> old = piece(part);
            written.add(
                    switch (part.role()) {
                        case ID -> spelled(part, id);
                        case GROUP -> spelled(part, address.group());
                        case CODE ->
                            spelled(part, (int) (code % (part.notation().capacity() + 1L)));
                        case DATA -> Digits.readData(part, old).equals(data) ? old : Digits.writeData(part, data);
                        case RESERVED -> old.size() == part.width() ? old : part.bytes();
                        default -> part.isLiteral() ? part.bytes() : Collections.nCopies(part.width(), 0);
                    });
        }
        for (int i = 0; i < written.size(); i++) {
            FramePart part = form.parts().get(i);
            if (part.isComputed()) {
                written.set(
                        i,
                        spelled(
                                part,
                                computed(
                                        part.role(),
                                        written.subList(
                                                part.covered().from(),
                                                part.covered().to() + 1))));
            }
        }
        return new WireFrame(format, form, List.copyOf(written));
    }

    private static int computed(Role role, List<List<Integer>> covered) {
        IntStream bytes = covered.stream().flatMap(List::stream).mapToInt(Integer::intValue);
        return switch (role) {
            case LENGTH -> (int) bytes.count();
            case XOR -> bytes.reduce(0, (one, other) -> one ^ other);
            case INVERTED_SUM -> ~bytes.sum() & 0xFF;
            case NEGATED_SUM -> -bytes.sum() & 0xFF;
            default -> bytes.sum() & 0xFF;
        };
    }

    // The data takes what the other parts leave.
    private static WireFrame split(FrameFormat format, FrameForm form, List<Integer> bytes) {
        List<List<Integer>> pieces = new ArrayList<>();
        List<Integer> rest = bytes;
        for (FramePart part : form.parts()) {
            int width = part.width();
            if (part.role() == Role.DATA) {
                width = rest.size()
                        - form.parts().stream()
                                .skip(pieces.size() + 1L)
                                .mapToInt(FramePart::width)
                                .sum();
            } else if (part.notation().varies()) {
                width = (int) rest.stream()
                        .limit(width)
                        .takeWhile(next -> part.notation().digit().valueOf(next) >= 0)
                        .count();
            }
            width = Math.max(0, Math.min(width, rest.size()));
            pieces.add(rest.subList(0, width));
            rest = rest.subList(width, rest.size());
        }
        return new WireFrame(format, form, List.copyOf(pieces));
    }

    private List<Integer> spelled(FramePart part, int value) {
        return Digits.read(part.notation(), piece(part)) == value ? piece(part) : Digits.write(part.notation(), value);
    }

    private int number(Role role) {
        return form.part(role)
                .map(part -> Digits.read(part.notation(), piece(part)))
                .orElse(-1);
    }

    private List<Integer> piece(FramePart part) {
        return pieces.get(form.parts().indexOf(part));
    }
}
