package dev.panelwire.cli.wall;

import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.fleet.Output;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.portable.Tile;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.text.SiteErrors;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a video wall of the displays of an inventory or a daisy chain. */
public final class WallCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET --columns N --rows N", 1, 1)
                .withDetails(
                        "Tiles run from the top left, row by row, in the order of the inventory. On a single TARGET"
                                + " they go to the ids of a daisy chain, from --id upwards or in the order of --ids.")
                .withLink()
                .withRows()
                .withOptions(
                        Option.COLUMNS,
                        Option.ROWS,
                        Option.IDS,
                        Option.DRY_RUN,
                        Option.WAIT,
                        Option.NO_VERIFY,
                        Option.JSON)
                .withExamples(
                        "@site.csv --tag wall --columns 3 --rows 2", "/dev/ttyUSB0 --columns 2 --rows 2 --ids 1,2,4,3");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        if (!arguments.has(Option.COLUMNS) || !arguments.has(Option.ROWS)) {
            throw SiteErrors.badInput("Give the wall's size, like --columns 3 --rows 2.");
        }
        int columns = arguments.number(Option.COLUMNS, 1, 255, 0);
        int rows = arguments.number(Option.ROWS, 1, 255, 0);
        Selection selection = displays(arguments, terminal, columns * rows);
        try (OpenSite site = new OpenSite(selection, arguments, terminal)) {
            List<Result<Tile>> results = site.displays().wall(columns, rows);
            if (!arguments.has(Option.JSON)) {
                terminal.print(
                        WallDrawing.of(selection.rows().stream().map(Row::name).toList(), columns));
            }
            return site.results()
                    .print(
                            results,
                            (result, tile) -> Output.of((arguments.has(Option.DRY_RUN) ? "would be " : "") + tile));
        }
    }

    private static Selection displays(CliArguments arguments, Terminal terminal, int count) {
        Selection selection = Selection.of(arguments, terminal);
        if (selection.isInventory()) {
            return selection;
        }
        Dialect dialect = arguments.addressing().dialect();
        int first = arguments.ids(dialect).get(0);
        return Selection.chain(
                arguments,
                IntStream.range(first, first + count)
                        .takeWhile(Ids.of(dialect, arguments.dialects())::contains)
                        .boxed()
                        .toList());
    }
}
