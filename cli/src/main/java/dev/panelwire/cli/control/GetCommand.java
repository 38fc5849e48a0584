package dev.panelwire.cli.control;

import dev.panelwire.Client;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Preflight;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.frames.Assignments;
import dev.panelwire.cli.frames.FrameJson;
import dev.panelwire.cli.frames.ValueText;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.portable.Controls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Prints a command's report. */
public final class GetCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET COMMAND [field=value...]", 2, Syntax.ANY)
                .withDetails(Selection.TARGET_HELP
                        + " With no --dialect, it is detected. 'panelwire commands' lists what" + " can be read.")
                .withLink()
                .withOptions(Option.TAG, Option.JSON)
                .withExamples(
                        "192.0.2.10 power",
                        "/dev/ttyUSB0 schedule page=2 --dialect sicp-1.88 --id 3",
                        "@site.csv input --json");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Selection selection = Selection.of(arguments, terminal);
        String name = arguments.operand(1);
        Function<Client, Map<String, Object>> values =
                client -> Assignments.parse(name, Controls.of(client).argumentsOf(name), arguments.operandsFrom(2));
        // In a mixed inventory, a display that lacks the command fails alone.
        if (selection.isInventory() || !selection.hasAllDialects()) {
            Preflight.dialectsWith(name);
        }
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            return runner.show(display -> {
                Map<String, Object> report = display.read(name, values);
                return report(display.client(), display.client().dialect().command(name), report);
            });
        }
    }

    /** Returns a report in each form of output. */
    static Result report(Client from, Command command, Map<String, Object> values) {
        Operation<?, ?> first = command.operations().get(0);
        List<Field> fields = first.report().isPresent()
                ? first.report().get().fields()
                : first.layout().fields();
        Map<String, String> cells = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        values.forEach((field, value) -> {
            String text = ValueText.of(field, value, fields);
            cells.put(field, text);
            lines.add(field + ": " + text);
        });
        Meaning meaning = Meaning.of(Meaning.Action.REPORT, command.name(), values);
        return new Result(FrameJson.of(from.id(), from.group(), meaning), lines, cells, null);
    }
}
