package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.FramingBuilder.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A framing that follows a description in the spec. Of its forms, the first that fits a frame is used. */
final class DescribedFraming implements Framing {
    private final FrameForm[] requests;
    private final FrameForm[] replies;

    private final @Nullable Delimiter requestDelimiter;
    private final @Nullable Delimiter replyDelimiter;
    private final AddressScheme addresses;
    private final boolean text;
    private final int detectOrder;
    private final boolean grouped;
    private final boolean repliesHaveId;
    private final @Nullable Framing withoutGroup;
    // A dialect that extends another has an instance of its own, which must equal its parent's.
    private final List<Object> description = new ArrayList<>();
    private final int hash;

    DescribedFraming(
            List<FrameForm> forms,
            Map<Direction, Delimiter> delimiters,
            AddressScheme addresses,
            boolean text,
            int detectOrder,
            @Nullable Framing withoutGroup) {
        requests = only(forms, Direction.REQUEST);
        replies = only(forms, Direction.REPLY);
        requestDelimiter = delimiters.get(Direction.REQUEST);
        replyDelimiter = delimiters.get(Direction.REPLY);
        repliesHaveId = replies[0].part(Role.ID) != null;
        this.detectOrder = detectOrder;
        this.addresses = addresses;
        this.text = text;
        this.withoutGroup = withoutGroup;
        grouped = usualRequest().part(Role.GROUP) != null;
        description.addAll(Arrays.asList(addresses, text, withoutGroup, requestDelimiter, replyDelimiter));
        forms.forEach(form -> description.add(Arrays.asList(form.purpose, Arrays.asList(form.parts))));
        // Records find their hash through method handles, which are slow to start.
        hash = 31 * usualRequest().longest() + forms.size();
    }

    @Override
    public byte[] encode(Direction direction, Frame frame) {

        requireGroupFits(frame.group());
        boolean broadcast = direction == Direction.REQUEST && addresses.isBroadcast(frame.id());
        if (direction == Direction.REQUEST) {
            addresses.checkRequest(frame.id(), frame.group());
        }
        for (FrameForm form : forms(direction)) {
            if (broadcast && form.purpose.broadcast() && frame.mode() == Frame.Mode.READ) {
                throw new InvalidValueException("A read cannot be broadcast: displays would take it for a write.");
            }
            if (form.isFor(frame, broadcast)) {
                return toWire(form, form.write(frame, addresses.toWire(frame.id())));
            }
        }
        throw new InvalidValueException("This framing has no form for " + frame + ".");
    }

    @Override
    public Frame decode(Direction direction, byte[] wire) {
        byte[] bytes = fromWire(direction, wire);

        for (FrameForm form : forms(direction)) {
            Frame frame = new FormReader(form, bytes).read(addresses);
            if (frame == null) {
                continue;
            }
            if (direction == Direction.REQUEST && addresses.isHalfABroadcast(frame.id(), frame.group())) {
                throw new MalformedFrameException("The group and the id must both be 00, for a broadcast, or neither.");
            }
            return frame.isRefusal() && frame.mode() != Frame.Mode.UNMARKED ? ofEitherMode(frame, bytes) : frame;
        }
        throw new MalformedFrameException(explain(forms(direction), bytes));
    }

    @Override
    public int measure(Direction direction, byte[] buffer, int from, int to) {
        Delimiter delimiter = delimiter(direction);
        if (delimiter != null) {
            return delimiter.measure(buffer, from, to);
        }
        int result = NO_FRAME;
        for (FrameForm form : forms(direction)) {
            result = Math.max(result, form.measure(buffer, from, to));
            if (result > 0) {
                break;
            }
        }
        return result;
    }

    @Override
    public int skip(Direction direction, byte[] buffer, int from, int to) {
        Delimiter delimiter = delimiter(direction);
        return delimiter == null ? 1 : delimiter.skip(buffer, from, to);
    }

    @Override
    public boolean hasLines(Direction direction) {
        return delimiter(direction) instanceof Lines;
    }

    @Override
    public boolean isBroadcastAnswered() {
        return addresses.broadcastAnswered();
    }

    @Override
    public boolean isReplyTo(int code, Frame reply) {
        if (reply.code() == code) {
            return true;
        }
        boolean hasOwnForm = false;
        for (FrameForm form : replies) {
            if (form.purpose.refusal() == reply.isRefusal()) {
                boolean own = form.purpose.codes().contains(code);
                boolean general = form.purpose.codes().isEmpty() && (!hasOwnForm || form.code == null);
                if (((own && form.purpose.codes().size() > 1) || general) && form.carried(code) == reply.code()) {
                    return true;
                }
                hasOwnForm |= own;
            }
        }
        return false;
    }

    @Override
    public void checkAddress(int id, int group) {
        if (group < 0 || group > 0xFF) {
            throw new InvalidValueException("The group is " + group + ", but must be in 0..255.");
        }
        requireGroupFits(group);
        addresses.checkRequest(id, group);
    }

    @Override
    public boolean hasGroup() {
        return grouped;
    }

    @Override
    public int defaultGroup() {
        return addresses.groupInAddress() ? 1 : 0;
    }

    @Override
    public boolean isAnswered(int id, int group) {
        return !addresses.isBroadcast(id) && !namesGroup(group);
    }

    @Override
    public boolean reaches(Frame request, int id, int group) {
        if (namesGroup(request.group())) {
            return request.group() == group;
        }
        return addresses.isBroadcast(request.id())
                || (request.id() == id && (!addresses.groupInAddress() || request.group() == group));
    }

    @Override
    public boolean isFromAddressee(Frame request, Frame reply) {
        return (!repliesHaveId || request.id() == reply.id())
                && (!addresses.groupInAddress() || request.group() == reply.group());
    }

    @Override
    public Optional<Framing> withoutGroup() {
        return Optional.ofNullable(withoutGroup);
    }

    @Override
    public OptionalInt broadcastId() {
        return addresses.broadcast() < 0 ? OptionalInt.empty() : OptionalInt.of(addresses.broadcast());
    }

    @Override
    public int minId() {
        return addresses.minId();
    }

    @Override
    public int maxId() {
        return addresses.maxId();
    }

    @Override
    public int maxCode() {
        int most = 0;
        for (FrameForm form : requests) {
            most = Math.max(most, form.code == null ? 0 : form.code.notation().capacity());
        }
        return most;
    }

    @Override
    public int detectOrder() {
        return detectOrder;
    }

    @Override
    public boolean isText() {
        return text;
    }

    @Override
    public String formatCode(int code) {
        FramePart part = usualRequest().code;
        if (part == null || part.notation().digit() != FramingBuilder.Digit.TEXT) {
            return Framing.super.formatCode(code);
        }
        Notation letters = new Notation(FramingBuilder.Digit.TEXT, 1, Integer.BYTES, 1);
        byte[] bytes = new byte[letters.widthOf(code)];
        letters.write(code, bytes, 0);
        return FrameText.format(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof DescribedFraming that
                        && hash == that.hash
                        && description.equals(that.description));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    private byte[] toWire(FrameForm form, byte[] parts) {
        Delimiter delimiter = delimiter(form.purpose.direction());
        byte[] wire = delimiter == null ? parts : delimiter.toWire(parts);
        boolean cut = delimiter == null
                ? form.purpose.direction() == Direction.REQUEST && form.endsEarly(parts)
                : delimiter.measure(wire, 0, wire.length) != wire.length
                        || !Arrays.equals(delimiter.fromWire(wire), parts);
        if (cut) {
            throw new InvalidValueException(
                    delimiter instanceof Lines
                            ? "The data cannot be sent as one line: it is empty, or holds the line's end or a byte that is dropped."
                            : "The data holds what ends a frame, so the display would read only a part of it.");
        }
        return wire;
    }

    private byte[] fromWire(Direction direction, byte[] wire) {
        Delimiter delimiter = delimiter(direction);
        if (delimiter == null) {
            return wire;
        }
        int length = wire.length == 0 ? INCOMPLETE : delimiter.measure(wire, 0, wire.length);
        if (length == wire.length && length > 0) {
            return delimiter.fromWire(wire);
        }
        if (length == NO_FRAME) {
            throw new MalformedFrameException(
                    delimiter instanceof Lines
                            ? "The line is empty, or starts with a byte that is dropped."
                            : "The frame has a wrong start, or a byte that is not escaped as it should be.");
        }
        throw new MalformedFrameException(
                length == INCOMPLETE ? "The frame has no end." : "More bytes follow the end of the frame.");
    }

    // A variant for sets may refuse just as the form for gets does. Then the bytes do not tell which was refused.
    private Frame ofEitherMode(Frame refusal, byte[] bytes) {
        for (FrameForm form : replies) {
            Frame other = form.purpose.refusal() && form.purpose.mode() != refusal.mode()
                    ? new FormReader(form, bytes).read(addresses)
                    : null;
            if (other != null && other.code() == refusal.code()) {
                return Frame.of(refusal.id(), refusal.group(), Frame.Mode.UNMARKED, refusal.code(), refusal.data())
                        .asRefusal();
            }
        }
        return refusal;
    }

    private @Nullable Delimiter delimiter(Direction direction) {
        return direction == Direction.REQUEST ? requestDelimiter : replyDelimiter;
    }

    // The form that fits furthest is the one that was meant.
    private String explain(FrameForm[] forms, byte[] bytes) {
        List<FormReader> failures = new ArrayList<>();
        for (FrameForm form : forms) {
            FormReader reader = new FormReader(form, bytes);
            reader.read(addresses);
            failures.add(reader);
        }
        int length = bytes.length;
        int shortest = Integer.MAX_VALUE;
        int longest = 0;
        FormReader best = failures.get(0);
        for (int i = 0; i < forms.length; i++) {
            shortest = Math.min(shortest, forms[i].shortest());
            longest = Math.max(longest, forms[i].longest());
            best = failures.get(i).progress() >= best.progress() ? failures.get(i) : best;
        }
        if (length < shortest || length > longest) {
            return "A frame has " + shortest + " to " + longest + " bytes, but this has " + length + ".";
        }
        if (best.progress() < 0) {
            return "More bytes follow the end of the frame.";
        }
        String found = best.found(this);
        Set<String> expected = new LinkedHashSet<>();
        for (FormReader failure : failures) {
            if (failure.progress() == best.progress() && failure.found(this).equals(found)) {
                expected.add(failure.expected(this));
            }
        }
        return found + " but should be " + String.join(" or ", expected) + ".";
    }

    private boolean namesGroup(int group) {
        return grouped && group != 0 && !addresses.groupInAddress();
    }

    private void requireGroupFits(int group) {
        if (group != 0 && !grouped) {
            throw new InvalidValueException(
                    "This framing has no group byte, so it cannot address group " + group + ".");
        }
    }

    private FrameForm usualRequest() {
        return requests[requests.length - 1];
    }

    private FrameForm[] forms(Direction direction) {
        return direction == Direction.REQUEST ? requests : replies;
    }

    static FrameForm[] only(List<FrameForm> forms, Direction direction) {
        return forms.stream()
                .filter(form -> form.purpose.direction() == direction)
                .toArray(FrameForm[]::new);
    }
}
