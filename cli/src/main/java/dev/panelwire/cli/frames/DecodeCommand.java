package dev.panelwire.cli.frames;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.InputLines;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.framing.Direction;
import java.util.List;
import java.util.Optional;

/** Explains the frames in its arguments, or on the lines of stdin. */
public final class DecodeCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("[BYTES...]", 0, Syntax.ANY)
                .withDetails("With no BYTES it reads one frame from each line of stdin. They may be hex in any usual"
                        + " notation, a Python literal, decimal, or the text of a text protocol. With no dialect or"
                        + " direction, it shows every reading that fits.")
                .withDialect()
                .withOptions(Option.REQUEST, Option.REPLY, Option.GROUP, Option.JSON)
                .withExamples(
                        "6,1,0,24,2,29",
                        "'mg 01 ff' 'g 01 OK4bx'",
                        "--request 06 01 00 18 01 1E --dialect sicp-1.88",
                        "--reply --json --dialect planar-ps5580 < replies.txt");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        arguments.refuseTogether(Option.REQUEST, Option.REPLY);
        List<Direction> directions = arguments.has(Option.REQUEST)
                ? List.of(Direction.REQUEST)
                : arguments.has(Option.REPLY) ? List.of(Direction.REPLY) : List.of(Direction.REQUEST, Direction.REPLY);
        FrameExplainer explainer = new FrameExplainer(
                arguments.addressing(), directions, arguments.dialects(), arguments.has(Option.JSON), terminal);
        List<String> words = arguments.operandsFrom(0);
        boolean understood = true;
        if (words.isEmpty()) {
            InputLines input = terminal.input();
            for (Optional<String> line = input.nextFilled();
                    line.isPresent() && !terminal.isUnread();
                    line = input.nextFilled()) {
                understood &= explainer.explain(line.get(), "Line " + input.number() + ": ");
            }
        } else {
            for (String text : explainer.framesAmong(words)) {
                understood &= explainer.explain(text, "");
            }
        }
        return understood ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }
}
