package dev.panelwire.cli.control;

import dev.panelwire.Client;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.frames.FrameJson;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sends a code and data that the dialect need not know. */
public final class RawCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET HEX", 2, Syntax.ANY)
                .withDetails("HEX is the code and its data. The address, size and checksum are added, and it is sent"
                        + " once. Where frames say whether they read or write, the code of a get reads and any other"
                        + " writes.")
                .withLink()
                .withOptions(Option.READ, Option.WRITE, Option.YES, Option.JSON)
                .withExamples("192.0.2.10 18 02 --dialect sicp-1.88", "COM3 10 --write --dialect planar-ps5580");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        arguments.refuseTogether(Option.READ, Option.WRITE);
        Selection selection = Selection.single(arguments, terminal, "raw");
        byte[] bytes = Hex.parse(String.join(" ", arguments.operandsFrom(1)));
        if (bytes.length == 0) {
            throw Failure.badInput("Give a code and its data in hex, like 18 02.");
        }
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            return runner.show(display -> {
                Plan plan = display.agreed(client -> plan(client, bytes, arguments));
                if (plan.disruptive()) {
                    Confirmation.require(plan.purpose(), selection, arguments, terminal);
                }
                Client client = display.client();
                Frame request = plan.frame();
                return client.sendRaw(request.mode(), request.code(), request.data())
                        .map(reply -> explain(client, Direction.REPLY, reply))
                        .orElseGet(() -> explain(client, Direction.REQUEST, request));
            });
        }
    }

    /** A frame, and the operation that the dialect takes it for, if any. */
    private record Plan(Frame frame, String purpose, boolean disruptive) {}

    private static Plan plan(Client client, byte[] bytes, Arguments arguments) {
        Interpreter interpreter = Interpreter.of(client.dialect(), client.profile());
        Function<Frame.Mode, Frame> frame =
                mode -> Frame.of(client.id(), client.group(), mode, bytes[0] & 0xFF, bytes, 1, bytes.length);
        boolean reads = arguments.has(Option.READ)
                || (!arguments.has(Option.WRITE)
                        && interpreter.operationOf(frame.apply(Frame.Mode.READ)).isPresent());
        Frame request = frame.apply(reads ? Frame.Mode.READ : Frame.Mode.WRITE);
        // A framing with no mode drops it, and then --read must not hide what the code does.
        Framing framing = client.framing();
        Frame asSeen = framing.decode(Direction.REQUEST, framing.encode(Direction.REQUEST, request));
        Optional<Operation<?, ?>> operation = interpreter.operationOf(asSeen);
        boolean disruptive = operation
                .filter(known -> known.kind() != Operation.Kind.GET)
                .filter(known -> client.dialect().command(known.command()).isDisruptive())
                .isPresent();
        return new Plan(request, operation.map(Operation::toString).orElse(""), disruptive);
    }

    private static Result explain(Client client, Direction direction, Frame frame) {
        String hex = Hex.format(client.framing().encode(direction, frame));
        Optional<Meaning> meaning = meaningOf(client, direction, frame);
        Map<String, Object> json = meaning.map(known -> FrameJson.of(frame.id(), frame.group(), known))
                .orElseGet(() -> FrameJson.addressed(direction, frame.id(), frame.group()));
        json.put("frame", hex);
        if (direction == Direction.REQUEST) {
            return Result.of(json, "sent");
        }
        Failure refusal = meaning.flatMap(Meaning::status)
                .filter(status -> !status.equals("ack"))
                .map(status -> new Failure(ExitStatus.REFUSED, List.of("The display refused with " + status + ".")))
                .orElse(null);
        List<String> lines = Stream.concat(Stream.of(hex), meaning.map(Meaning::toString).stream())
                .toList();
        return new Result(json, lines, Map.of(), refusal);
    }

    private static Optional<Meaning> meaningOf(Client client, Direction direction, Frame frame) {
        try {
            return Optional.of(
                    Interpreter.of(client.dialect(), client.profile()).decode(direction, frame));
        } catch (MalformedFrameException unknownToTheDialect) {
            return Optional.empty();
        }
    }
}
