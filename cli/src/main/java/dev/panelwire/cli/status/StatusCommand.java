package dev.panelwire.cli.status;

import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.fleet.Output;
import dev.panelwire.cli.fleet.Results;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Readout;
import dev.panelwire.site.Result;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.ValueText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows all of one display, or the main values of many. */
public final class StatusCommand implements Subcommand {
    private static final List<String> COLUMNS = List.of(
            "power",
            "input",
            "volume",
            "brightness",
            "temperature",
            "health",
            "hours",
            "model",
            "serial-number",
            "firmware");
    // A sheet that reads the columns by their places finds them where it did.
    private static final List<String> CSV_COLUMNS = Stream.concat(
                    COLUMNS.stream().filter(column -> !column.equals("health")), Stream.of("health"))
            .toList();
    private static final int LINE_WIDTH = 72;

    @Override
    public Syntax syntax() {
        return new Syntax("TARGET", 1, 1)
                .withDetails(Selection.SERVED_HELP
                        + " What a display refuses is shown as unsupported. An inventory, --ids or --csv gives"
                        + " one row of the main values for each display.")
                .withLink()
                .withRows()
                .withOptions(Option.IDS, Option.CSV, Option.JSON)
                .withExamples("192.0.2.10", "COM3 --ids 1-16", "@site.csv --csv > assets.csv");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        arguments.refuseTogether(Option.CSV, Option.JSON);
        Selection selection = Selection.of(arguments, terminal);
        try (OpenSite site = new OpenSite(selection, arguments, terminal)) {
            return arguments.has(Option.CSV) || selection.isInventory()
                    ? printSummary(site.displays().status(), site.results(), arguments)
                    : site.results().print(site.displays().readAll(), StatusCommand::everything);
        }
    }

    public static ExitStatus printSummary(List<Result<DisplayState>> results, Results out, CliArguments arguments) {
        return arguments.has(Option.CSV)
                ? out.printCsv(results, CSV_COLUMNS)
                : out.print(results, StatusCommand::summary);
    }

    private static Output summary(Result<DisplayState> result, DisplayState state) {
        Map<String, String> cells = new LinkedHashMap<>(Map.of("dialect", dialectOf(result)));
        COLUMNS.forEach(column -> cells.put(column, "-"));
        state.values()
                .forEach((feature, value) -> cells.put(FeatureText.name(feature), FeatureText.text(feature, value)));
        if (state.presence() == DisplayState.Presence.STARTING) {
            cells.put("power", "starting");
        }
        return new Output(List.of(), cells);
    }

    private static Output everything(Result<List<Readout>> result, List<Readout> readouts) {
        Table table = new Table();
        table.add("dialect", dialectOf(result));
        for (Readout readout : readouts) {
            String title = (readout.command() + " " + ValueText.assignments(readout.arguments())).strip();
            readout.failure()
                    .ifPresentOrElse(
                            failure -> table.add(title, whyUnread(failure)),
                            () -> addRows(title, readout.fields(), table));
        }
        return new Output(table.lines(), Map.of());
    }

    private static String whyUnread(SiteException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof RefusedException refusal) {
            return "unsupported (" + refusal.status() + ")";
        }
        if (cause instanceof MalformedFrameException) {
            return "unreadable: " + failure.getMessage();
        }
        return failure.kind() == SiteException.Kind.NO_REPLY ? "no reply" : "depends on the dialect";
    }

    private static void addRows(String reading, Map<String, Object> values, Table table) {
        String title = reading;
        StringBuilder line = new StringBuilder();
        for (Map.Entry<String, Object> field : values.entrySet()) {
            String text = ValueText.assignments(Map.of(field.getKey(), field.getValue()));
            if (!line.isEmpty() && line.length() + text.length() > LINE_WIDTH) {
                table.add(title, line.toString());
                title = "";
                line.setLength(0);
            }
            line.append(text).append(' ');
        }
        table.add(title, line.toString());
    }

    private static String dialectOf(Result<?> result) {
        return result.dialects().stream().map(Dialect::name).collect(Collectors.joining(" or "));
    }
}
