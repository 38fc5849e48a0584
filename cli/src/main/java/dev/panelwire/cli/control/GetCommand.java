package dev.panelwire.cli.control;

import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.fleet.Output;
import dev.panelwire.cli.fleet.Results;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.site.Readout;
import dev.panelwire.site.Result;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.text.ValueText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints a command's report. */
public final class GetCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET COMMAND [field=value...]", 2, Syntax.ANY)
                .withDetails(
                        Selection.SERVED_HELP + " With no --dialect, it is detected. 'panelwire commands' lists what"
                                + " can be read. A portable feature, such as brightness, hours or health, serves as a command too.")
                .withLink()
                .withRows()
                .withOptions(Option.IDS, Option.SKIP_UNSUPPORTED, Option.JSON)
                .withExamples(
                        "192.0.2.10 power",
                        "/dev/ttyUSB0 schedule page=2 --dialect sicp-1.88 --id 3",
                        "@site.csv input --json");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        try (OpenSite site = new OpenSite(Selection.of(arguments, terminal), arguments, terminal)) {
            Invocation invocation = invocationOf(arguments);
            return print(
                    site.displays().get(invocation.name(), invocation.words().toArray(new String[0])),
                    site.results(),
                    arguments);
        }
    }

    public static ExitStatus print(List<Result<Readout>> results, Results out, CliArguments arguments) {
        Invocation invocation = invocationOf(arguments);
        // Where dialects name a feature's field differently, its column has the feature's name.
        boolean oneColumn = out.isInventory() && invocation.isAliasInAny(arguments.dialects());
        return out.print(
                results, (result, readout) -> describe(result.dialects().get(0), invocation, readout, oneColumn));
    }

    private static Invocation invocationOf(CliArguments arguments) {
        return new Invocation(arguments.operand(1), arguments.operandsFrom(2));
    }

    private static Output describe(Dialect dialect, Invocation invocation, Readout readout, boolean oneColumn) {
        Object value = readout.value().orElse(null);
        FieldPath feature = invocation.composite(dialect).isPresent()
                ? null
                : invocation.feature(dialect).orElse(null);
        if (value == null) {
            return report(dialect.command(readout.command()), readout.fields());
        }
        Map<String, Object> fields = new LinkedHashMap<>(readout.fields());
        String text;
        if (feature == null || invocation.name().equals("hours")) {
            text = FeatureText.text(FeatureText.named(invocation.name()).orElseThrow(), value);
        } else {
            text = report(dialect.command(readout.command()), Map.of(feature.field(), value))
                    .cells()
                    .getOrDefault(feature.field(), "")
                    .strip();
            fields.computeIfPresent(feature.field(), (name, own) -> value instanceof String ? value : own);
        }
        Map<String, String> cell = Map.of(invocation.name(), text);
        if (feature == null || invocation.alias(dialect).isPresent()) {
            List<String> lines = new ArrayList<>(List.of(invocation.name() + ": " + text));
            if (feature == null && !fields.isEmpty()) {
                lines.addAll(report(dialect.command(readout.command()), fields).lines());
            }
            return new Output(lines, cell);
        }
        Output whole = report(dialect.command(readout.command()), fields);
        return oneColumn ? new Output(whole.lines(), cell) : whole;
    }

    /** Returns a report with the units of its fields. */
    static Output report(Command command, Map<String, Object> values) {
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
        return new Output(lines, cells);
    }
}
