package dev.panelwire.cli.status;

import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;

/** Shows all of one display, or the main values of many. */
public final class StatusCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET", 1, 1)
                .withDetails(Selection.TARGET_HELP
                        + " What a display refuses is shown as unsupported. An inventory, --ids or --csv gives"
                        + " one row of the main values for each display.")
                .withLink()
                .withOptions(Option.IDS, Option.TAG, Option.CSV, Option.JSON)
                .withExamples("192.0.2.10", "COM3 --ids 1-16", "@site.csv --csv > assets.csv");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        arguments.refuseTogether(Option.CSV, Option.JSON);
        Selection selection = Selection.withIds(arguments, terminal);
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            if (arguments.has(Option.CSV)) {
                return runner.showAsCsv(StatusSummary.columnNames(), StatusSummary::of);
            }
            return runner.show(display ->
                    selection.isInventory() ? StatusSummary.of(display) : new FullStatus(display, terminal).read());
        }
    }
}
