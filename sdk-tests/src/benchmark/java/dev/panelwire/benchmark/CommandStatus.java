package dev.panelwire.benchmark;

/** A whole {@code ./panelwire status} of a display that refuses all but the power, against one that answers. */
final class CommandStatus {
    private CommandStatus() {}

    static void run() throws Exception {
        // One of each framing that has refusals.
        for (String dialect : new String[] {"sicp-2.10", "sicp-1.6", "philips-a6", "samsung-mdc", "lg-signage"}) {
            try (Jvm answering = new Jvm(Simulators.class, dialect);
                    Jvm refusing = new Jvm(Simulators.class, "refusing", dialect)) {
                double[] millis = Figures.medians(
                        1,
                        3,
                        Launcher.millis("state=on", "status", answering.target(), "--dialect", dialect),
                        Launcher.millis("unsupported", "status", refusing.target(), "--dialect", dialect));
                Figures.atMost(
                        "refusing / answering, " + dialect,
                        millis[1] / millis[0],
                        1.5,
                        Figures.against(millis[1], millis[0], "ms"));
            }
        }
    }
}
