package dev.panelwire.cli.watch;

import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Tracing;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.detect.Detection;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.site.text.SiteErrors;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private static final String USUAL_FEATURES = "power,input,volume";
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
                .withOptions(Option.EVERY, Option.FEATURES, Option.FOR, Option.IDS, Option.TAG, Option.JSON)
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
        Set<Feature> features = FeatureText.parse(
                arguments.has(Option.FEATURES) ? String.join(",", arguments.all(Option.FEATURES)) : USUAL_FEATURES);
        Selection selection = Selection.withIds(arguments, terminal);
        selection.check(row -> {
            if (row.addressing().dialect() != null && !row.addressing().isAnswered()) {
                throw SiteErrors.badInput("No display answers a broadcast or a group, so there is nothing to watch.");
            }
        });
        try (Fleet fleet = open(selection, arguments, terminal)) {
            if (terminal.canDraw() && !arguments.has(Option.JSON) && !arguments.has(Option.TRACE)) {
                LiveTable table = new LiveTable(fleet.members(), features);
                Screen screen = new Screen(terminal);
                fleet.watch(features, interval, table::apply);
                await(limit, terminal, () -> screen.show(table));
            } else {
                EventLines lines = new EventLines(terminal);
                fleet.watch(
                        features, interval, guarded(arguments.has(Option.JSON) ? lines::printJson : lines::printText));
                await(limit, terminal, () -> {});
            }
        }
        return ExitStatus.DONE;
    }

    /** Returns the fleet. Unlike that of a task, it takes no display in doubt for its first candidate. */
    private static Fleet open(Selection selection, CliArguments arguments, Terminal terminal) {
        Optional<Duration> timeout = arguments.duration(Option.TIMEOUT);
        int retries = arguments.number(Option.RETRIES, 0, 100, -1);
        List<Member> members = new ArrayList<>();
        selection.check(row -> {
            Member.Builder member = FleetRunner.describe(row);
            timeout.ifPresent(member::timeout);
            members.add((retries < 0 ? member : member.retries(retries)).build());
        });
        return Fleet.of(members, Tracing.linkOptions(arguments, terminal), Detection::requireDialect);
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
