package dev.panelwire.benchmark;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * A server of 2,000 displays with its page open in Chromium. In each round of 30 s, every steady display's volume changes once, and
 * half of the flapping ones fall silent while the other half come back. Each loss is an alert, and each return is given the schedule's scene.
 */
final class ServedLoad {
    private static final int DISPLAYS = 2000;
    private static final int FLAPPING = 400;
    private static final int MINUTES = Integer.getInteger("minutes", 30);
    private static final int SAMPLES = 10;
    private static final long CHANGING_MILLIS = 20_000;
    private static final long ROUND_MILLIS = 30_000;
    private static final double INTERVAL_SECONDS = 5;

    private static final String SITE = """
            scenes: {open: {power: on, input: hdmi-2}}
            schedule: [{at: "0:00", scene: open, keep: true}]
            alerts: {grace: 5s, temperature: 60}
            """;

    /** Notes when each card first shows each volume. */
    private static final String OBSERVER = """
            window.shown = {};
            new MutationObserver(changes => changes.forEach(({target}) => {
              const value = (target.closest ? target : target.parentElement)?.closest('[data-feature=volume]');
              if (value) window.shown[value.closest('[data-name]').dataset.name + ' ' + value.textContent] ??= Date.now();
            })).observe(document.body, {subtree: true, childList: true, characterData: true});
            """;

    private final List<Long> delays = new ArrayList<>();
    private final Map<String, List<Long>> samples = new LinkedHashMap<>();
    private int missed;

    private ServedLoad() {}

    static void run() throws Exception {
        try (Jvm displays = new Jvm(SimulatedSite.class, "0", "" + DISPLAYS);
                ServerProcess server = new ServerProcess(
                        IntStream.range(0, DISPLAYS)
                                .mapToObj(number -> number + "," + SimulatedSite.hostOf(number) + ":"
                                        + displays.address().getPort() + "," + SimulatedSite.DIALECT + ",Room "
                                        + number / 20)
                                .toList(),
                        SITE)) {
            ChromeDriver page = openChromium();
            try {
                page.get(server.url);
                new ServedLoad().measure(displays, server, page);
            } finally {
                page.quit();
            }
        }
    }

    private void measure(Jvm displays, ServerProcess server, ChromeDriver page) throws Exception {
        // The first rounds are those of the start, when every display is asked what it is and given its scene.
        for (int round = -3; round < MINUTES * 2; round++) {
            if (round == -1) {
                page.executeScript(OBSERVER);
            }
            Map<String, Long> changed = change(displays, round);
            Map<?, ?> shown = round < -1
                    ? Map.of()
                    : (Map<?, ?>) page.executeScript("const seen = window.shown; window.shown = {}; return seen;");
            if (round >= 0) {
                changed.forEach((key, time) -> {
                    if (shown.get(key) instanceof Number at) {
                        delays.add(at.longValue() - time);
                    } else {
                        missed++;
                    }
                });
            }
            if (round >= 0 && (round + 1) % Math.max(1, MINUTES * 2 / SAMPLES) == 0) {
                samples.computeIfAbsent("threads", unused -> new ArrayList<>()).add(server.count("task"));
                samples.computeIfAbsent("descriptors", unused -> new ArrayList<>())
                        .add(server.count("fd"));
                samples.computeIfAbsent("live heap in KB", unused -> new ArrayList<>())
                        .add(server.liveHeap());
            }
        }
        print();
    }

    /** Plays one round, and returns when each steady display was given its volume. */
    private static Map<String, Long> change(Jvm displays, int round) throws Exception {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, DISPLAYS).boxed().toList());
        Collections.shuffle(order, new Random(round));
        int level = Math.floorMod(round, 70) + 30;
        Map<String, Long> changed = new HashMap<>();
        long start = System.currentTimeMillis();
        for (int i = 0; i < DISPLAYS; i++) {
            TimeUnit.MILLISECONDS.sleep(start + i * CHANGING_MILLIS / DISPLAYS - System.currentTimeMillis());
            int number = order.get(i);
            if (number < FLAPPING) {
                displays.tell(number + ((number + round) % 2 == 0 ? " unplug" : " plug"));
            } else {
                changed.put(number + " " + level + "%", System.currentTimeMillis());
                displays.tell(number + " " + level);
            }
        }
        TimeUnit.MILLISECONDS.sleep(start + ROUND_MILLIS - System.currentTimeMillis());
        return changed;
    }

    private void print() {
        Collections.sort(delays);
        Figures.atMost(
                "slowest change on the page - interval, in s",
                delays.get(delays.size() - 1) / 1000.0 - INTERVAL_SECONDS,
                1,
                String.format(
                        Locale.ROOT,
                        "of %,d changes; median %d ms, 99.9%% within %d ms",
                        delays.size(),
                        delays.get(delays.size() / 2),
                        delays.get((int) (delays.size() * 0.999))));
        Figures.atMost("changes that the page missed", missed, 0, "");
        samples.forEach((what, values) -> Figures.atMost(
                what + ", last half / first",
                mean(values.subList(values.size() / 2, values.size())) / mean(values.subList(0, values.size() / 2)),
                1.1,
                values.toString()));
    }

    private static double mean(List<Long> values) {
        return values.stream().mapToLong(Long::longValue).average().orElseThrow();
    }

    private static ChromeDriver openChromium() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--window-size=1280,900")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .addArguments(new UnixSystem().getUid() == 0 ? List.of("--no-sandbox") : List.of());
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("This benchmark needs " + program + " on the PATH."));
    }
}
