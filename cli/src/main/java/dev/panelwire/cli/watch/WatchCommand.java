package dev.panelwire.cli.watch;

import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.site.Row;
import dev.panelwire.site.Site;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Polls displays until it is stopped, and shows what changes. */
public final class WatchCommand implements Subcommand {
    private static final Duration USUAL_INTERVAL = Duration.ofSeconds(5);
    private static final Duration SHORTEST_INTERVAL = Duration.ofMillis(10);
    private static final Duration LONGEST_INTERVAL = Duration.ofHours(24);
    private static final String USUAL_FEATURES = "power,input,volume,temperature,health";
    private static final long REDRAW_NANOS = 250_000_000L;

    /** Holds the failure to print, which ends the command. */
    private final BlockingQueue<RuntimeException> failure = new ArrayBlockingQueue<>(1);

    @Override
    public Syntax syntax() {
        return new Syntax("TARGET", 1, 1)
                .withDetails(Selection.TARGET_HELP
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
        Duration interval = arguments.duration(Option.EVERY).orElse(USUAL_INTERVAL);
        if (interval.compareTo(SHORTEST_INTERVAL) < 0 || interval.compareTo(LONGEST_INTERVAL) > 0) {
            throw SiteErrors.badInput("--every takes a time from 10ms to 24h.");
        }
        long limit = arguments
                .duration(Option.FOR)
                .map(TimeUnit.NANOSECONDS::convert)
                .orElse(Long.MAX_VALUE);
        Set<Feature> features = featuresIn(
                arguments.has(Option.FEATURES) ? String.join(",", arguments.all(Option.FEATURES)) : USUAL_FEATURES);
        Selection selection = Selection.of(arguments, terminal);
        for (Row row : selection.rows()) {
            if (row.dialect().isPresent() && !Selection.addressingOf(row).isAnswered()) {
                throw SiteErrors.badInput((selection.isInventory() ? row.place() + ": error: " : "")
                        + "No display answers a broadcast or a group, so there is nothing to watch.");
            }
        }
        try (Site site = OpenSite.builder(arguments, terminal).open(selection.inventory())) {
            if (terminal.canDraw() && !arguments.has(Option.JSON) && !arguments.has(Option.TRACE)) {
                LiveTable table = new LiveTable(site, features);
                Screen screen = new Screen(terminal);
                site.watch(features, interval, table::apply);
                await(limit, terminal, () -> screen.show(table));
            } else {
                EventLines lines = new EventLines(terminal);
                site.watch(
                        features, interval, guarded(arguments.has(Option.JSON) ? lines::printJson : lines::printText));
                await(limit, terminal, () -> {});
            }
        }
        return ExitStatus.DONE;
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

    private Consumer<WatchEvent> guarded(Consumer<WatchEvent> printer) {
        return event -> {
            try {
                printer.accept(event);
            } catch (RuntimeException unwritable) {
                failure.offer(unwritable);
            }
        };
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
