package dev.panelwire.tests.portable;

import static dev.panelwire.portable.Feature.POWER;
import static dev.panelwire.portable.Feature.VOLUME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.portable.Display;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Phoenix 2.0 has a volume of 0..60, so its 30 is 50%. On other platforms it is 30%. */
@Timeout(90)
class WatchedPlatformTest {
    private static final Duration OFTEN = Duration.ofMillis(20);
    private static final String POWER_GET = "05 01 00 19 1D";
    private static final String VOLUME_GET = "05 01 00 45 41";

    private final Events events = new Events();
    private final Simulator simulator =
            Simulator.builder("sicp-1.88").platforms("phoenix-2.0").start();

    @AfterEach
    void closeAll() {
        simulator.close();
    }

    @Test
    void aDisplayThatIsDarkAtFirstIsAskedWhenItAnswers() throws InterruptedException {
        simulator.display().preset("volume", Map.of("speaker", 30)).unplug();
        try (Fleet fleet = Fleet.of(List.of(member().build()))) {
            fleet.watch(List.of(VOLUME), OFTEN, events);
            events.expect("hall: LOST");

            simulator.display().plugIn();
            events.expect("hall: BACK", "hall: VOLUME 50");

            fleet.run(display -> display.setVolume(80));
            events.expect("hall: VOLUME 50 -> 80");
            assertThat(simulator.display().get("volume")).containsEntry("speaker", 48);
        }
    }

    @Test
    void tasksAskForThePlatformOnceAndNeedNoWatchForIt() {
        Member detected = Member.builder("hall", simulator.target()).build();
        for (Member member : List.of(member().build(), detected)) {
            try (Fleet fleet = Fleet.of(List.of(member))) {
                fleet.run(display -> display.setVolume(50)).get(0).get();
                simulator.clearReceived();

                assertThat(fleet.ask(Display::getVolume).get(0).get()).isEqualTo(50);
            }
            assertThat(simulator.receivedFrames()).containsExactly(VOLUME_GET);
            assertThat(simulator.display().get("volume")).containsEntry("speaker", 30);
        }
    }

    @Test
    void aDisplayInStandbyIsAskedOnceItIsOn() throws InterruptedException {
        simulator.display().preset("volume", Map.of("speaker", 30)).preset("power", Map.of("state", "off"));
        try (Fleet fleet = Fleet.of(List.of(member().build()))) {
            fleet.watch(List.of(VOLUME), OFTEN, events);
            events.expect("hall: VOLUME UNAVAILABLE");

            simulator.display().preset("power", Map.of("state", "on"));
            events.expect("hall: VOLUME 50");
        }
    }

    @Test
    void nothingIsAskedThatWasGivenOrThatNoWatchedFeatureNeeds() throws InterruptedException {
        Member given = member().platforms(List.of("phoenix-2.0")).build();
        try (Fleet fleet = Fleet.of(List.of(given, member().build()))) {
            fleet.select(given::equals).watch(List.of(VOLUME), OFTEN, events);
            fleet.select(member -> !member.equals(given)).watch(List.of(POWER), OFTEN, events);
            events.take(2);
        }

        assertThat(simulator.receivedFrames()).isSubsetOf(POWER_GET, VOLUME_GET);
    }

    private Member.Builder member() {
        return Member.builder("hall", simulator.target())
                .dialect(simulator.dialect())
                .timeout(Duration.ofMillis(250));
    }
}
