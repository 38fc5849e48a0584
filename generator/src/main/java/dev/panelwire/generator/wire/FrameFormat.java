package dev.panelwire.generator.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A built-in framing as data: the parts of each kind of frame, in order.
 *
 * @param broadcast the parts of a request to id 0
 * @param maxData the most bytes that may follow the code
 */
public record FrameFormat(List<Part> request, List<Part> broadcast, List<Part> reply, int maxData, int defaultGroup) {
    /** What a part of a frame holds. Each but the data is one byte. */
    public enum Role {
        /** The part's value. */
        CONSTANT,
        /** The number of data bytes plus the part's value. */
        LENGTH,
        ID,
        GROUP,
        /** 00 for a get and its report, otherwise the part's value. */
        MODE,
        CODE,
        DATA,
        /** The XOR of all the bytes before it. */
        XOR,
        /** The one's complement of the sum of all the bytes before it. */
        INVERTED_SUM
    }

    /** One part of a frame, with the name that the docs give it. */
    public record Part(String name, Role role, int value) {}

    /** The address of a frame. */
    public record Address(int id, int group) {}

    private static final Part ID = new Part("id", Role.ID, 0);
    private static final Part GROUP = new Part("group", Role.GROUP, 0);
    private static final Part CODE = new Part("code", Role.CODE, 0);
    private static final Part DATA = new Part("data", Role.DATA, 0);
    private static final Part XOR = new Part("checksum", Role.XOR, 0);

    /** Returns the format of a built-in framing. A user's own class has none. */
    public static Optional<FrameFormat> of(String framing) {
        return Optional.ofNullable(
                switch (framing) {
                    case "sicp" -> symmetric(List.of(new Part("size", Role.LENGTH, 5), ID, GROUP, CODE, DATA, XOR));
                    case "sicp-no-group" -> symmetric(List.of(new Part("size", Role.LENGTH, 4), ID, CODE, DATA, XOR));
                    case "a6" -> a6();
                    case "planar" -> planar();
                    default -> null;
                });
    }

    /** Returns the parts of a request to an id, or of a reply. */
    public List<Part> parts(boolean isRequest, int id) {
        if (!isRequest) {
            return reply;
        }
        return id == 0 ? broadcast : request;
    }

    /** Returns whether frames say if they read or write, so that a get and a set can share a code. */
    public boolean marksMode() {
        return request.stream().anyMatch(part -> part.role() == Role.MODE);
    }

    /** Returns the address that some bytes hold, as far as they reach. */
    public Address addressOf(List<Integer> frame) {
        int id = request.indexOf(ID);
        int group = request.indexOf(GROUP);
        return new Address(
                id < frame.size() ? frame.get(id) : 1, group >= 0 && group < frame.size() ? frame.get(group) : 0);
    }

    /** Returns the bytes of a frame. */
    public List<Integer> encode(boolean isRequest, boolean isRead, Address address, Payload payload) {
        List<Integer> bytes = new ArrayList<>();
        for (Part part : parts(isRequest, address.id())) {
            bytes.addAll(
                    switch (part.role()) {
                        case CONSTANT -> List.of(part.value());
                        case LENGTH -> List.of(payload.data().size() + part.value());
                        case ID -> List.of(address.id());
                        case GROUP -> List.of(address.group());
                        case MODE -> List.of(isRead ? 0 : part.value());
                        case CODE -> List.of(payload.code());
                        case DATA -> payload.data();
                        case XOR -> List.of(bytes.stream().reduce(0, (one, other) -> one ^ other));
                        case INVERTED_SUM -> List.of(~bytes.stream().reduce(0, Integer::sum) & 0xFF);
                    });
        }
        return List.copyOf(bytes);
    }

    /** Returns the code and data at their places in some bytes, whether or not the rest is right. */
    public Payload payloadOf(boolean isRequest, List<Integer> frame) {
        List<Part> parts = parts(isRequest, addressOf(frame).id());
        int start = parts.indexOf(DATA);
        int length = frame.size() - parts.size() + 1;
        return length < 0
                ? new Payload(0, List.of())
                : new Payload(frame.get(parts.indexOf(CODE)), frame.subList(start, start + length));
    }

    private static FrameFormat symmetric(List<Part> parts) {
        return new FrameFormat(parts, parts, parts, 36, 0);
    }

    private static FrameFormat a6() {
        Part category = constant("category", 0);
        Part page = constant("page", 0);
        Part length = new Part("length", Role.LENGTH, 3);
        Part control = constant("control", 1);
        List<Part> request = List.of(
                constant("header", 0xA6),
                ID,
                category,
                page,
                constant("function", 0),
                length,
                control,
                CODE,
                DATA,
                XOR);
        List<Part> reply = List.of(constant("header", 0x21), ID, category, page, length, control, CODE, DATA, XOR);
        return new FrameFormat(request, request, reply, 36, 0);
    }

    private static FrameFormat planar() {
        Part start = constant("STX", 2);
        Part end = constant("ETX", 3);
        Part length = new Part("length", Role.LENGTH, 3);
        Part mode = new Part("mode", Role.MODE, 2);
        return new FrameFormat(
                List.of(start, CODE, length, GROUP, ID, mode, DATA, end),
                List.of(start, CODE, new Part("length", Role.LENGTH, 2), GROUP, ID, DATA, end),
                List.of(start, CODE, length, GROUP, ID, mode, DATA, new Part("checksum", Role.INVERTED_SUM, 0), end),
                252,
                1);
    }

    private static Part constant(String name, int value) {
        return new Part(name, Role.CONSTANT, value);
    }
}
