package dev.panelwire.cli.discovery;

import dev.panelwire.Link;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.sheet.FilledInventory;
import dev.panelwire.site.sheet.InventoryFile;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.transport.FileDescriptors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Detects the rows of an inventory, one at a time on each line, and prints it with what was learnt. */
final class InventoryDetection {
    private static final int MOST_LINES_AT_ONCE = 128;
    private static final String NOT_ASKED = "It was not detected, since the command was interrupted.";

    private final CliArguments arguments;
    private final Detector detector;
    private final Terminal terminal;
    private final Map<String, Integer> rowsOnLine = new HashMap<>();
    private final Map<Listing, Detection> found = new ConcurrentHashMap<>();
    private final Map<Listing, String> failures = new ConcurrentHashMap<>();

    InventoryDetection(CliArguments arguments, Terminal terminal) {
        this.arguments = arguments;
        detector = Detectors.of(arguments, terminal);
        this.terminal = terminal;
    }

    ExitStatus run() {
        boolean json = arguments.has(Option.JSON);
        InventoryFile.ParsedFile file = InventoryFile.read(
                Selection.fileOf(arguments), arguments.addressing(), arguments.dialects(), terminal::note);
        List<Listing> rows =
                Selection.choiceOf(arguments)
                        .of(file.rows(), (row, warning) -> terminal.warn(row.place(), warning))
                        .stream()
                        .filter(InventoryDetection::isAnswered)
                        .toList();
        Dialect any = detector.dialects().all().get(0);
        file.rows().forEach(row -> rowsOnLine.merge(Link.lineOf(row.target(), any), 1, Integer::sum));
        terminal.reportWhenInterrupted();
        askAll(rows);
        FilledInventory filled = file.toFill();
        List<String> problems = new ArrayList<>();
        for (Listing row : rows) {
            Detection detection = found.get(row);
            String problem = detection == null ? failures.getOrDefault(row, NOT_ASKED) : fill(filled, row, detection);
            if (!problem.isEmpty()) {
                problems.add("  " + row.name() + ": " + problem);
            }
            if (json) {
                Map<String, Object> facts = new LinkedHashMap<>(Map.of("name", row.name()));
                facts.putAll(detection == null ? Map.of("target", row.target()) : DetectCommand.facts(detection));
                facts.putAll(problem.isEmpty() ? Map.of() : Map.of("error", problem));
                terminal.printJson(facts);
            }
        }
        if (!json) {
            filled.write(terminal::print);
        }
        if (!problems.isEmpty()) {
            problems.add(0, "Left as they were, " + problems.size() + " of " + rows.size() + " rows:");
            throw SiteErrors.of(found.isEmpty() ? Kind.NO_REPLY : Kind.REFUSED, problems);
        }
        return ExitStatus.DONE;
    }

    /** Returns false for a row that stands for a broadcast or a group. */
    private static boolean isAnswered(Listing row) {
        return row.addressing().dialect() == null || row.addressing().isAnswered();
    }

    private void askAll(List<Listing> rows) {
        Dialect any = detector.dialects().all().get(0);
        Collection<List<Listing>> lines = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Link.lineOf(row.target(), any), LinkedHashMap::new, Collectors.toList()))
                .values();
        ExecutorService threads = Executors.newFixedThreadPool(FileDescriptors.allowance(MOST_LINES_AT_ONCE));
        Progress progress = new Progress(terminal);
        try {
            lines.forEach(line -> threads.execute(() -> askLine(line)));
            threads.shutdown();
            while (!threads.awaitTermination(100, TimeUnit.MILLISECONDS)) {
                progress.show(() -> "Asked " + (found.size() + failures.size()) + " of " + rows.size() + " displays.");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            threads.shutdownNow();
        }
    }

    private void askLine(List<Listing> rows) {
        Map<String, String> unreachable = new LinkedHashMap<>();
        for (Listing row : rows) {
            String known = unreachable.get(row.target());
            if (known != null || Thread.currentThread().isInterrupted()) {
                failures.put(row, known == null ? NOT_ASKED : known);
                continue;
            }
            try {
                found.put(row, detectorFor(row).find(row.target()));
            } catch (RuntimeException failure) {
                failures.put(row, SiteErrors.of(failure).getMessage());
                // A chain that cannot be connected to would cost each of its rows the same wait.
                if (failure instanceof LinkLostException && rows.stream().noneMatch(found::containsKey)) {
                    unreachable.put(row.target(), SiteErrors.of(failure).getMessage());
                }
            }
        }
    }

    /** A row that names no id and has its line to itself is also sought at the id that some makes are shipped with. */
    private Detector detectorFor(Listing row) {
        Detector inGroup = Detectors.inGroupOf(row.addressing(), detector);
        boolean alone = rowsOnLine.getOrDefault(
                        Link.lineOf(row.target(), detector.dialects().all().get(0)), 0)
                == 1;
        return alone && !arguments.has(Option.ID) && row.cells().get("id").isEmpty()
                ? inGroup
                : inGroup.withIds(List.of(row.addressing().id()));
    }

    /** Fills a row in, and returns why that cannot be done, or nothing. */
    private static String fill(FilledInventory filled, Listing row, Detection detection) {
        Dialect named = row.addressing().dialect();
        if (named == null && detection.dialect().isEmpty()) {
            return "It does not show its dialect. " + Detectors.doubtOf(detection);
        }
        if (named != null && !detection.candidates().contains(named)) {
            // A dialect with no signs of its own is detected as its parent.
            boolean child =
                    named.signs().isEmpty() && detection.candidates().stream().anyMatch(named::descendsFrom);
            return child ? "" : "The row says " + named + ", but the display does not. " + Detectors.doubtOf(detection);
        }
        return detection.dialect().isEmpty() || filled.fill(row, detection.target(), Detectors.addressingOf(detection))
                ? ""
                : "It speaks " + detection.requireDialect() + " with a group that the row does not have. See 'detect "
                        + row.target() + "', and give that in a column called group.";
    }
}
