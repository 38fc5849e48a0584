package dev.panelwire.benchmark;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp188.Sicp188;
import java.util.List;

/** Polls a chain of displays through a pseudo-terminal on a paced line, against the time that the bytes take. */
final class SerialChain {
    private static final int POLLS = 10;
    private static final int BITS_PER_BYTE = 10;

    private SerialChain() {}

    static void run() throws Exception {
        try (Jvm chain = new Jvm(Simulators.class, "chain");
                Link link = Link.open("serial:" + chain.target() + "?baud=" + Simulators.BAUD)) {
            List<Sicp188> displays = Simulators.CHAIN.stream()
                    .map(id -> Sicp188.on(link).id(id).build())
                    .toList();
            double taken = Figures.medians(8, 9, Figures.millis(() -> {
                for (int poll = 0; poll < POLLS; poll++) {
                    displays.forEach(Sicp188::getPower);
                }
            }))[0];
            int bytes = POLLS * displays.size() * (PowerServer.GET.length + PowerServer.REPORT.length);
            double onTheWire = 1000.0 * bytes * BITS_PER_BYTE / Simulators.BAUD;
            Figures.atLeast(
                    "polling rate / wire rate", onTheWire / taken, 0.95, Figures.against(taken, onTheWire, "ms"));
        }
    }
}
