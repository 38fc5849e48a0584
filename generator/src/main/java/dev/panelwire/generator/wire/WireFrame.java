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
 * @param pieces the bytes of each part, before any is escaped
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
                .map(form -> split(format, form, unescaped(format, form, bytes)))
                .filter(frame -> !frame.form.broadcast()
                        || frame.address().id() == format.addresses().broadcast())
                .toList();
    }

    /** Returns all the bytes, as they are sent. */
    public List<Integer> bytes() {
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> i == 0 || i == pieces.size() - 1 ? pieces.get(i) : format.escaped(pieces.get(i)))
                .flatMap(List::stream)
                .toList();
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
                        case CONSTANT, MODE, RESULT -> endsReply(part, old) ? old : part.bytes();
                        case LENGTH, CHECKSUM -> Collections.nCopies(part.width(), 0);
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
                                        part,
                                        written.subList(
                                                part.covered().from(),
                                                part.covered().to() + 1))));
            }
        }
        return new WireFrame(format, form, List.copyOf(written));
    }

    private static int computed(FramePart part, List<List<Integer>> covered) {
        List<Integer> bytes = covered.stream().flatMap(List::stream).toList();
        return part.checksum() == null
                ? Math.max(0, bytes.size() + part.offset())
                : part.checksum().of(bytes);
    }

    private static List<Integer> unescaped(FrameFormat format, FrameForm form, List<Integer> bytes) {
        List<Integer> plain = new ArrayList<>(bytes);
        for (int at = form.parts().get(0).width();
                at + 1 < plain.size() - form.end().width();
                at++) {
            for (FrameFormat.Escape escape : format.escapes()) {
                if (plain.get(at) == escape.lead() && plain.get(at + 1) == escape.second()) {
                    plain.remove(at);
                    plain.set(at, escape.plain());
                    break;
                }
            }
        }
        return plain;
    }

    // A reply's line may end in any way that is read, and after what is dropped. A request ends as it is sent.
    private static int endWidth(FrameForm form, List<Integer> bytes) {
        FramePart.Line line = form.end().line();
        int at = bytes.size() - 1;
        if (line == null || form.isRequest() || at < 0 || !line.ends().contains(bytes.get(at))) {
            return form.end().width();
        }
        at -= at > 0 && bytes.get(at) == '\n' && bytes.get(at - 1) == '\r' ? 1 : 0;
        while (at > 0 && (bytes.get(at - 1) == 0 || line.ignored().contains(bytes.get(at - 1)))) {
            at--;
        }
        return bytes.size() - at;
    }

    // The data takes what the other parts leave.
    private static WireFrame split(FrameFormat format, FrameForm form, List<Integer> bytes) {
        List<List<Integer>> pieces = new ArrayList<>();
        List<Integer> rest = bytes;
        int endWidth = endWidth(form, bytes);
        for (FramePart part : form.parts()) {
            int width = part.width();
            if (part.role() == Role.DATA) {
                width = rest.size()
                        - form.parts().stream()
                                .skip(pieces.size() + 1L)
                                .mapToInt(later -> later.line() == null ? later.width() : endWidth)
                                .sum();
            } else if (part.line() != null) {
                width = endWidth;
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

    private boolean endsReply(FramePart part, List<Integer> piece) {
        return part.line() != null
                && !form.isRequest()
                && !piece.isEmpty()
                && part.line().ends().contains(piece.get(piece.size() - 1))
                && endWidth(form, piece) == piece.size();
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
