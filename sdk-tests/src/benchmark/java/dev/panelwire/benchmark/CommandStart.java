package dev.panelwire.benchmark;

import java.io.IOException;
import java.nio.file.Path;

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
                    Figures.millis(() -> execute(Jvm.JAVA, "-cp", classes, CommandStart.class.getName())),
                    Figures.millis(
                            () -> execute("../panelwire", "get", display.target(), "power", "--dialect", "sicp-2.10")));
            Figures.atMost(
                    "./panelwire get / a JVM that prints",
                    millis[1] / millis[0],
                    3,
                    Figures.against(millis[1], millis[0], "ms"));
        }
    }

    private static void execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed.");
        }
    }
}
