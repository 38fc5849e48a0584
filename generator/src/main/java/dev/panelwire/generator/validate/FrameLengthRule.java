package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.generator.problem.Rejection;
import dev.panelwire.generator.wire.FrameFormat;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** The longest frame of a layout fits the framing. Fields that exclude each other by {@code when} count once. */
final class FrameLengthRule {
    private FrameLengthRule() {}

    static void check(Dialect dialect, Layout layout) {
        int most = FrameFormat.of(dialect.framing()).map(FrameFormat::maxData).orElse(Integer.MAX_VALUE);
        int always = 0;
        Map<String, Map<String, Integer>> byFieldAndValue = new HashMap<>();
        for (Field field : layout.fields()) {
            int bytes = field.sharing() == Storage.Sharing.NONE ? field.kind().maxBytes() : 0;
            Condition when = field.when();
            if (when == null || when.values().isEmpty()) {
                always += bytes;
            } else {
                Map<String, Integer> byValue = byFieldAndValue.computeIfAbsent(when.field(), unused -> new HashMap<>());
                when.values().forEach(value -> byValue.merge(value, bytes, Integer::sum));
            }
            int longest = always
                    + byFieldAndValue.values().stream()
                            .mapToInt(byValue -> Collections.max(byValue.values()))
                            .sum();
            if (longest > most) {
                throw new Rejection(
                        field.at(),
                        "The frame is too long: with " + field.name() + " its data has up to " + longest
                                + " bytes, and the " + dialect.framing() + " framing holds " + most
                                + ". Shorten or remove a field.");
            }
        }
    }
}
