package dev.panelwire.cli.control;

import dev.panelwire.Client;
import dev.panelwire.cli.fleet.Confirmation;
import dev.panelwire.cli.fleet.Tracing;
import dev.panelwire.cli.frames.FrameDecoder;
import dev.panelwire.cli.frames.FrameJson;
import dev.panelwire.cli.frames.PastedBytes;
import dev.panelwire.cli.frames.TextFrames;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Visit;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.UndetectableDialects;
import dev.panelwire.site.command.MeaningJson;
import dev.panelwire.site.contact.ConnectedDisplay;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends a code and data that the dialect need not know. */
public final class RawCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET HEX", 2, Syntax.ANY)
                .withDetails("HEX is the code and its data; a code of letters is typed as those, and so is a text"
                        + " protocol's message. The address,"
                        + " size and checksum are added, and it is sent"
                        + " once. Where frames say whether they read or write, the code of a get reads and any other"
                        + " writes. With --frame, nothing is added.")
                .withLink()
                .withOptions(Option.READ, Option.WRITE, Option.FRAME, Option.YES, Option.JSON)
                .withExamples(
                        "192.0.2.10 18 02 --dialect sicp-1.88",
                        "192.0.2.10 --frame 06 01 00 18 02 1D",
                        "192.0.2.10 sn 0c ff --dialect lg-signage",
                        "COM3 10 --write --dialect planar-ps5580");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        arguments.refuseTogether(Option.READ, Option.WRITE);
        Listing row = Selection.single(arguments, "raw");
        String text = String.join(" ", arguments.operandsFrom(1));
        if (arguments.has(Option.FRAME)) {
            for (Option inTheFrame : List.of(Option.READ, Option.WRITE, Option.ID)) {
                arguments.refuseTogether(Option.FRAME, inTheFrame);
            }
            return new RawFrame(row, arguments, terminal).send(text);
        }
        Addressing given = row.addressing();
        List<FrameDecoder> decoders = FrameDecoder.all(given, List.of(Direction.REQUEST), arguments.dialects());
        RawRequest typed = new RawRequest(text);
        boolean spelt = decoders.stream()
                .anyMatch(decoder ->
                        typed.isSpeltFor(decoder.framing()) || typed.isMessageFor(decoder, given.dialect() != null));
        // As text, a code with two bytes of data looks like a whole frame: the first would be the id.
        if (!spelt
                && PastedBytes.readings(text, decoders).stream()
                        .anyMatch(reading -> decoders.stream().anyMatch(decoder -> decoder.isWellFormed(reading)))) {
            terminal.warn(
                    "",
                    "These bytes are a whole frame already, and raw puts another around them."
                            + " To send them as they are, add --frame.");
        }
        if (!spelt) {
            typed.requireHex();
        }
        Member.Builder member = given.member(row.name(), row.target());
        arguments.duration(Option.TIMEOUT).ifPresent(member::timeout);
        if (arguments.has(Option.RETRIES)) {
            member.retries(arguments.number(Option.RETRIES, 0, 100, 0));
        }
        Trace trace = new Trace(terminal::note, arguments.dialects());
        if (arguments.has(Option.TRACE)) {
            member.listener(trace);
        }
        Fleet.Builder parts =
                Fleet.builder().dialects(arguments.dialects()).linkOptions(Tracing.linkOptions(arguments, terminal));
        Supplier<ExitStatus> rest;
        try (Fleet fleet = parts.members(List.of(member.build())).build()) {
            rest = fleet.visit(
                            Duration.ofDays(1),
                            visit -> send(new ConnectedDisplay(visit), visit, row, typed, trace, arguments, terminal),
                            outcome -> {})
                    .get(0)
                    .get();
        }
        return rest.get();
    }

    /** Sends the request, and returns what is left to do once the link is closed. */
    private static Supplier<ExitStatus> send(
            ConnectedDisplay display,
            Visit visit,
            Listing row,
            RawRequest typed,
            Trace trace,
            CliArguments arguments,
            Terminal terminal) {
        Addressing to = Addressing.of(display.client());
        trace.explainAs(to);
        if (display.wasDetected()) {
            UndetectableDialects.notesOnChildrenOf(
                            to.requireDialect(), arguments.dialects().all())
                    .forEach(note -> terminal.warn("", note));
        }
        if (arguments.has(Option.ID)) {
            to.groupWarning(row.target()).ifPresent(warning -> terminal.warn("", warning));
        }
        Plan plan = display.agreed(client -> plan(client, typed, arguments));
        plan.disruption().ifPresent(purpose -> Confirmation.require(purpose, row, arguments, terminal));
        Frame request = plan.frame();
        if (!isAnswered(to, request)) {
            // Some displays answer a broadcast, which a client would not wait for.
            String target = visit.detection().map(Detection::target).orElse(row.target());
            return () -> new RawFrame(row, arguments, terminal)
                    .exchange(target, to, to.framing().encode(Direction.REQUEST, request), List.of(request));
        }
        Frame reply = display.client()
                .sendRaw(request.mode(), request.code(), request.data())
                .orElseThrow();
        return () -> {
            explain(to, Direction.REPLY, reply, request)
                    .print(arguments, terminal)
                    .ifPresent(refusal -> {
                        throw refusal;
                    });
            return ExitStatus.DONE;
        };
    }

    /** A frame in each form of output. */
    record Explained(
            Map<String, Object> json,
            List<String> lines,
            @Nullable SiteException refusal) {
        /** Prints it, and returns the failure that it stands for. */
        Optional<SiteException> print(CliArguments arguments, Terminal terminal) {
            if (arguments.has(Option.JSON)) {
                terminal.printJson(json);
            } else {
                terminal.print(lines);
            }
            return Optional.ofNullable(refusal);
        }
    }

    /** A frame, and the operation that the dialect takes it for, if any. */
    private record Plan(Frame frame, String purpose, Optional<String> disruption) {}

    private static Plan plan(Client client, RawRequest typed, CliArguments arguments) {
        Interpreter interpreter = Interpreter.of(client.dialect(), client.profile());
        Function<Frame.Mode, Frame> frame = mode -> typed.toFrame(client, mode, interpreter);
        boolean reads = arguments.has(Option.READ)
                || (!arguments.has(Option.WRITE)
                        && interpreter.operationOf(frame.apply(Frame.Mode.READ)).isPresent());
        Frame request = frame.apply(reads ? Frame.Mode.READ : Frame.Mode.WRITE);
        // A framing with no mode drops it, and then --read must not hide what the code does.
        Framing framing = client.framing();
        Frame asSeen = framing.decode(Direction.REQUEST, framing.encode(Direction.REQUEST, request));
        String purpose =
                interpreter.operationOf(asSeen).map(Operation::toString).orElse("");
        return new Plan(request, purpose, disruption(interpreter, asSeen));
    }

    /** Returns whether a reply is due: the request goes to one display, and is no set that gets none. */
    static boolean isAnswered(Addressing display, Frame request) {
        return display.framing().isAnswered(request.id(), request.group())
                && Interpreter.of(display.requireDialect(), display.profile())
                        .operationOf(request)
                        .map(Operation::isAnswered)
                        .orElse(true);
    }

    /** Returns what a request does, if that is disruptive. */
    static Optional<String> disruption(Interpreter interpreter, Frame request) {
        return interpreter
                .operationOf(request)
                .filter(known -> interpreter.isDisruptive(request))
                .map(Operation::toString);
    }

    static Explained explain(Addressing display, Direction direction, Frame frame, @Nullable Frame request) {
        byte[] bytes = display.framing().encode(direction, frame);
        Optional<Meaning> meaning = meaningOf(display, direction, frame, request);
        Map<String, Object> json = meaning.map(known -> FrameJson.of(frame.id(), frame.group(), known))
                .orElseGet(() -> MeaningJson.addressed(direction, frame.id(), frame.group()));
        TextFrames.put(json, display.framing(), bytes);
        if (direction == Direction.REQUEST) {
            return new Explained(json, List.of("sent"), null);
        }
        SiteException refusal = meaning.flatMap(Meaning::status)
                .filter(status -> !status.equals("ack") && !status.equals("working"))
                .map(status -> SiteErrors.refused("The display refused with " + status + ".", null))
                .orElse(null);
        List<String> lines = Stream.concat(
                        Stream.of(display.framing().format(bytes)), meaning.map(Meaning::toString).stream())
                .toList();
        return new Explained(json, lines, refusal);
    }

    private static Optional<Meaning> meaningOf(
            Addressing display, Direction direction, Frame frame, @Nullable Frame request) {
        Interpreter interpreter = Interpreter.of(display.requireDialect(), display.profile());
        if (request != null
                && display.framing().isReplyTo(request.code(), frame)
                && display.requireDialect().echoesSets()
                && !display.requireDialect().hasMessages()
                && interpreter.operationOf(request).isEmpty()) {
            // It answers a command that the dialect lacks, however much it looks like the reply to one that it has.
            return Optional.of(frame)
                    .filter(Frame::isRefusal)
                    .map(refusal -> Meaning.ofStatus(
                            display.requireDialect().statusOf(refusal).name(), null));
        }
        try {
            return Optional.of(
                    request == null ? interpreter.decode(direction, frame) : interpreter.decodeReply(request, frame));
        } catch (MalformedFrameException unknownToTheDialect) {
            return Optional.empty();
        }
    }
}
