package dev.panelwire.benchmark;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.simulator.Simulator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What it costs to bring displays to a state and to read that back, through the command line. */
final class WantedState {
    private static final String DIALECT = "sicp-2.10";
    private static final Duration BOOT = Duration.ofSeconds(4);
    private static final List<Integer> CHAIN = List.of(1, 2, 3, 4, 5, 6, 7, 8, 9);

    private WantedState() {}

    static void run() throws Exception {
        Path folder = Files.createDirectories(Path.of("target", "wanted"));
        double[] millis = Figures.medians(0, 3, switchOn(folder, CHAIN), switchOn(folder, List.of(1)));
        Figures.atMost(
                "a chain of 9 on / one display on",
                millis[0] / millis[1],
                1.3,
                Figures.against(millis[0], millis[1], "ms"));

        try (Simulator simulator = Simulator.start(DIALECT)) {
            String[] set = {"set", simulator.target(), "mute", "on", "--dialect", DIALECT};
            long trusting = count(
                    simulator,
                    Meaning.Action.GET,
                    Stream.concat(Stream.of(set), Stream.of("--no-verify")).toArray(String[]::new));
            Figures.atMost("gets that reading back adds", count(simulator, Meaning.Action.GET, set) - trusting, 1, "");

            Path scene = Files.writeString(
                    folder.resolve("scene.yaml"), "format: 1\npower: on\ninput: hdmi-2\nvolume: 20%\nmute: off\n");
            String[] apply = {"apply", simulator.target(), scene.toString(), "--dialect", DIALECT};
            long first = count(simulator, Meaning.Action.SET, apply);
            Figures.atMost(
                    "sets of an apply with nothing to change",
                    count(simulator, Meaning.Action.SET, apply),
                    0,
                    first + " the first time");
        }
    }

    private static Figures.Measured switchOn(Path folder, List<Integer> ids) {
        return () -> {
            try (Simulator simulator = Simulator.builder(DIALECT)
                    .ids(ids)
                    .baud(9600)
                    .bootTime(BOOT)
                    .start()) {
                simulator.displays().forEach(display -> display.preset("power", Map.of("state", "off")));
                Path site = Files.writeString(
                        folder.resolve("site.csv"),
                        ids.stream()
                                .map(id -> "tile " + id + "," + simulator.target() + "," + DIALECT + "," + id + "\n")
                                .collect(Collectors.joining("", "name,target,dialect,id\n", "")));
                return Launcher.millis("  on", "set", "@" + site, "power", "on", "--wait", "60s")
                        .take();
            }
        };
    }

    private static long count(Simulator simulator, Meaning.Action action, String... arguments) throws Exception {
        simulator.clearReceived();
        Launcher.millis("", arguments).take();
        return simulator.receivedRequests().stream()
                .filter(request -> request.action() == action)
                .count();
    }
}
