package dev.panelwire.cli.frames;

import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.cli.terminal.InputLines;
import dev.panelwire.cli.terminal.Json;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Prints the bytes of a request, or of each frame that stdin describes. */
public final class EncodeCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("get|set COMMAND [value | field=value...]", 0, Syntax.ANY)
                .withDetails("Nothing is sent. A field left out is encoded as \"keep\" where the protocol has that, and"
                        + " is an error otherwise.")
                .withDialect()
                .withOptions(Option.FROM_JSON, Option.ID, Option.GROUP, Option.JSON)
                .withExamples(
                        "set power off --dialect sicp-1.88",
                        "get schedule page=2 --dialect sicp-2.10 --id 3",
                        "--from-json --dialect sicp-1.88 < frames.jsonl");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Addressing addressing = Addressing.of(arguments);
        Interpreter interpreter = Interpreter.of(addressing.requireDialect(), addressing.profile());
        List<String> words = arguments.operandsFrom(0);
        Consumer<byte[]> print = arguments.has(Option.JSON)
                ? frame -> terminal.printJson(Map.of("frame", Hex.format(frame)))
                : frame -> terminal.print(Hex.format(frame));
        if (!arguments.has(Option.FROM_JSON)) {
            print.accept(encode(interpreter, addressing, request(addressing, words)));
            return ExitStatus.DONE;
        }
        if (!words.isEmpty()) {
            throw Failure.badInput("--from-json reads stdin, and takes no '" + words.get(0) + "'.");
        }
        ExitStatus status = ExitStatus.DONE;
        InputLines input = terminal.input();
        for (Optional<String> line = input.nextFilled(); line.isPresent(); line = input.nextFilled()) {
            byte[] frame;
            try {
                Map<String, Object> json = Json.readObject(line.get());
                frame = encode(interpreter, FrameJson.addressOf(json, addressing), FrameJson.meaningOf(json));
            } catch (Failure | PanelwireException wrong) {
                terminal.complain(List.of("Line " + input.number() + ": " + wrong.getMessage()));
                status = ExitStatus.BAD_INPUT;
                continue;
            }
            print.accept(frame);
        }
        return status;
    }

    private static Meaning request(Addressing addressing, List<String> words) {
        if (words.size() < 2 || !List.of("get", "set").contains(words.get(0))) {
            throw Failure.badInput("Say get or set, and then the command, as in 'encode set power on'.");
        }
        Command command = addressing.requireDialect().command(words.get(1));
        boolean get = words.get(0).equals("get");
        Operation<?, ?> operation = get ? Assignments.getOf(command) : Assignments.setOf(command);
        Assignments.requireAddressable(operation, addressing.isAnswered());
        List<Field> fields = operation.layout().fields();
        return Meaning.of(
                get ? Meaning.Action.GET : Meaning.Action.SET,
                command.name(),
                Assignments.parse(command.name(), fields, words.subList(2, words.size())));
    }

    private static byte[] encode(Interpreter interpreter, Addressing to, Meaning meaning) {
        return to.framing().encode(meaning.action().direction(), interpreter.encode(meaning, to.id(), to.groupByte()));
    }
}
