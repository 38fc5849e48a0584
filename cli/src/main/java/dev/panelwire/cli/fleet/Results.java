package dev.panelwire.cli.fleet;

import dev.panelwire.cli.inventory.InventoryCsv;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Remedies;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.Outcome;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Prints the results of a task: in full for one target, and as a table or JSON lines for an inventory. */
final class Results {
    private final boolean json;
    private final Terminal terminal;

    Results(boolean json, Terminal terminal) {
        this.json = json;
        this.terminal = terminal;
    }

    ExitStatus print(Selection selection, List<Outcome<Result>> outcomes) {
        if (!selection.isInventory()) {
            return printOne(outcomes.get(0).get());
        }
        List<Result> results = outcomes.stream().map(Results::resultOf).toList();
        if (json) {
            printLines(selection.rows(), results);
        } else {
            printTable(selection.rows(), results);
        }
        return statusOf(selection.rows(), results);
    }

    ExitStatus printCsv(List<Listing> rows, List<String> columns, List<Outcome<Result>> outcomes) {
        List<Result> results = outcomes.stream().map(Results::resultOf).toList();
        terminal.print(InventoryCsv.header(
                Stream.concat(columns.stream(), Stream.of("error")).toList()));
        for (int i = 0; i < rows.size(); i++) {
            Result result = results.get(i);
            List<Object> values = new ArrayList<>();
            columns.forEach(column -> values.add(result.json().getOrDefault(column, "")));
            values.add(result.problem() == null ? "" : result.problem().getMessage());
            terminal.print(InventoryCsv.line(rows.get(i), values));
        }
        return statusOf(rows, results);
    }

    private static ExitStatus statusOf(List<Listing> rows, List<Result> results) {
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            SiteException problem = results.get(i).problem();
            if (problem != null) {
                failures.add("  " + rows.get(i).name() + ": " + Remedies.textOf(problem));
            }
        }
        if (!failures.isEmpty()) {
            failures.add(0, failures.size() + " of " + results.size() + " displays failed:");
            throw SiteErrors.of(Kind.REFUSED, failures);
        }
        return ExitStatus.DONE;
    }

    private ExitStatus printOne(Result result) {
        if (json) {
            terminal.printJson(result.json());
        } else {
            terminal.print(result.lines());
        }
        if (result.problem() != null) {
            throw result.problem();
        }
        return ExitStatus.DONE;
    }

    private static Result resultOf(Outcome<Result> outcome) {
        return outcome.failure()
                .map(thrown -> new Result(Map.of(), List.of(), Map.of(), SiteErrors.of(thrown)))
                .orElseGet(outcome::get);
    }

    private void printLines(List<Listing> rows, List<Result> results) {
        for (int i = 0; i < rows.size(); i++) {
            Map<String, Object> line = new LinkedHashMap<>();
            line.put("name", rows.get(i).name());
            line.put("target", rows.get(i).target());
            line.putAll(results.get(i).json());
            Optional.ofNullable(results.get(i).problem()).ifPresent(problem -> line.put("error", problem.getMessage()));
            terminal.printJson(line);
        }
    }

    private void printTable(List<Listing> rows, List<Result> results) {
        List<String> filled = results.stream()
                .flatMap(result -> result.cells().keySet().stream())
                .distinct()
                .toList();
        // Where every row failed, "failed" still needs a heading.
        List<String> columns = filled.isEmpty() ? List.of("result") : filled;
        Table table = new Table();
        table.add(Stream.concat(Stream.of("name"), columns.stream())
                .map(title -> title.toUpperCase(Locale.ROOT))
                .toList());
        for (int i = 0; i < rows.size(); i++) {
            Result result = results.get(i);
            Stream<String> cells = result.cells().isEmpty() && result.problem() != null
                    ? Stream.of("failed")
                    : columns.stream().map(column -> result.cells().getOrDefault(column, "-"));
            table.add(Stream.concat(Stream.of(rows.get(i).name()), cells).toList());
        }
        terminal.print(table.lines());
    }
}
