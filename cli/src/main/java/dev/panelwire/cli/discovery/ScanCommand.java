package dev.panelwire.cli.discovery;

import dev.panelwire.cli.fleet.Tracing;
import dev.panelwire.cli.inventory.InventoryCsv;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.scan.FoundDisplay;
import dev.panelwire.scan.NetworkScanner;
import dev.panelwire.scan.ScanListener;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the displays on a network, and prints them as an inventory. */
public final class ScanCommand implements Subcommand {
    private static final int MOST_WARNINGS = 20;

    @Override
    public Syntax syntax() {
        return new Syntax("RANGE...", 1, Syntax.ANY)
                .withDetails(
                        "RANGE is 192.0.2.0/24, 192.0.2.10-40 or one address, up to a /16 in all. It goes to no"
                                + " other address, and sends only reads. Scan only networks that you look after. The displays of a daisy chain need --ids.")
                .withOptions(Option.PORT, Option.RATE, Option.ID, Option.IDS, Option.GROUP, Option.TIMEOUT)
                .withOptions(Option.RETRIES, Option.GAP, Option.TRACE, Option.JSON, Option.SPEC, Option.JAR)
                .withExamples("192.0.2.0/24 > site.csv", "192.0.2.10-40 --port 4001,4002 --ids 1-9");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        NetworkScanner scanner = scannerOf(arguments, terminal);
        List<Integer> ports = scanner.ports();
        terminal.note("Scanning " + Progress.count(scanner.addressCount(), "address", "addresses") + " on port"
                + (ports.size() == 1 ? " " : "s ")
                + ports.stream().map(String::valueOf).collect(Collectors.joining(", ")) + "...");
        terminal.reportWhenInterrupted();
        Collector collector = new Collector(terminal);
        try {
            scanner.scan(collector);
        } catch (CallInterruptedException interrupted) {
            print(collector.displays, arguments, terminal);
            throw SiteErrors.of(Kind.NO_REPLY, List.of(interrupted.getMessage() + " The list is incomplete."));
        }
        if (collector.unidentified > MOST_WARNINGS) {
            terminal.warn("", (collector.unidentified - MOST_WARNINGS) + " more targets were not identified.");
        }
        if (collector.displays.isEmpty()) {
            throw SiteErrors.of(
                    Kind.NO_REPLY,
                    List.of("No display was found. Check that this computer is on their network, and that they are on"
                            + " and have network control turned on. Give --port for another port, and --ids for other"
                            + " monitor ids."));
        }
        print(collector.displays, arguments, terminal);
        terminal.note("Found " + Progress.count(collector.displays.size(), "display", "displays") + "."
                + (arguments.has(Option.IDS)
                        ? ""
                        : " Others on a daisy chain are found only with --ids, such as --ids 1-9."));
        return ExitStatus.DONE;
    }

    private static NetworkScanner scannerOf(CliArguments arguments, Terminal terminal) {
        Detector detector = Detectors.of(arguments, terminal);
        boolean namesIds = arguments.has(Option.ID) || arguments.has(Option.IDS);
        NetworkScanner scanner = NetworkScanner.of(
                        List.of(String.join(",", arguments.operandsFrom(0)).split(",")))
                .withDialects(arguments.dialects())
                .withDetector(namesIds ? detector.withIds(arguments.ids()) : detector)
                .withLinkOptions(Tracing.linkOptions(arguments, terminal));
        if (arguments.has(Option.RATE)) {
            scanner = scanner.withRate(arguments.number(Option.RATE, 1, 10_000, 1));
        }
        if (arguments.has(Option.PORT)) {
            scanner = scanner.withPorts(Parsing.words(String.join(",", arguments.all(Option.PORT))).stream()
                    .map(port -> Parsing.number(Option.PORT.toString(), port, 1, 0xFFFF))
                    .toList());
        }
        return scanner;
    }

    private static void print(List<FoundDisplay> displays, CliArguments arguments, Terminal terminal) {
        displays.sort(FoundDisplay.byAddress());
        Map<String, Set<Integer>> ports = displays.stream()
                .collect(Collectors.groupingBy(
                        FoundDisplay::host, Collectors.mapping(FoundDisplay::port, Collectors.toSet())));
        int columns = displays.stream()
                        .anyMatch(display -> display.detection().fingerprint().isPresent())
                ? 4
                : 3;
        if (!arguments.has(Option.JSON) && !displays.isEmpty()) {
            terminal.print(InventoryCsv.header(
                    List.of("model", "serial-number", "note", "fingerprint").subList(0, columns)));
        }
        for (FoundDisplay display : displays) {
            Detection detection = display.detection();
            String name = "display-" + display.host()
                    + (ports.getOrDefault(display.host(), Set.of()).size() > 1 ? "-port" + display.port() : "")
                    + (detection.id() == 1 ? "" : "-id" + detection.id());
            if (arguments.has(Option.JSON)) {
                Map<String, Object> facts = new LinkedHashMap<>(Map.of("name", name));
                facts.putAll(DetectCommand.facts(detection));
                display.model().ifPresent(model -> facts.put("model", model));
                display.serialNumber().ifPresent(number -> facts.put("serial-number", number));
                terminal.printJson(facts);
            } else {
                terminal.print(InventoryCsv.line(
                        Selection.describe(name, detection.target(), Detectors.addressingOf(detection))
                                .build(),
                        List.of(
                                        display.model().orElse(""),
                                        display.serialNumber().orElse(""),
                                        detection.dialect().isEmpty()
                                                ? Detectors.doubtOf(detection)
                                                : detection.needsLogin()
                                                        ? "It needs a login, so its id is a guess."
                                                        : "",
                                        detection.fingerprint().orElse(""))
                                .subList(0, columns)));
            }
        }
    }

    private static final class Collector implements ScanListener {
        private final Terminal terminal;
        private final Progress progress;
        private final List<FoundDisplay> displays = new ArrayList<>();
        private int unidentified;

        Collector(Terminal terminal) {
            this.terminal = terminal;
            progress = new Progress(terminal);
        }

        @Override
        public void found(FoundDisplay display) {
            displays.add(display);
        }

        @Override
        public void unidentified(String target, PanelwireException cause) {
            if (++unidentified <= MOST_WARNINGS) {
                terminal.warn("", String.valueOf(cause.getMessage()));
            }
        }

        @Override
        public void progress(int done, int total) {
            progress.show(() -> 100L * done / total + "% scanned, "
                    + Progress.count(displays.size(), "display", "displays") + " so far.");
        }
    }
}
