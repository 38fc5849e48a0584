package dev.panelwire.cli.serve;

import dev.panelwire.simulator.SimulatedDisplay;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A small museum of simulated displays, with its files in a folder that goes when it ends. */
final class DemoSite implements AutoCloseable {
    private static final String SITE = """
            format: 1
            inventory: site.csv
            every: 2s
            scenes:
              open: {power: on, input: hdmi-1, volume: 30%}
              quiet: {volume: 10%}
              closed: {power: off}
            schedule:
              - {at: "9:30", scene: open, tag: shop, keep: true}
              - {at: "18:00", scene: closed, tag: shop}
            alerts: {grace: 5s, temperature: 60}
            """;

    private final List<Simulator> simulators = new ArrayList<>();
    private final List<String> rows = new ArrayList<>(List.of("name,target,dialect,room,tags"));
    private final Path folder;

    DemoSite() {
        add("welcome", "sicp-2.10", "Entrance");
        add("tickets", "samsung-mdc", "Entrance");
        add("wayfinding", "lg-signage", "Entrance");
        add("egypt-map", "sicp-1.88", "Gallery").unplug();
        add("egypt-film", "pjlink", "Gallery").presetHealth("fan");
        add("timeline", "sony-bravia", "Gallery");
        add("shop-window", "planar-ps5580", "Shop");
        add("shop-till", "iiyama-prolite", "Shop");
        try {
            folder = Files.createTempDirectory("panelwire-demo");
            Files.write(folder.resolve("site.csv"), rows);
            Files.writeString(folder.resolve("site.yaml"), SITE);
        } catch (IOException failure) {
            simulators.forEach(Simulator::close);
            throw SiteErrors.ofFile("write", "the demo's files", failure);
        }
    }

    Path file() {
        return folder.resolve("site.yaml");
    }

    @Override
    public void close() {
        simulators.forEach(Simulator::close);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw SiteErrors.ofFile("remove", folder, failure);
        }
    }

    private SimulatedDisplay add(String name, String dialect, String room) {
        Simulator simulator = Simulator.start(dialect);
        simulators.add(simulator);
        rows.add(String.join(",", name, simulator.target(), dialect, room, room.toLowerCase(Locale.ROOT)));
        return simulator.display();
    }
}
