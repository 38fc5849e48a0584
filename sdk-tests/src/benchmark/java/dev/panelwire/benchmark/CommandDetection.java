package dev.panelwire.benchmark;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;

/** A whole {@code ./panelwire get} that detects the dialect, against one that is given it, in every dialect. */
final class CommandDetection {
    private CommandDetection() {}

    static void run() throws Exception {
        for (Dialect dialect : Dialects.all()) {
            try (Jvm display = new Jvm(Simulators.class, dialect.name())) {
                String target = display.target();
                // A get of the power would also succeed with the dialect in doubt.
                Launcher.millis("--dialect " + dialect.name(), "detect", target).take();
                double[] millis = Figures.medians(
                        0,
                        5,
                        Launcher.millis("state: on", "get", target, "power", "--dialect", dialect.name()),
                        Launcher.millis("state: on", "get", target, "power"));
                Figures.atMost(
                        "detected / given, " + dialect,
                        millis[1] / millis[0],
                        5,
                        Figures.against(millis[1], millis[0], "ms"));
            }
        }
    }
}
