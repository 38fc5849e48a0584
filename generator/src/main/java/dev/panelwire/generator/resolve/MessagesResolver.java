package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.FramePart.Role;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.generator.model.Template;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Resolves what {@code dialect.yaml} says of messages: the general templates, and the replies of the statuses. */
final class MessagesResolver {
    /** The keys that hold templates. */
    static final List<String> ROLES = List.of("get", "set", "report", "ack", "refusal", "notice", "working");

    private static final Map<String, List<String>> USUAL =
            Map.of("get", List.of("{code}", "{code}{values}"), "set", List.of("{code}{values}"));

    private final Node.Mapping header;
    private final CheckedMapping keys;
    private final Problems problems;

    MessagesResolver(Node.Mapping header, Problems problems) {
        this.header = header;
        this.problems = problems;
        keys = CheckedMapping.of(header.get("messages").orElseThrow(), Keys.MESSAGES, problems);
    }

    static Field.Form form(CheckedMapping keys, Field.Form otherwise) {
        return keys.has("as")
                ? Field.Form.valueOf(keys.word("as", "text", "hex", "byte").toUpperCase(Locale.ROOT))
                : otherwise;
    }

    static List<String> separators(CheckedMapping keys, boolean inBytes, List<String> otherwise) {
        return keys.get("separator")
                .map(node -> (node instanceof Node.Sequence ? node.items() : List.of(node))
                        .stream()
                                .map(item -> TemplateParser.literal(item, inBytes))
                                .toList())
                .orElse(otherwise);
    }

    Messages resolve(Codes codes) {
        Field.Form form = form(keys, Field.Form.TEXT);
        boolean inBytes = form == Field.Form.BYTE;
        Map<String, List<Template>> templates = new LinkedHashMap<>();
        USUAL.forEach((role, usual) -> templates.put(
                role,
                usual.stream()
                        .map(text -> TemplateParser.parse(new Node.Scalar(keys.at(), text), false))
                        .toList()));
        boolean sound = keys.isClean();
        for (String role : ROLES) {
            sound &= problems.attempt(() ->
                    keys.get(role).ifPresent(node -> templates.put(role, TemplateParser.parseAll(node, inBytes))));
        }
        List<Messages.StatusReply> replies = new ArrayList<>();
        for (Node.Entry status :
                header.get("statuses").map(node -> node.mapping().entries()).orElse(List.of())) {
            sound &= problems.attempt(() -> replies.addAll(repliesOf(status, inBytes)));
        }
        if (header.get("status-code").isPresent()) {
            problems.add(
                    header.get("status-code").get().at(),
                    "With 'messages', each status has its 'reply'. Remove 'status-code'.");
        }
        int codeBytes = codeBytes(codes);
        if (!sound) {
            throw Rejection.alreadyReported();
        }
        return new Messages(
                keys.at(),
                form,
                keys.flag("ignore-case", false),
                codeBytes,
                separators(keys, inBytes, List.of()),
                Collections.unmodifiableMap(templates),
                List.copyOf(replies));
    }

    private List<Messages.StatusReply> repliesOf(Node.Entry status, boolean inBytes) {
        if (status.name().equals("ack")) {
            throw new Rejection(
                    status.key().at(), "With 'messages', statuses only name the refusals. Give success as its 'ack'.");
        }
        Node reply = status.value()
                .get("reply")
                .orElseThrow(() -> new Rejection(
                        status.key().at(),
                        "Say how the display gives this status, like " + status.name() + ": {reply: '{code}=ERR1'}."));
        if (!(reply instanceof Node.Mapping)
                || reply.entries().stream().anyMatch(entry -> entry.value().isEmpty())) {
            return List.of(new Messages.StatusReply(status.name(), FrameForm.Mode.UNMARKED, general(reply, inBytes)));
        }
        CheckedMapping.of(reply, Keys.STATUS_REPLY, problems);
        return reply.entries().stream()
                .map(entry -> new Messages.StatusReply(
                        status.name(),
                        entry.name().equals("get") ? FrameForm.Mode.READ : FrameForm.Mode.WRITE,
                        general(entry.value(), inBytes)))
                .toList();
    }

    private static List<Template> general(Node node, boolean inBytes) {
        List<Template> templates = TemplateParser.parseAll(node, inBytes);
        for (Template template : templates) {
            if (!List.of(Template.CODE).containsAll(template.names())) {
                throw new Rejection(
                        template.at(),
                        "A status is the same for every command, so its only slot is {code}. Write {*} for other text.");
            }
        }
        return templates;
    }

    /** Returns how many bytes the framing's code takes, and rejects what a framing with messages cannot have. */
    private int codeBytes(Codes codes) {
        FrameFormat format = codes.format();
        if (format == null) {
            throw codes.faulty()
                    ? Rejection.alreadyReported()
                    : new Rejection(keys.at(), "'messages' needs a framing that is described, and not a class.");
        }
        Location at = header.get("framing").orElseThrow().at();
        if (format.getData() != null
                || format.marksRefusals()
                || format.forms().stream().anyMatch(form -> !form.codes().isEmpty())) {
            throw new Rejection(
                    at,
                    "With 'messages', the templates tell gets, sets and refusals apart. Remove 'get-data', the part with"
                            + " 'answer' and 'refusal', and variants for codes or refusals.");
        }
        Set<Integer> widths = new HashSet<>();
        for (FrameForm form : format.forms()) {
            FramePart code = form.part(Role.CODE).orElse(null);
            widths.add(code == null ? 0 : code.width());
            boolean plain = code == null
                    || code.notation().digit() == FramePart.Digit.BYTE
                    || code.notation().digit() == FramePart.Digit.TEXT;
            if (!plain || widths.size() > 1) {
                throw new Rejection(
                        at,
                        "With 'messages', a 'code' part is the message's first bytes or letters, as many in every frame. Mostly it is best left out.");
            }
            boolean cut = form.end().line() != null
                    || form.parts().get(0).role() == Role.CONSTANT
                    || form.parts().stream().anyMatch(FramePart::isComputed);
            if (!cut) {
                throw new Rejection(
                        at,
                        "Nothing shows where such a frame starts, so the end of one could pass for another. Write its last part like end: {line: '\\r'}.");
            }
        }
        return widths.iterator().next();
    }
}
