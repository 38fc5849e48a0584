package dev.panelwire.benchmark;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.scan.NetworkScanner;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.tests.scan.LoopbackSite;
import java.util.List;

/** Scans a /24 of loopback that has a display of each dialect. */
final class NetworkScan {
    private static final double TARGET_SECONDS = 10;

    private NetworkScan() {}

    static void run() throws Exception {
        List<Dialect> dialects = Dialects.all();
        try (LoopbackSite site = new LoopbackSite()) {
            for (int i = 0; i < dialects.size(); i++) {
                // At the end of the range, where detection cannot hide behind the probing.
                site.start(255 - dialects.size() + i, Simulator.builder(dialects.get(i)));
            }
            NetworkScanner scanner =
                    NetworkScanner.of(LoopbackSite.PREFIX + "0/24").withPorts(List.of(site.port()));
            Figures.Measured scan = Figures.millis(() -> {
                List<Dialect> found = scanner.scan().stream()
                        .map(display -> display.detection().requireDialect())
                        .toList();
                if (!found.equals(dialects)) {
                    throw new IllegalStateException("The scan found " + found + ".");
                }
            });
            double first = scan.take();
            double warm = Figures.medians(0, 5, scan)[0];
            String detail = dialects.size() + " displays among " + scanner.addressCount() + " addresses";
            Figures.atMost("seconds for the first scan", first / 1000, TARGET_SECONDS, detail);
            Figures.atMost("seconds for a later scan", warm / 1000, TARGET_SECONDS, detail);
        }
    }
}
