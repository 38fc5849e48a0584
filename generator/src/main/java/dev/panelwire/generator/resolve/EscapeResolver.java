package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat.Escape;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.FramePart.Role;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.List;

/** Resolves the bytes that a framing sends as two others. */
final class EscapeResolver {
    private static final int MAX_ESCAPES = 64;

    private EscapeResolver() {}

    static List<Escape> resolve(Node node, List<FrameForm> forms) {
        if (!(node instanceof Node.Mapping)
                || node.entries().isEmpty()
                || node.entries().size() > MAX_ESCAPES) {
            throw new Rejection(
                    node.at(),
                    "Give 1 to " + MAX_ESCAPES
                            + " bytes with what is sent for each, like {0x02: 0x1B 0x82, 0x1B: 0x1B 0x9B}.");
        }
        List<Escape> escapes = new ArrayList<>();
        for (Node.Entry entry : node.entries()) {
            Escape escape = escape(entry);
            if (escapes.stream()
                    .anyMatch(other -> other.plain() == escape.plain()
                            || other.lead() != escape.lead()
                            || other.second() == escape.second())) {
                throw new Rejection(
                        entry.key().at(),
                        "Each byte has one replacement. All start with the same byte, and no two are alike.");
            }
            escapes.add(escape);
        }
        requireEscaped(node, escapes, escapes.get(0).lead(), "starts a replacement");
        for (FrameForm form : forms) {
            FrameForm usual = forms.get(form.isRequest() ? 0 : 1);
            FramePart start = form.parts().get(0);
            if (start.role() != Role.CONSTANT
                    || form.end().role() != Role.CONSTANT
                    || form.end().line() != null
                    || !start.equals(usual.parts().get(0))
                    || !form.end().equals(usual.end())) {
                throw new Rejection(
                        node.at(),
                        "Bytes are escaped between a first and a last part that are plain constants, like STX: 0x02 and ETX: 0x03, and the same in each variant.");
            }
            requireEscaped(node, escapes, form.end().bytes().get(0), "ends a frame");
        }
        return List.copyOf(escapes);
    }

    private static Escape escape(Node.Entry entry) {
        List<Integer> plain = PartResolver.constant(entry.key());
        List<Integer> sent = PartResolver.constant(entry.value());
        if (plain.size() != 1 || sent.size() != 2) {
            throw new Rejection(entry.key().at(), "One byte is replaced by two. Write it like 0x02: 0x1B 0x82.");
        }
        return new Escape(plain.get(0), sent.get(0), sent.get(1));
    }

    private static void requireEscaped(Node node, List<Escape> escapes, int plain, String why) {
        if (escapes.stream().noneMatch(escape -> escape.plain() == plain)) {
            throw new Rejection(node.at(), Hex.code(plain) + " " + why + ", so it needs a replacement too. Add one.");
        }
    }
}
