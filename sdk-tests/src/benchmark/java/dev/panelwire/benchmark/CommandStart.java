package dev.panelwire.benchmark;

import java.nio.file.Path;
import java.util.List;

/** A whole {@code ./panelwire get}, launcher included, against a JVM with default flags that only prints. */
public final class CommandStart {
    private CommandStart() {}

    /** The baseline. */
    public static void main(String[] arguments) {
        System.out.println("on");
    }

    static void run() throws Exception {
        String classes = Path.of(CommandStart.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        try (Jvm display = new Jvm(Simulators.class, "sicp-2.10")) {
            double[] millis = Figures.medians(
                    5,
                    41,
                    Launcher.millis("on", List.of(Jvm.JAVA, "-cp", classes, CommandStart.class.getName())),
                    Launcher.millis("state: on", "get", display.target(), "power", "--dialect", "sicp-2.10"));
            Figures.atMost(
                    "./panelwire get / a JVM that prints",
                    millis[1] / millis[0],
                    2,
                    Figures.against(millis[1], millis[0], "ms"));
        }
    }
}
