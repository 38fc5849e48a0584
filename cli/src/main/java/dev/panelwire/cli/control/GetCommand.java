package dev.panelwire.cli.control;

import dev.panelwire.Client;
import dev.panelwire.cli.fleet.ConnectedDisplay;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Preflight;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.frames.FrameJson;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.text.ValueText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Prints a command's report. */
public final class GetCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET COMMAND [field=value...]", 2, Syntax.ANY)
                .withDetails(
                        Selection.TARGET_HELP + " With no --dialect, it is detected. 'panelwire commands' lists what"
                                + " can be read. A portable feature, such as brightness or model, serves as a command too.")
                .withLink()
                .withOptions(Option.IDS, Option.TAG, Option.JSON)
                .withExamples(
                        "192.0.2.10 power",
                        "/dev/ttyUSB0 schedule page=2 --dialect sicp-1.88 --id 3",
                        "@site.csv input --json");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Selection selection = Selection.withIds(arguments, terminal);
        Invocation invocation = new Invocation(arguments.operand(1), arguments.operandsFrom(2));
        // In a mixed inventory, a display that lacks the command fails alone.
        boolean mixed = (selection.isInventory() || !selection.hasAllDialects())
                && Preflight.dialectsWith(invocation, arguments.dialects()).stream()
                        .anyMatch(dialect -> invocation.alias(dialect).isPresent());
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            return runner.show(display -> read(display, invocation, mixed));
        }
    }

    /** Reads a display. Where dialects name a feature's field differently, its column has the feature's name. */
    private static Result read(ConnectedDisplay display, Invocation invocation, boolean mixed) {
        String name =
                display.agreed(client -> invocation.command(client.dialect()).name());
        Map<String, Object> values = new LinkedHashMap<>(display.read(name, invocation::arguments));
        Client client = display.client();
        FieldPath feature = invocation.feature(client.dialect()).orElse(null);
        boolean alias = invocation.alias(client.dialect()).isPresent();
        if (feature != null && alias) {
            values.keySet().retainAll(List.of(feature.field()));
            if (values.isEmpty()) {
                throw new MalformedFrameException(name + ": the report has no " + feature.field() + ".");
            }
        }
        Result report = report(client, client.dialect().command(name), values);
        if (feature == null || !values.containsKey(feature.field()) || !(alias || mixed)) {
            return report;
        }
        report.json().put("value", values.get(feature.field()));
        String text =
                Objects.requireNonNull(report.cells().get(feature.field())).strip();
        List<String> lines = alias ? List.of(invocation.name() + ": " + text) : report.lines();
        return new Result(report.json(), lines, Map.of(invocation.name(), text), null);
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
