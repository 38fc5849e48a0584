package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.generator.wire.FrameFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Bytes of a frame that belong together, with their name. */
record Segment(String label, FrameFormat.Role role, List<Integer> bytes) {
    /** Splits a frame of a built-in framing into its parts, and its data by a function. */
    static List<Segment> ofFrame(
            List<FrameFormat.Part> parts, List<Integer> frame, Function<List<Integer>, List<Segment>> data) {
        List<Segment> segments = new ArrayList<>();
        int next = 0;
        for (FrameFormat.Part part : parts) {
            if (part.role() == FrameFormat.Role.DATA) {
                int end = next + frame.size() - parts.size() + 1;
                segments.addAll(data.apply(frame.subList(next, end)));
                next = end;
            } else {
                segments.add(new Segment(part.name(), part.role(), List.of(frame.get(next++))));
            }
        }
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

    static Segment data(String label, List<Integer> bytes) {
        return new Segment(label, FrameFormat.Role.DATA, bytes);
    }

    String hex() {
        return Hex.bytes(bytes);
    }
}
