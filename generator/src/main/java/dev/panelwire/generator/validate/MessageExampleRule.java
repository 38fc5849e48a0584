package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.Messages;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.generator.model.Spelling.Role;
import dev.panelwire.generator.model.Template;
import dev.panelwire.generator.wire.FrameContent;
import dev.panelwire.generator.wire.MessageEncoder;
import dev.panelwire.generator.wire.Payload;
import dev.panelwire.generator.wire.PayloadEncoder;
import dev.panelwire.generator.wire.WireFrame;
import dev.panelwire.yaml.Rejection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * In a dialect with messages, an example's request is its values as they are sent, and its reply is any spelling of them
 * that is read. A notice counts as a report.
 */
final class MessageExampleRule {
    private final FrameFormat format;
    private final Messages messages;
    private final Example example;

    MessageExampleRule(FrameFormat format, Messages messages, Example example) {
        this.format = format;
        this.messages = messages;
        this.example = example;
    }

    /** Checks a reply that is not only for decoding. */
    void checkReply(@Nullable Command command) {
        List<WireFrame> candidates = WireFrame.candidates(format, false, example.frame());
        WireFrame frame = WireFrame.read(format, false, example.frame())
                .orElseThrow(() -> new Rejection(
                        example.at(),
                        "The example's frame is " + format.frameText(example.frame())
                                + ", but a well-formed frame with its data is "
                                + format.frameText(candidates.get(0).mended().bytes()) + ". Mend it."));
        String message = messageOf(frame);
        if (command == null || example.action() == Example.Action.STATUS) {
            MessageEncoder any = new MessageEncoder(List.of(), List.of(), List.of());
            require(any, statusTemplates(command), message, frame);
            return;
        }
        boolean reported = example.action() == Example.Action.REPORT;
        Operation operation = Objects.requireNonNull(reported && command.get() != null ? command.get() : command.set());
        Spelling spelling = Objects.requireNonNull(operation.spelling());
        Payload payload = PayloadEncoder.encode(
                example.at(), command, example.action().role(), example.values(), example.profile());
        require(
                new MessageEncoder(
                        reported ? spelling.report() : spelling.request(), spelling.separators(), payload.data()),
                Stream.concat(spelling.templates(Role.ANSWER).stream(), spelling.templates(Role.NOTICE).stream())
                        .toList(),
                message,
                frame);
    }

    private void require(MessageEncoder encoder, List<Template> templates, String message, WireFrame frame) {
        if (templates.isEmpty()) {
            throw new Rejection(
                    example.at(), "No template says how the display gives this reply. Add one, or remove the example.");
        }
        if (templates.stream().noneMatch(template -> encoder.fits(template, message, messages.ignoreCase()))) {
            Payload usual = FrameContent.payloadOf(format, encoder.write(templates.get(0)));
            throw new Rejection(
                    example.at(),
                    "The example's frame is " + format.frameText(example.frame()) + ", but its values "
                            + example.values() + " give "
                            + format.frameText(frame.holding(frame.address(), usual.code(), usual.data())
                                    .bytes()) + ". Mend the frame, the values or the template.");
        }
    }

    private List<Template> statusTemplates(@Nullable Command command) {
        String status = String.valueOf(example.values().get("status"));
        List<Spelling> spellings = command == null
                ? List.of()
                : command.operations().stream()
                        .map(Operation::spelling)
                        .filter(Objects::nonNull)
                        .toList();
        if (status.equals("ack") && command != null && command.set() != null) {
            return Objects.requireNonNull(command.set().spelling()).templates(Role.ANSWER);
        }
        List<Template> general = switch (status) {
            case "ack", "working" -> messages.templates(status);
            case "refused" ->
                Stream.concat(
                                spellings.stream().flatMap(own -> own.templates(Role.REFUSAL).stream()),
                                messages.templates("refusal").stream())
                        .toList();
            default ->
                messages.statusReplies().stream()
                        .filter(reply -> reply.status().equals(status))
                        .flatMap(reply -> reply.templates().stream())
                        .toList();
        };
        return spellings.isEmpty()
                ? general
                : spellings.stream()
                        .flatMap(own -> general.stream()
                                .map(template -> template.replacing(slot ->
                                        slot.is(Template.CODE) ? own.code().pieces() : List.of(slot))))
                        .toList();
    }

    private String messageOf(WireFrame frame) {
        StringBuilder message = new StringBuilder();
        for (int i = messages.codeBytes() - 1; i >= 0; i--) {
            message.append((char) ((frame.code() >> (Byte.SIZE * i)) & 0xFF));
        }
        frame.data().forEach(message::appendCodePoint);
        return message.toString();
    }
}
