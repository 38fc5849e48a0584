package dev.panelwire.cli.watch;

import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.remote.ServerLink;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.Row;
import dev.panelwire.site.Site;
import dev.panelwire.site.SiteJson;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.front.RowAddressing;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Polls displays until it is stopped, and shows what changes. */
public final class WatchCommand implements Subcommand {
    private static final String USUAL_FEATURES = "power,input,volume,temperature,health";
    private static final long REDRAW_NANOS = 250_000_000L;

    /** Holds the failure to print or to hear a server, which ends the command. */
    private final BlockingQueue<RuntimeException> failure = new ArrayBlockingQueue<>(1);

    @Override
    public Syntax syntax() {
        return new Syntax("TARGET", 1, 1)
                .withDetails(Selection.SERVED_HELP
                        + " It shows a live table on a terminal, and otherwise one line for each change and for each"
                        + " display that is lost or back. It only reads, and runs until Ctrl-C.")
                .withLink()
                .withRows()
                .withOptions(Option.EVERY, Option.FEATURES, Option.FOR, Option.IDS, Option.JSON)
                .withExamples(
                        "@site.csv",
                        "COM3 --ids 1-16 --every 30s --features power,temperature",
                        "@site.csv --json > events.jsonl");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Duration interval = arguments.interval();
        long limit = limitOf(arguments);
        Set<Feature> features = featuresOf(arguments);
        Selection selection = Selection.of(arguments, terminal);
        for (Row row : selection.rows()) {
            if (row.dialect().isPresent() && !RowAddressing.of(row).isAnswered()) {
                throw SiteErrors.badInput((selection.isInventory() ? row.place() + ": error: " : "")
                        + "No display answers a broadcast or a group, so there is nothing to watch.");
            }
        }
        try (Site site = OpenSite.builder(arguments, terminal).open(selection.inventory())) {
            LiveTable table = new LiveTable(features);
            Consumer<Map<String, Object>> events = listener(table, arguments, terminal);
            site.watch(features, interval, event -> events.accept(SiteJson.of(event)));
            show(table, () -> site.states().stream().map(LiveTable.Seen::of).toList(), limit, arguments, terminal);
        }
        return ExitStatus.DONE;
    }

    /** Watches the displays of a server. */
    public ExitStatus run(ServerLink server, CliArguments arguments, Terminal terminal) {
        long limit = limitOf(arguments);
        Set<Feature> features = RemoteWatch.polledOf(server, featuresOf(arguments), arguments.has(Option.FEATURES));
        LiveTable table = new LiveTable(features);
        try (RemoteWatch watch =
                new RemoteWatch(server, arguments, features, listener(table, arguments, terminal), failure::offer)) {
            show(table, watch::states, limit, arguments, terminal);
        }
        return ExitStatus.DONE;
    }

    private static long limitOf(CliArguments arguments) {
        return arguments.duration(Option.FOR).map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    }

    private static Set<Feature> featuresOf(CliArguments arguments) {
        return featuresIn(
                arguments.has(Option.FEATURES) ? String.join(",", arguments.all(Option.FEATURES)) : USUAL_FEATURES);
    }

    private static boolean draws(CliArguments arguments, Terminal terminal) {
        return terminal.canDraw() && !arguments.has(Option.JSON) && !arguments.has(Option.TRACE);
    }

    private static Set<Feature> featuresIn(String list) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (String word : Parsing.words(list)) {
            features.add(FeatureText.named(word)
                    .orElseThrow(() -> SiteErrors.badInput(Suggestions.unknown("feature", word, FeatureText.names()))));
        }
        if (features.isEmpty()) {
            throw SiteErrors.badInput(
                    "--features is empty. Choose from " + String.join(", ", FeatureText.names()) + ".");
        }
        return features;
    }

    private Consumer<Map<String, Object>> listener(LiveTable table, CliArguments arguments, Terminal terminal) {
        if (draws(arguments, terminal)) {
            return table::apply;
        }
        return event -> {
            try {
                terminal.print(arguments.has(Option.JSON) ? Json.write(event) : EventLines.of(event));
            } catch (RuntimeException unwritable) {
                failure.offer(unwritable);
            }
        };
    }

    private void show(
            LiveTable table,
            Supplier<List<LiveTable.Seen>> states,
            long limit,
            CliArguments arguments,
            Terminal terminal) {
        Screen screen = new Screen(terminal);
        await(
                limit,
                terminal,
                draws(arguments, terminal) ? () -> screen.show(height -> table.lines(states.get(), height)) : () -> {});
    }

    private void await(long limit, Terminal terminal, Runnable redraw) {
        long start = System.nanoTime();
        try {
            for (long left = limit; left > 0 && !terminal.isUnread(); left = limit - (System.nanoTime() - start)) {
                RuntimeException unwritable = failure.poll(Math.min(left, REDRAW_NANOS), TimeUnit.NANOSECONDS);
                if (unwritable != null) {
                    throw unwritable;
                }
                redraw.run();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
