package dev.panelwire.cli.frames;

import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.cli.terminal.InputLines;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Explains the frames in its arguments, or on the lines of stdin. */
public final class DecodeCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("--request|--reply [HEX...]", 0, Syntax.ANY)
                .withDetails("With no HEX it reads one frame from each line of stdin. Hex may be written as 06 01,"
                        + " 0601, 0x06,0x01, \\x06\\x01, $06 or 06h.")
                .withDialect()
                .withOptions(Option.REQUEST, Option.REPLY, Option.GROUP, Option.JSON)
                .withExamples(
                        "--request 06 01 00 18 01 1E --dialect sicp-1.88",
                        "--reply --json --dialect planar-ps5580 < replies.txt");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        if (arguments.has(Option.REQUEST) == arguments.has(Option.REPLY)) {
            throw Failure.badInput("Say which way the frames travel, with either --request or --reply.");
        }
        Direction direction = arguments.has(Option.REQUEST) ? Direction.REQUEST : Direction.REPLY;
        Decoder decoder = new Decoder(Addressing.of(arguments), direction, arguments.has(Option.JSON), terminal);
        List<String> words = arguments.operandsFrom(0);
        boolean understood = true;
        if (words.isEmpty()) {
            InputLines input = terminal.input();
            for (Optional<String> line = input.nextFilled(); line.isPresent(); line = input.nextFilled()) {
                understood &= decoder.explain(line.get(), "Line " + input.number() + ": ");
            }
        } else {
            for (String text : decoder.framesAmong(words)) {
                understood &= decoder.explain(text, "");
            }
        }
        return understood ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }

    private static final class Decoder {
        private static final int SHORTEST_FRAME = 4;

        private final Framing framing;
        private final Interpreter interpreter;
        private final Direction direction;
        private final boolean json;
        private final Terminal terminal;

        Decoder(Addressing addressing, Direction direction, boolean json, Terminal terminal) {
            framing = addressing.framing();
            interpreter = Interpreter.of(addressing.requireDialect(), addressing.profile());
            this.direction = direction;
            this.json = json;
            this.terminal = terminal;
        }

        /** A shell splits an unquoted frame into its bytes, and leaves quoted frames whole. */
        List<String> framesAmong(List<String> words) {
            String joined = String.join(" ", words);
            boolean apart = words.stream().anyMatch(this::isWellFormed)
                    || words.stream().allMatch(word -> word.strip().split(" ", -1).length >= SHORTEST_FRAME);
            return apart && !isWellFormed(joined) ? words : List.of(joined);
        }

        /** Prints what some text means, or why it means nothing, and returns which. */
        boolean explain(String text, String place) {
            List<Frame> frames;
            try {
                frames = split(Hex.parse(text));
            } catch (PanelwireException wrong) {
                return reject(text, place, wrong);
            }
            boolean understood = true;
            for (Frame frame : frames) {
                try {
                    print(frame, interpreter.decode(direction, frame));
                } catch (PanelwireException wrong) {
                    understood = reject(text, place, wrong);
                }
            }
            return understood;
        }

        private void print(Frame frame, Meaning meaning) {
            if (json) {
                terminal.printJson(FrameJson.of(frame.id(), frame.group(), meaning));
            } else {
                terminal.print("id " + frame.id() + ", group " + frame.group() + ": " + meaning);
            }
        }

        private boolean reject(String text, String place, PanelwireException wrong) {
            if (json) {
                terminal.printJson(new TreeMap<>(Map.of("error", String.valueOf(wrong.getMessage()), "input", text)));
            } else {
                terminal.complain(List.of(place + wrong.getMessage()));
            }
            return false;
        }

        private boolean isWellFormed(String text) {
            try {
                return !split(Hex.parse(text)).isEmpty();
            } catch (PanelwireException wrong) {
                return false;
            }
        }

        /** Takes bytes for several frames only if their lengths add up exactly. */
        private List<Frame> split(byte[] bytes) {
            List<byte[]> pieces = new ArrayList<>();
            int at = 0;
            while (at < bytes.length) {
                int length = framing.measure(direction, bytes, at, bytes.length);
                if (length <= 0 || at + length > bytes.length) {
                    break;
                }
                pieces.add(Arrays.copyOfRange(bytes, at, at + length));
                at += length;
            }
            return (at == bytes.length && at > 0 ? pieces : List.of(bytes))
                    .stream().map(piece -> framing.decode(direction, piece)).toList();
        }
    }
}
