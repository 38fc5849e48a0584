package dev.panelwire.generator.wire;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.generator.model.Template;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a frame holds, but for its address.
 *
 * @param read whether it is a get or a reply to one
 * @param before the sub-command, if there is one
 * @param after what marks a get, if anything in the data does
 */
public record FrameContent(
        boolean isRequest, boolean read, boolean refusal, List<Integer> before, Payload payload, List<Integer> after) {

    /** Returns the content of a frame with one of a command's layouts. The reply with a set's is its echo. */
    public static FrameContent of(
            @Nullable FrameFormat format, Command command, Layout.Role role, boolean isRequest, Payload payload) {
        boolean read = command.get() != null && role != Layout.Role.SET;
        Operation operation = Objects.requireNonNull(read ? command.get() : command.set());
        Spelling spelling = operation.spelling();
        if (spelling != null && format != null) {
            MessageEncoder encoder = new MessageEncoder(
                    role == Layout.Role.REPORT ? spelling.report() : spelling.request(),
                    spelling.separators(),
                    payload.data());
            Template template = spelling.templates(isRequest ? Spelling.Role.REQUEST : Spelling.Role.ANSWER)
                    .get(0);
            return bare(isRequest, read, false, payloadOf(format, encoder.write(template)));
        }
        Integer subCommand = operation.subCommand();
        List<Integer> getData = format == null || role != Layout.Role.GET ? null : format.getData();
        return new FrameContent(
                isRequest,
                read,
                false,
                Stream.ofNullable(subCommand).toList(),
                payload,
                getData == null ? List.of() : getData);
    }

    /** Returns the content of a frame whose data has nothing around it. */
    public static FrameContent bare(boolean isRequest, boolean read, boolean refusal, Payload payload) {
        return new FrameContent(isRequest, read, refusal, List.of(), payload, List.of());
    }

    /** Returns all of the data. */
    public List<Integer> data() {
        return Stream.of(before, payload.data(), after).flatMap(List::stream).toList();
    }

    /** Returns a message as a frame's code, where the framing has that part, and its data. */
    public static Payload payloadOf(FrameFormat format, String message) {
        int codeBytes =
                format.request().part(FramePart.Role.CODE).map(FramePart::width).orElse(0);
        return new Payload(
                message.chars().limit(codeBytes).reduce(0, (high, low) -> (high << Byte.SIZE) | low),
                message.chars().skip(codeBytes).boxed().toList());
    }
}
