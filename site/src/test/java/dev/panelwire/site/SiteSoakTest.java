package dev.panelwire.site;

import static dev.panelwire.site.OpenSiteTest.inventory;
import static dev.panelwire.site.OpenSiteTest.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Watch;
import dev.panelwire.simulator.Simulator;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
@Timeout(300)
class SiteSoakTest {
    private static final int ROUNDS = 40;

    @Test
    void sitesAndWatchesLeaveNoThreadOrDescriptor() throws Exception {
        // The first round opens jars and starts the JDK's own threads.
        run(1);
        await(SiteSoakTest::ourThreads, List::isEmpty);
        int descriptors = descriptors();

        run(ROUNDS);

        assertThat(await(SiteSoakTest::ourThreads, List::isEmpty)).isEmpty();
        assertThat(await(SiteSoakTest::descriptors, count -> count <= descriptors))
                .isLessThanOrEqualTo(descriptors);
    }

    /** Closes each site at another point: at once, during detection, after a task, or after an update. */
    private static void run(int rounds) throws Exception {
        try (Simulator chain = Simulator.builder("sicp-2.10").ids(1, 2).start();
                Simulator lg = Simulator.start("lg-signage");
                Simulator dead = Simulator.start("samsung-mdc")) {
            dead.display().unplug();
            Row.Builder left = row("left", chain);
            for (int round = rounds; round > 0; round--) {
                try (Site site = Site.open(inventory(
                        left,
                        row("right", chain).id(2),
                        Row.builder("unknown", lg.target()),
                        Row.builder("dead", dead.target())))) {
                    Watch watch =
                            site.watch(List.of(Feature.POWER, Feature.VOLUME), Duration.ofMillis(10), event -> {});
                    if (round % 4 > 0) {
                        site.select(Selector.all().named("left"))
                                .set("volume", String.valueOf(round))
                                .get(0)
                                .get();
                        site.all().within(Duration.ofMillis(5L * round)).status();
                    }
                    if (round % 4 == 1) {
                        watch.close();
                        site.watch(List.of(Feature.HEALTH), Duration.ofMillis(10), event -> {});
                        site.update(inventory(left, row("other", lg)));
                    }
                }
            }
        }
    }

    private static List<String> ourThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("panelwire"))
                .toList();
    }

    private static int descriptors() {
        return new File("/proc/self/fd").list().length;
    }

    private static <T> T await(Supplier<T> measure, Predicate<T> settled) throws InterruptedException {
        for (int tries = 0; tries < 600 && !settled.test(measure.get()); tries++) {
            Thread.sleep(50);
        }
        return measure.get();
    }
}
