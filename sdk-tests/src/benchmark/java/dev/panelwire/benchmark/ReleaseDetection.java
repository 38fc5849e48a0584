package dev.panelwire.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A whole {@code detect} of each dialect of release 1.1.0, against the time that release takes. */
final class ReleaseDetection {
    private static final String RELEASE = "1.1.0";
    private static final Path TODAY = Path.of("../cli/target/panelwire.jar");
    private static final Path THEN = Path.of("../target/compatibility", RELEASE, "source/cli/target/panelwire.jar");
    private static final List<String> DIALECTS = List.of(
            "iiyama-prolite",
            "lg-signage",
            "neovo-nsd",
            "philips-a6",
            "philips-bdm",
            "planar-ps5580",
            "samsung-mdc",
            "sicp-1.6",
            "sicp-1.87",
            "sicp-1.88",
            "sicp-2.10");
    private static final int ROUNDS = Integer.getInteger("rounds", 9);

    private ReleaseDetection() {}

    static void run() throws Exception {
        if (!Files.exists(THEN)) {
            System.out.println("  Skipped. Run .ci/compatibility first, which builds release " + RELEASE + ".");
            return;
        }
        // The launcher builds the jar if it is missing or stale.
        Launcher.millis("panelwire", "--version").take();
        for (String dialect : DIALECTS) {
            try (Jvm display = new Jvm(Simulators.class, dialect)) {
                String target = display.target();
                double[] millis =
                        Figures.medians(1, ROUNDS, detect(THEN, dialect, target), detect(TODAY, dialect, target));
                Figures.atMost(
                        "today / " + RELEASE + ", " + dialect,
                        millis[1] / millis[0],
                        1.2,
                        Figures.against(millis[1], millis[0], "ms"));
            }
        }
    }

    // Neither has its launcher, which would rebuild the release in place.
    private static Figures.Measured detect(Path jar, String dialect, String target) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Launcher.millis(
                "--dialect " + dialect,
                List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar.toString(), "detect", target));
    }
}
