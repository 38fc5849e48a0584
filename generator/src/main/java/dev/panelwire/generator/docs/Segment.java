package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.generator.model.Template;
import dev.panelwire.generator.wire.FrameContent;
import dev.panelwire.generator.wire.MessageEncoder;
import dev.panelwire.generator.wire.WireFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Bytes of a frame that belong together, with their name.
 *
 * @param isText whether they are shown as text, and not in hex
 */
record Segment(String label, FramePart.Role role, List<Integer> bytes, boolean isText) {
    /** Splits a frame into its parts, and its data, which is given as it was before it was framed, by a function. */
    static List<Segment> ofFrame(WireFrame frame, Function<List<Integer>, List<Segment>> data) {
        List<Segment> segments = new ArrayList<>();
        boolean isText = frame.format().isText();
        for (int i = 0; i < frame.pieces().size(); i++) {
            FramePart part = frame.form().parts().get(i);
            List<Integer> piece = frame.pieces().get(i);
            UnaryOperator<List<Integer>> sent =
                    i == 0 || i == frame.pieces().size() - 1 ? bytes -> bytes : frame.format()::escaped;
            if (part.role() != FramePart.Role.DATA) {
                segments.add(new Segment(part.name(), part.role(), sent.apply(piece), isText));
                continue;
            }
            int next = 0;
            // Leading zeros that the frame leaves out are counted against its first field.
            int end = piece.size() - frame.data().size() * part.width();
            for (Segment field : data.apply(frame.data())) {
                end += field.bytes().size() * part.width();
                segments.add(new Segment(
                        field.label(), field.role(), sent.apply(piece.subList(next, Math.max(next, end))), isText));
                next = Math.max(next, end);
            }
        }
        return segments;
    }

    /** Splits data into the sub-command, the fields by a function, and what marks a get. */
    static List<Segment> ofContent(
            FrameContent content, List<Integer> data, Function<List<Integer>, List<Segment>> fields) {
        int from = Math.min(content.before().size(), data.size());
        int to = Math.max(from, data.size() - content.after().size());
        List<Segment> segments = new ArrayList<>();
        segments.add(new Segment("sub-command", FramePart.Role.CODE, data.subList(0, from), false));
        segments.addAll(fields.apply(data.subList(from, to)));
        segments.add(new Segment("get", FramePart.Role.CONSTANT, data.subList(to, data.size()), false));
        segments.removeIf(segment -> segment.bytes().isEmpty());
        return segments;
    }

    /** Splits data into the fields that it holds for some values. Fields that share a byte share a segment. */
    static List<Segment> ofData(Layout layout, Map<String, Object> given, Profile profile, List<Integer> data) {
        Map<String, Object> values = new HashMap<>(given);
        List<Segment> segments = new ArrayList<>();
        int next = 0;
        for (Field field : layout.fields()) {
            if (field.sharing() != Storage.Sharing.NONE && !segments.isEmpty()) {
                Segment shared = segments.remove(segments.size() - 1);
                segments.add(data(shared.label() + " + " + field.name(), shared.bytes()));
            } else if (next < data.size() && field.kind().maxBytes() > 0 && Sample.has(field, values, profile)) {
                boolean counted = field.kind().counted();
                int end = Math.min(
                        data.size(),
                        next + (counted ? 1 + data.get(next) : field.kind().maxBytes()));
                segments.add(data(field.name(), data.subList(next, end)));
                next = end;
            }
            if (field.fallback() != null) {
                values.putIfAbsent(field.name(), field.fallback());
            }
        }
        if (next < data.size()) {
            segments.add(data("data", data.subList(next, data.size())));
        }
        return segments;
    }

    /** Splits the data of a message into its values and what is around them. Its first bytes may be the frame's code. */
    static List<Segment> ofMessage(Template template, MessageEncoder encoder, int codeBytes) {
        List<Segment> segments = new ArrayList<>();
        int inCode = codeBytes;
        for (Template.Piece piece : template.pieces()) {
            String text = encoder.write(new Template(template.at(), List.of(piece)));
            List<Integer> bytes = text.chars().skip(inCode).boxed().toList();
            inCode = Math.max(0, inCode - text.length());
            int last = segments.size() - 1;
            if (piece instanceof Template.Slots slots && !slots.names().isEmpty()) {
                segments.add(data(String.join(", ", slots.names()), bytes));
            } else {
                List<Integer> joined = new ArrayList<>(bytes);
                if (last >= 0 && segments.get(last).role() == FramePart.Role.CODE) {
                    joined.addAll(0, segments.remove(last).bytes());
                }
                segments.add(new Segment("message", FramePart.Role.CODE, joined, false));
            }
        }
        segments.removeIf(segment -> segment.bytes().isEmpty());
        return segments;
    }

    static Segment data(String label, List<Integer> bytes) {
        return new Segment(label, FramePart.Role.DATA, bytes, false);
    }

    /** Returns the bytes for a diagram, in which a space would not be seen. */
    String shown() {
        return isText ? Hex.text(bytes).replace(' ', '␣') : Hex.bytes(bytes);
    }
}
