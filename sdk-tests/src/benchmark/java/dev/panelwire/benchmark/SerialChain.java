package dev.panelwire.benchmark;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp188.Sicp188;
import java.util.List;

/** Polls a chain of displays through a pseudo-terminal on a paced line, against the time that the bytes take. */
final class SerialChain {
    private static final int POLLS = 10;

    private SerialChain() {}

    static void run() throws Exception {
        measure("polling rate / wire rate, exact line", new Jvm(PacedLine.class));
        measure("the same, paced by the simulator", new Jvm(Simulators.class, "chain"));
    }

    private static void measure(String what, Jvm line) throws Exception {
        try (line;
                Link link = Link.open("serial:" + line.target() + "?baud=" + Simulators.BAUD)) {
            List<Sicp188> displays = Simulators.CHAIN.stream()
                    .map(id -> Sicp188.on(link).id(id).build())
                    .toList();
            double taken = Figures.medians(8, 9, Figures.millis(() -> {
                for (int poll = 0; poll < POLLS; poll++) {
                    displays.forEach(Sicp188::getPower);
                }
            }))[0];
            double onTheWire = POLLS * displays.size() * PacedLine.EXCHANGE_NANOS / 1e6;
            Figures.atLeast(what, onTheWire / taken, 0.95, Figures.against(taken, onTheWire, "ms"));
        }
    }
}
