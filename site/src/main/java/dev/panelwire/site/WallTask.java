package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.portable.Adjustment;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Tile;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.contact.Adjusting.Course;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Gives each display its tile. */
final class WallTask implements Adjuster<SceneReport, Tile> {
    private final TaskRunner runner;
    private final Map<Row, Tile> tiles = new HashMap<>();
    private final Set<String> assumptions = ConcurrentHashMap.newKeySet();

    WallTask(TaskRunner runner, int columns, int rows) {
        this.runner = runner;
        Tile.of(columns, rows, 1);
        if (runner.rows().size() != columns * rows) {
            throw SiteErrors.badInput("A wall of " + columns + " by " + rows + " has " + columns * rows
                    + " displays, but " + runner.rows().size() + " are named. Check the size and the choice of rows.");
        }
        runner.rows().forEach(row -> tiles.put(row, Tile.of(columns, rows, tiles.size() + 1)));
    }

    List<Result<Tile>> run() {
        new Preflight(runner, runner.site.dialects::all).check(this::check);
        if (!runner.hasAllDialects()) {
            // Half a wall is worse than none, so no tile is set until every display that answers can take its own.
            Map<Row, RuntimeException> unfit = new HashMap<>();
            runner.probe(runner.rows(), turn -> check(turn.row(), turn.display().certain()))
                    .forEach((row, failure) -> {
                        if (failure.kind() == SiteException.Kind.BAD_INPUT) {
                            unfit.put(row, failure);
                        }
                    });
            RowChecks.throwIfAny(runner.rows(), unfit, null);
        }
        return runner.options.has(Flag.DRY_RUN)
                ? runner.ask(this::rehearse)
                : runner.adjust(runner.options.waitUpTo(), false, row -> this);
    }

    @Override
    public Course<SceneReport> plan(Turn turn) {
        check(turn.row(), turn.display().certain());
        Scene place = Scene.empty().with(Feature.TILING, tileOf(turn.row()));
        return new Course<>(
                Adjustment.of(place).mode(runner.options.mode(Adjustment.Mode.SEND)), UnaryOperator.identity());
    }

    @Override
    public Result<Tile> conclude(Turn turn, SceneReport report, Function<RuntimeException, SiteException> explain) {
        SceneVerdict.note(runner, turn, report, assumptions::add);
        SiteException failure = SceneVerdict.firstFailure(report, explain);
        if (failure != null) {
            return Result.failed(turn.row(), failure, false);
        }
        if (report.isConfirmed()) {
            turn.member().take(Feature.TILING, tileOf(turn.row()));
        }
        return placed(turn);
    }

    private Result<Tile> rehearse(Turn turn) {
        check(turn.row(), turn.display().certain());
        turn.display()
                .display()
                .assumptionFor(tileOf(turn.row()))
                .filter(assumptions::add)
                .ifPresent(note -> runner.warn(turn.row(), note));
        return placed(turn);
    }

    private Result<Tile> placed(Turn turn) {
        Tile tile = tileOf(turn.row());
        return turn.result(tile, null, () -> SiteJson.wall(tile));
    }

    private void check(Row row, Client client) {
        if (!client.framing().isAnswered(client.id(), client.group())) {
            throw SiteErrors.badInput("This address reaches a whole group or line, and all of it would become tile "
                    + tileOf(row).position() + ". Give the display's id, and no group.");
        }
        Display.of(client).checkTile(tileOf(row));
    }

    private Tile tileOf(Row row) {
        return Objects.requireNonNull(tiles.get(row));
    }
}
