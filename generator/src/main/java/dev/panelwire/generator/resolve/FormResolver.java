package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.FramePart.Role;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.List;

/** Resolves the parts of one kind of frame, and checks that a reader can tell where each of them ends. */
final class FormResolver {
    private static final int MAX_PARTS = 32;
    private static final int USUAL_MAX_DATA = 255;
    // The SDK waits no longer than this for the end of a reply.
    private static final int MAX_FRAME = 4096;

    private final List<Node.Entry> entries;
    private final List<FramePart> parts;

    private FormResolver(List<Node.Entry> entries, List<FramePart> parts) {
        this.entries = entries;
        this.parts = new ArrayList<>(parts);
    }

    /** Returns a form that has no parts yet with those of a map. */
    static FrameForm resolve(FrameForm use, Node node, FramePart.Digit hex, Problems problems) {
        if (node instanceof Node.Sequence || node.mapping().entries().isEmpty()) {
            throw new Rejection(node.at(), "Give the parts by name and in order, one a line, like header: 0xAA.");
        }
        List<Node.Entry> entries = List.copyOf(node.entries());
        if (entries.size() > MAX_PARTS) {
            throw new Rejection(node.at(), "The frame has more than the limit of " + MAX_PARTS + " parts.");
        }
        List<String> names = entries.stream().map(Node.Entry::name).toList();
        List<FramePart> parts =
                problems.each(entries, entry -> new PartResolver(entry, names, hex, problems).resolve());
        if (parts.size() < entries.size()) {
            throw Rejection.alreadyReported();
        }
        FormResolver form = new FormResolver(entries, parts);
        form.check(use.isRequest());
        return new FrameForm(
                use.isRequest(), use.mode(), use.refusal(), use.broadcast(), use.codes(), List.copyOf(form.parts));
    }

    private void check(boolean isRequest) {
        int length = indexOf(Role.LENGTH);
        int data = indexOf(Role.DATA);
        for (int i = 0; i < parts.size(); i++) {
            FramePart part = parts.get(i);
            if (part.role() == Role.RESULT && isRequest) {
                throw wrong(i, "Only a reply is an answer or a refusal. Move this part there.");
            }
            if (part.line() != null && i < parts.size() - 1) {
                throw wrong(i, "The end of a line is the last part. Move it there.");
            }
            if (part.isComputed()
                    && part.notation().digit() == FramePart.Digit.BYTE
                    && parts.get(parts.size() - 1).line() != null) {
                throw wrong(
                        i,
                        "As a byte, this could look like the end of the line. Write it in digits, with 'as', or make the end a plain constant.");
            }
            if (part.role() == Role.LENGTH && i != length) {
                throw wrong(i, "A frame has one length. Make this one a constant, or 'reserved'.");
            }
            if (part.notation().varies() && i == data) {
                if (length >= 0 || parts.get(parts.size() - 1).role() != Role.CONSTANT) {
                    throw wrong(
                            i,
                            "The data's digits can vary only in a frame that has no length and ends in a constant. Remove 'digits'.");
                }
            } else if (part.notation().varies()) {
                checkVarying(i, length >= 0 || (data >= 0 && i > data));
            }
        }
        if (data >= 0) {
            boundData(data, length);
        }
    }

    private void checkVarying(int index, boolean mustBeFixed) {
        if (mustBeFixed) {
            throw wrong(index, "A width can vary only before the data, in a frame with no length. Give one width.");
        }
        FramePart next = index + 1 < parts.size() ? parts.get(index + 1) : null;
        FramePart.Digit digit = parts.get(index).notation().digit();
        boolean delimited = next != null
                && !next.bytes().isEmpty()
                && next.role() != Role.RESERVED
                && digit.valueOf(next.bytes().get(0)) < 0
                && (next.otherBytes().isEmpty()
                        || digit.valueOf(next.otherBytes().get(0)) < 0);
        if (!delimited) {
            throw wrong(index, "Nothing shows where these digits end. Give one width, or a separator after them.");
        }
    }

    private void boundData(int index, int length) {
        FramePart data = parts.get(index);
        int fewest = data.size().from();
        int room = (MAX_FRAME - widthOf(parts)) / data.width();
        if (length >= 0) {
            FramePart counter = parts.get(length);
            if (length > index
                    || counter.covered().from() > index
                    || counter.covered().to() < index) {
                throw wrong(length, "A length comes before the data and counts it. Move it, or mend its range.");
            }
            int counted = widthOf(parts.subList(
                            counter.covered().from(), counter.covered().to() + 1))
                    + counter.offset();
            fewest = Math.max(fewest, -Math.floorDiv(counted, data.width()));
            room = Math.min(room, Math.floorDiv(counter.notation().capacity() - counted, data.width()));
        }
        int most = data.size().to() == PartResolver.OPEN
                ? Math.min(room, USUAL_MAX_DATA)
                : data.size().to();
        if (fewest > data.size().from() && fewest > most) {
            throw wrong(length, "With this offset the length of every frame is below zero. Mend the offset.");
        }
        if (most > room || room < 0) {
            throw wrong(index, "The frame and its length have room for " + Math.max(0, room) + " data bytes at most.");
        }
        if (length < 0
                && data.size().from() < most
                && parts.get(parts.size() - 1).role() != Role.CONSTANT) {
            throw wrong(
                    index,
                    "Nothing shows where the data ends. Add a length before it or a constant as the last part, or give"
                            + " it one size, like {bytes: 1}.");
        }
        parts.set(index, data.withSize(fewest, most));
    }

    private static int widthOf(List<FramePart> some) {
        return some.stream()
                .filter(part -> part.role() != Role.DATA)
                .mapToInt(part -> Math.max(part.width(), part.otherBytes().size()))
                .sum();
    }

    private int indexOf(Role role) {
        return parts.stream().map(FramePart::role).toList().indexOf(role);
    }

    private Rejection wrong(int index, String message) {
        return new Rejection(entries.get(index).key().at(), message);
    }
}
