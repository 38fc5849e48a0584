package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.generator.wire.FrameContent;
import dev.panelwire.generator.wire.Payload;
import dev.panelwire.generator.wire.PayloadEncoder;
import dev.panelwire.generator.wire.WireFrame;
import dev.panelwire.yaml.Rejection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The longest frame of a layout fits the framing. Fields that exclude each other by {@code when} count once. */
final class FrameLengthRule {
    private FrameLengthRule() {}

    static void check(Dialect dialect, Command command, Layout layout) {
        FrameFormat format = dialect.format();
        if (format == null) {
            return;
        }
        int code = PayloadEncoder.usualCode(command, layout.role());
        FrameContent empty =
                FrameContent.of(format, command, layout.role(), layout.isRequest(), new Payload(code, List.of()));
        Optional<FramePart> data = WireFrame.encode(format, empty).form().part(FramePart.Role.DATA);
        int most = data.map(part -> part.size().to()).orElse(0) - empty.data().size();
        int least =
                data.map(part -> part.size().from()).orElse(0) - empty.data().size();
        int longest = 0;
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
            longest = always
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
        if (longest < least || most < 0) {
            String what = layout.role().name().toLowerCase(Locale.ROOT);
            throw new Rejection(
                    command.at(),
                    "The " + what + " has " + (longest + empty.data().size()) + " data bytes, and the framing takes "
                            + data.map(part -> part.size().from() + ".."
                                            + part.size().to())
                                    .orElse("none")
                            + ". Mend one of them; a byte that says nothing is a 'reserved' field.");
        }
    }
}
