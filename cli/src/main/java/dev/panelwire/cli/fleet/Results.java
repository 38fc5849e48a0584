package dev.panelwire.cli.fleet;

import dev.panelwire.cli.inventory.InventoryCsv;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Remedies;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.Result;
import dev.panelwire.site.SiteJson;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prints the results of a task: in full for one target, and as a table or JSON lines for an inventory. */
public final class Results {
    private final boolean inventory;
    private final boolean json;
    private final Terminal terminal;
    private final List<String> loginColumns;

    Results(boolean inventory, boolean json, Terminal terminal) {
        this(inventory, json, terminal, List.of("secret", "fingerprint"));
    }

    private Results(boolean inventory, boolean json, Terminal terminal, List<String> loginColumns) {
        this.loginColumns = loginColumns;
        this.inventory = inventory;
        this.json = json;
        this.terminal = terminal;
    }

    /** Returns those of a server, which gives no cell of the column secret out: someone may have typed a password into it. */
    public static Results served(boolean json, Terminal terminal) {
        return new Results(true, json, terminal, List.of("fingerprint"));
    }

    public boolean isInventory() {
        return inventory;
    }

    /** Prints the results, and fails if any has. The function is given those that have a value. */
    public <T> ExitStatus print(List<Result<T>> results, BiFunction<Result<T>, T, Output> text) {
        Function<Result<T>, Output> outputOf =
                result -> result.value().map(value -> text.apply(result, value)).orElse(Output.NONE);
        if (!inventory) {
            Result<T> only = results.get(0);
            List<String> lines = outputOf.apply(only).lines();
            if (json && !lines.isEmpty()) {
                terminal.printJson(SiteJson.ofValue(only));
            } else {
                terminal.print(lines);
            }
            only.get();
            return ExitStatus.DONE;
        }
        if (json) {
            for (Result<T> result : results) {
                Map<String, Object> line = SiteJson.of(result);
                result.failure().ifPresent(failure -> line.put("error", Remedies.textOf(failure)));
                terminal.printJson(line);
            }
        } else {
            printTable(results, results.stream().map(outputOf).toList());
        }
        return statusOf(results);
    }

    /** Prints the results as an inventory, with these members of their JSON as further columns. */
    public <T> ExitStatus printCsv(List<Result<T>> results, List<String> columns) {
        List<String> logins = loginColumns.stream()
                .filter(column -> results.stream()
                        .anyMatch(result -> result.row().cell(column).isPresent()))
                .toList();
        terminal.print(InventoryCsv.header(Stream.of(columns, List.of("error"), logins)
                .flatMap(List::stream)
                .toList()));
        for (Result<T> result : results) {
            Map<String, Object> facts = SiteJson.ofValue(result);
            List<Object> values = new ArrayList<>();
            for (String column : columns) {
                Object value = facts.getOrDefault(column, "");
                values.add(value instanceof List<?> ? FeatureText.text(Feature.HEALTH, value) : value);
            }
            values.add(result.failure().map(Remedies::textOf).orElse(""));
            logins.forEach(column -> values.add(result.row().cell(column).orElse("")));
            terminal.print(InventoryCsv.line(result.detected(), values));
        }
        return statusOf(results);
    }

    /** Names the rows that were skipped, and fails with those that have failed. */
    public <T> ExitStatus statusOf(List<Result<T>> results) {
        List<String> failures = new ArrayList<>();
        for (Result<T> result : results) {
            result.skipped()
                    .ifPresent(reason -> terminal.warn(result.row().place(), result.row() + " is skipped. " + reason));
            result.failure().ifPresent(failure -> failures.add("  " + result.row() + ": " + Remedies.textOf(failure)));
        }
        if (!failures.isEmpty()) {
            failures.add(0, failures.size() + " of " + results.size() + " displays failed:");
            throw SiteErrors.of(Kind.REFUSED, failures);
        }
        if (results.stream().noneMatch(Result::isDone)) {
            throw SiteErrors.badInput("Every display was skipped, so nothing was done.");
        }
        return ExitStatus.DONE;
    }

    private <T> void printTable(List<Result<T>> results, List<Output> outputs) {
        List<String> filled = outputs.stream()
                .flatMap(output -> output.cells().keySet().stream())
                .distinct()
                .toList();
        // Where every row failed, "failed" still needs a heading.
        List<String> columns = filled.isEmpty() ? List.of("result") : filled;
        Table table = new Table();
        table.add(Stream.concat(Stream.of("name"), columns.stream())
                .map(title -> title.toUpperCase(Locale.ROOT))
                .toList());
        for (int i = 0; i < results.size(); i++) {
            Result<T> result = results.get(i);
            Map<String, String> own = outputs.get(i).cells();
            Stream<String> cells = own.isEmpty() && !result.isDone()
                    ? Stream.of(result.skipped().isPresent() ? "skipped" : "failed")
                    : columns.stream().map(column -> own.getOrDefault(column, "-"));
            table.add(Stream.concat(Stream.of(result.row().name()), cells).toList());
        }
        terminal.print(table.lines());
    }
}
