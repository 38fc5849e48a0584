package dev.panelwire.cli.wall;

import dev.panelwire.Client;
import dev.panelwire.cli.fleet.ConnectedDisplay;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Preflight;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Remedies;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Outcome;
import dev.panelwire.portable.Tile;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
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
                .withOptions(Option.COLUMNS, Option.ROWS, Option.IDS, Option.TAG, Option.DRY_RUN, Option.JSON)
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
        if (selection.rows().size() != columns * rows) {
            throw SiteErrors.badInput(
                    "A wall of " + columns + " by " + rows + " has " + columns * rows + " displays, but "
                            + selection.rows().size() + " are named. Check the size, or select rows with --tag.");
        }
        Map<Listing, Tile> tiles = new HashMap<>();
        selection.rows().forEach(row -> tiles.put(row, Tile.of(columns, rows, tiles.size() + 1)));
        Function<Listing, Tile> tileOf = row -> Objects.requireNonNull(tiles.get(row));
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            Preflight.check(runner, arguments.dialects()::all, (row, client) -> check(client, tileOf.apply(row)));
            if (!selection.hasAllDialects()) {
                checkAsDetected(selection, runner, tileOf);
            }
            if (!arguments.has(Option.JSON)) {
                terminal.print(WallDrawing.of(
                        selection.rows().stream().map(Listing::name).toList(), columns));
            }
            Set<String> assumptions = new ConcurrentSkipListSet<>();
            try {
                return runner.show(display -> {
                    Tile tile = tileOf.apply(display.row());
                    Optional<String> assumption = display.certain().assumptionFor(tile);
                    Result placed = place(display, tile, arguments.has(Option.DRY_RUN));
                    assumption.ifPresent(assumptions::add);
                    return placed;
                });
            } finally {
                assumptions.forEach(note -> terminal.note(Remedies.withOptions(note)));
            }
        }
    }

    private static Selection displays(CliArguments arguments, Terminal terminal, int count) {
        Selection selection = Selection.withIds(arguments, terminal);
        if (selection.isInventory()) {
            return selection;
        }
        Dialect dialect = selection.rows().get(0).addressing().dialect();
        int first = arguments.ids(dialect).get(0);
        return selection.asChain(IntStream.range(
                        first, Math.min(Ids.of(dialect, arguments.dialects()).most() + 1, first + count))
                .boxed()
                .toList());
    }

    // Half a wall is worse than none, so no tile is set until every display that answers can take its own.
    private static void checkAsDetected(Selection selection, FleetRunner runner, Function<Listing, Tile> tileOf) {
        Iterator<Outcome<Result>> outcomes = runner.run(display -> place(display, tileOf.apply(display.row()), true))
                .iterator();
        selection.check(row -> outcomes.next()
                .failure()
                .map(SiteErrors::of)
                .filter(failure -> failure.kind() == Kind.BAD_INPUT)
                .ifPresent(failure -> {
                    throw failure;
                }));
    }

    private static void check(Client client, Tile tile) {
        if (!client.framing().isAnswered(client.id(), client.group())) {
            throw SiteErrors.badInput("This address reaches a whole group or line, and all of it would become tile "
                    + tile.position() + ". Give the display's id, and no group.");
        }
        Display.of(client).checkTile(tile);
    }

    private static Result place(ConnectedDisplay connected, Tile tile, boolean dryRun) {
        check(connected.certain().client(), tile);
        if (!dryRun) {
            connected.certain().setTile(tile);
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("position", tile.position());
        json.put("columns", tile.columns());
        json.put("rows", tile.rows());
        return Result.of(json, (dryRun ? "would be " : "") + tile);
    }
}
