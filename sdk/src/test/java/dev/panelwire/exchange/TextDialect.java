package dev.panelwire.exchange;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectBuilder;
import dev.panelwire.descriptor.FixedLayout;
import dev.panelwire.descriptor.MessageRole;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.OperationBuilder;
import dev.panelwire.descriptor.Request;
import dev.panelwire.descriptor.Slot;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * A dialect of message templates. {@code vol?} is a get and {@code vol=3} a set. The replies are {@code vol:3}, {@code
 * vol:OK} and {@code vol:ERR}, or those without the name. {@code NOTE vol:3} is a notice, whose end looks like either.
 */
final class TextDialect extends Dialect {
    static final List<String> COMMANDS = List.of("pow", "vol", "mute");
    static final int WORKING_MILLIS = 70_000;

    final boolean named;
    private final Framing framing;
    private String[] notices = {"NOTE {code}:{values}"};

    TextDialect(Framing framing, boolean named) {

        super("text");
        this.framing = framing;
        this.named = named;
    }

    TextDialect unawareOfNotices() {
        notices = new String[0];
        return this;
    }

    Request<?> get(String command) {
        return command(command).get().orElseThrow().requestOf(Map.of());
    }

    Request<?> set(Operation.Kind kind, String command, int value) {
        return spelled(kind, command, command + "=" + value)
                .message(MessageRole.ANSWER, reply(command, "OK"))
                .acknowledged()
                .requestOf(Map.of());
    }

    Request<?> unansweredSet(String command, int value) {
        return spelled(Operation.Kind.SET, command, command + "=" + value)
                .unanswered()
                .acknowledged()
                .requestOf(Map.of());
    }

    String reply(String command, String text) {
        return named ? command + ":" + text : text;
    }

    byte[] encodeReply(int id, String message) {
        return framing.encode(
                Direction.REPLY, Frame.of(id, 0, Frame.Mode.UNMARKED, 0, message.getBytes(StandardCharsets.US_ASCII)));
    }

    static String messageOf(Frame frame) {
        return new String(frame.data(), StandardCharsets.ISO_8859_1);
    }

    @Override
    protected DialectBuilder describe() {
        return new DialectBuilder("Text", "", framing)
                .link(5000, 1000)
                .serial(true, 9600)
                .messages(0, false, !named)
                .message(MessageRole.ANSWER, reply("{code}", "OK"))
                .message(MessageRole.REFUSAL, reply("{code}", "ERR"))
                .message(MessageRole.NOTICE, notices)
                .message(MessageRole.WORKING, "WAIT")
                // Without notices, an idle time would have the link hang up between calls, and so hear none.
                .waits(WORKING_MILLIS, notices.length == 0 ? 0 : 30_000)
                .fences("pow", "vol")
                .commands(COMMANDS.toArray(String[]::new));
    }

    @Override
    protected Command load(String command) {
        return Command.builder(command, "", "")
                .operation(spelled(Operation.Kind.GET, command, command + "?")
                        .message(MessageRole.ANSWER, reply(command, "{level}"))
                        .reportedBy(0, FixedLayout.EMPTY))
                .build();
    }

    private OperationBuilder<?> spelled(Operation.Kind kind, String command, String request) {
        return Operation.builder(this, command, kind, FixedLayout.EMPTY, 0)
                .spelled(command, List.of(), List.of(), List.of(Slot.number("level", false, 0)))
                .message(MessageRole.REQUEST, request);
    }
}
