package dev.panelwire.cli.frames;

import dev.panelwire.Client;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.InputLines;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Direction;
import dev.panelwire.portable.Controls;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.SiteErrors;
import java.util.LinkedHashMap;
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
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Addressing addressing = arguments.addressingWithDialect();
        Interpreter interpreter = Interpreter.of(addressing.requireDialect(), addressing.profile());
        List<String> words = arguments.operandsFrom(0);
        Consumer<byte[]> print = frame -> {
            if (arguments.has(Option.JSON)) {
                Map<String, Object> json = new LinkedHashMap<>();
                TextFrames.put(json, addressing.framing(), frame);
                terminal.printJson(json);
            } else {
                terminal.print(addressing.framing().format(frame));
            }
        };
        if (!arguments.has(Option.FROM_JSON)) {
            print.accept(encode(interpreter, addressing, request(addressing, words)));
            return ExitStatus.DONE;
        }
        if (!words.isEmpty()) {
            throw SiteErrors.badInput("--from-json reads stdin, and takes no '" + words.get(0) + "'.");
        }
        ExitStatus status = ExitStatus.DONE;
        InputLines input = terminal.input();
        for (Optional<String> line = input.nextFilled();
                line.isPresent() && !terminal.isUnread();
                line = input.nextFilled()) {
            byte[] frame;
            try {
                Map<String, Object> json = Json.readObject(line.get());
                frame = encode(
                        interpreter,
                        FrameJson.addressOf(json, addressing, arguments.dialects()),
                        FrameJson.meaningOf(json));
            } catch (SiteException | PanelwireException wrong) {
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
            throw SiteErrors.badInput("Say get or set, and then the command, as in 'encode set power on'.");
        }
        Invocation invocation = new Invocation(words.get(1), words.subList(2, words.size()));
        Command command = invocation.command(addressing.requireDialect());
        Client client = addressing.offlineClient();
        if (words.get(0).equals("get")) {
            Assignments.getOf(command);
            return Meaning.of(Meaning.Action.GET, command.name(), invocation.arguments(client));
        }
        return Meaning.of(Meaning.Action.SET, command.name(), invocation.values(client));
    }

    private static byte[] encode(Interpreter interpreter, Addressing to, Meaning meaning) {
        Meaning plain = meaning.action().direction() == Direction.REQUEST ? checked(to, meaning) : meaning;
        return to.framing().encode(plain.action().direction(), interpreter.encode(plain, to.id(), to.groupByte()));
    }

    /** Refuses a request that a client would not send, and returns it with plain values. */
    private static Meaning checked(Addressing to, Meaning request) {
        Command command = to.requireDialect().command(request.command().orElseThrow());
        boolean get = request.action() == Meaning.Action.GET;
        Assignments.requireAddressable(get ? Assignments.getOf(command) : Assignments.setOf(command), to.isAnswered());
        if (get) {
            return request;
        }
        Controls controls = Controls.of(to.offlineClient());
        if (controls.isRelative(command.name(), request.values())) {
            throw SiteErrors.badInput(command + ": a step or a toggle depends on what a display has, so it has no frame"
                    + " of its own. Give the value itself, and for a negative one the --platform that has it.");
        }
        return Meaning.of(Meaning.Action.SET, command.name(), controls.resolve(command.name(), request.values()));
    }
}
