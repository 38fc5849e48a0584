package dev.panelwire.framing;

import dev.panelwire.framing.FramePart.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For generated code: collects the description of a {@link Framing}. It relies on the generator's checks. Each
 * form of frame is given as its parts in wire order, and then ended by {@link #request}, {@link #broadcast},
 * {@link #reply} or {@link #refusal}. Of the forms that fit a frame, the first is used.
 */
public final class FramingBuilder {
    /** What a part holds. */
    public enum Role {
        /** Bytes that are always the same. */
        CONSTANT,
        /** Bytes that are sent as given and ignored when read. */
        RESERVED,
        /** The display's id. */
        ID,
        /** The group. */
        GROUP,
        /** The command's code, or in a reply its end. */
        CODE,
        /** The data. */
        DATA,
        /** The number of bytes in some parts. */
        LENGTH,
        /** The low byte of the sum of some parts. */
        SUM,
        /** That sum with each bit inverted. */
        INVERTED_SUM,
        /** What brings that sum to zero. */
        NEGATED_SUM,
        /** The XOR of some parts. */
        XOR,
        /** A cyclic redundancy check of some parts. */
        CRC
    }

    /** What numbers are written with. Hex is read in either case. */
    public enum Digit {
        /** Any byte. */
        BYTE,
        /** A visible ASCII character, which stands for its own code. */
        TEXT,
        /** 0 to 9 and A to F. */
        UPPER_HEX,
        /** 0 to 9 and a to f. */
        LOWER_HEX,
        /** 0 to 9. */
        DECIMAL
    }

    private final List<FrameForm> forms = new ArrayList<>();
    private final List<FramePart> parts = new ArrayList<>();
    private final Map<Direction, Delimiter> delimiters = new EnumMap<>(Direction.class);
    private String escaped = "";
    private String escapeSeconds = "";

    private int minId;
    private int maxId;
    private int idOffset;
    private int broadcastId = -1;
    private int broadcastOnWire;
    private boolean groupInAddress;
    private boolean broadcastAnswered;
    private boolean text;
    private int detectOrder = Integer.MAX_VALUE;
    private @Nullable Framing withoutGroup;

    /** Starts with no forms. */
    public FramingBuilder() {}

    /** Sets the ids of single displays, and what is added to them on the wire. */
    public FramingBuilder ids(int min, int max, int offset) {
        minId = min;
        maxId = max;
        idOffset = offset;
        return this;
    }

    /** Sets the id that addresses all displays, and how it is sent. */
    public FramingBuilder broadcastId(int id, int onWire) {
        broadcastId = id;
        broadcastOnWire = onWire;
        return this;
    }

    /** Says that displays reply to a broadcast. */
    public FramingBuilder broadcastAnswered() {
        broadcastAnswered = true;
        return this;
    }

    /**
     * Makes the frames of one direction lines, once its forms are given. Their last part is the end that is sent.
     *
     * @param ends the characters that end a line
     * @param ignored those that are dropped, beside NUL
     * @param quote the character that opens and closes a text, or -1
     */
    public FramingBuilder lines(Direction direction, String ends, String ignored, int quote) {
        FramePart[] any = partsOf(direction);
        delimiters.put(direction, new Lines(any[any.length - 1].text(), ends, ignored, quote));
        return this;
    }

    /** Has a byte between the first and the last part sent as two others, once the forms are given. */
    public FramingBuilder escape(int plain, int lead, int second) {
        escaped += (char) plain;
        escapeSeconds += (char) second;
        for (Direction direction : Direction.values()) {
            FramePart[] any = partsOf(direction);
            delimiters.put(direction, new ByteStuffing(any[0], any[any.length - 1], escaped, lead, escapeSeconds));
        }
        return this;
    }

    /** Makes the group half of each display's address. */
    public FramingBuilder groupInAddress() {
        groupInAddress = true;
        return this;
    }

    /** Has frames written as text for people. */
    public FramingBuilder text() {
        text = true;
        return this;
    }

    /** Sets the framing's place among those that detection tries. */
    public FramingBuilder detectOrder(int place) {
        detectOrder = place;
        return this;
    }

    /** Sets the framing of a display whose group is off. */
    public FramingBuilder withoutGroup(Framing framing) {
        withoutGroup = framing;
        return this;
    }

    /** Adds a constant or reserved bytes. */
    public FramingBuilder literal(String name, Role role, int... bytes) {
        parts.add(new FramePart(name, role, fixed(Digit.BYTE, 1), latin1(bytes)));
        return this;
    }

    /** Adds the id, the group or the code, which is read with a range of digits and sent with at least some. */
    public FramingBuilder number(String name, Role role, Digit digit, int fewest, int most, int padded) {
        parts.add(new FramePart(name, role, new Notation(digit, fewest, most, padded), ""));
        return this;
    }

    /** Adds a length or a checksum over the parts from {@code first} to {@code last}, counted from 0. */
    public FramingBuilder computed(String name, Role role, Digit digit, int digits, int first, int last) {
        return role == Role.LENGTH
                ? length(name, digit, digits, first, last, 0)
                : checksum(
                        name, role, fixed(digit, digits), new Span(first, last), Checksum.Plain.valueOf(role.name()));
    }

    /** Adds a length to whose count something is added. */
    public FramingBuilder length(String name, Digit digit, int digits, int first, int last, int offset) {
        parts.add(new FramePart(
                name, Role.LENGTH, fixed(digit, digits), "", new Span(first, last), Span.NONE, offset, null));
        return this;
    }

    /** Adds a CRC of 8 or 16 bits, by the parameters that catalogues give. */
    public FramingBuilder crc(
            String name,
            Digit digit,
            int first,
            int last,
            int width,
            int poly,
            int init,
            boolean reflect,
            int xorOut,
            boolean littleEndian) {
        Notation notation = fixed(digit, fixed(digit, 1).widthOf((1 << width) - 1));
        return checksum(
                name,
                Role.CRC,
                notation,
                new Span(first, last),
                new Checksum.Crc(width, poly, init, reflect, xorOut, littleEndian));
    }

    /** Adds the data, of a range of bytes that are each written with some digits, after a separator. */
    public FramingBuilder data(Digit digit, int digits, int fewest, int most, int... separator) {
        return data(fixed(digit, digits), new Span(fewest, most), separator);
    }

    /** Adds data that is also read where the first byte, or each one after a separator, lacks its leading zeros. */
    public FramingBuilder unpaddedData(Digit digit, int digits, int fewest, int most, int... separator) {
        return data(new Notation(digit, 1, digits, digits), new Span(fewest, most), separator);
    }

    /** Ends the form of a request with one of some codes, or with any. */
    public FramingBuilder request(Frame.Mode mode, Integer... codes) {
        return end(new FrameForm.Purpose(Direction.REQUEST, mode, false, false, List.of(codes)));
    }

    /** Ends the form of a set that goes to all displays. */
    public FramingBuilder broadcast(Frame.Mode mode, Integer... codes) {
        return end(new FrameForm.Purpose(Direction.REQUEST, mode, false, true, List.of(codes)));
    }

    /** Ends the form of a reply. */
    public FramingBuilder reply(Frame.Mode mode, Integer... codes) {
        return end(new FrameForm.Purpose(Direction.REPLY, mode, false, false, List.of(codes)));
    }

    /** Ends the form of a refusal. */
    public FramingBuilder refusal(Frame.Mode mode, Integer... codes) {
        return end(new FrameForm.Purpose(Direction.REPLY, mode, true, false, List.of(codes)));
    }

    /** Returns the framing. It equals any other with the same description. */
    public Framing build() {
        AddressScheme addresses = new AddressScheme(
                minId, maxId, idOffset, broadcastId, broadcastOnWire, broadcastAnswered, groupInAddress);
        return new DescribedFraming(forms, delimiters, addresses, text, detectOrder, withoutGroup);
    }

    private FramingBuilder data(Notation notation, Span size, int[] separator) {
        parts.add(new FramePart("data", Role.DATA, notation, latin1(separator), Span.NONE, size, 0, null));
        return this;
    }

    private FramingBuilder checksum(String name, Role role, Notation notation, Span covered, Checksum checksum) {
        parts.add(new FramePart(name, role, notation, "", covered, Span.NONE, 0, checksum));
        return this;
    }

    private FramePart[] partsOf(Direction direction) {
        return DescribedFraming.only(forms, direction)[0].parts;
    }

    private FramingBuilder end(FrameForm.Purpose purpose) {
        forms.add(new FrameForm(purpose, parts));
        parts.clear();
        return this;
    }

    private static Notation fixed(Digit digit, int digits) {
        return new Notation(digit, digits, digits, digits);
    }

    private static String latin1(int[] bytes) {
        return new String(bytes, 0, bytes.length);
    }
}
