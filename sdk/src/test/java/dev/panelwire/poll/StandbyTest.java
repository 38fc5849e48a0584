package dev.panelwire.poll;

import static dev.panelwire.poll.ScriptedDisplay.VOLUME;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** SICP gives a boot 40 s, and a shutdown 8 s. */
class StandbyTest {
    private final FakeWatch watch = new FakeWatch();
    private final ScriptedDisplay display = new ScriptedDisplay(watch);

    @BeforeEach
    void startAndSwitchOff() {
        watch.start(Duration.ofSeconds(1), List.of("power", "volume"), display);
        assertThat(watch.run(1)).containsExactly("power true", "volume 30");
        display.on = false;
        assertThat(watch.run(1)).containsExactly("power true -> false", "volume unavailable");
    }

    @Test
    void onlyThePowerIsReadInStandby() {
        assertThat(watch.run(20)).isEmpty();
        assertThat(display.timesOf(VOLUME)).containsExactly(0L);
    }

    @Test
    void silenceAfterStandbyIsAStart() {
        watch.run(20);
        display.setSilent(true);
        assertThat(watch.run(30)).containsExactly("starting");

        display.setSilent(false);
        display.on = true;
        assertThat(watch.run(1)).containsExactly("power false -> true", "volume 30");
    }

    @Test
    void silenceThatOutlastsABootIsALoss() {
        watch.run(20);
        display.setSilent(true);

        assertThat(watch.run(40)).containsExactly("starting");
        assertThat(watch.run(1)).containsExactly("lost");
    }

    @Test
    void aDisplayThatSaysOnBeforeItBootsIsStartingToo() {
        display.on = true;
        assertThat(watch.run(1)).containsExactly("power false -> true", "volume 30");
        display.setSilent(true);
        assertThat(watch.run(20)).containsExactly("starting");
        display.setSilent(false);
        assertThat(watch.run(30)).containsExactly("back");

        display.setSilent(true);
        assertThat(watch.run(1)).containsExactly("lost");
    }

    @Test
    void aDisplayThatLeavesTheNetworkAsItShutsDownIsNotSaidToStart() {
        display.setSilent(true);

        assertThat(watch.run(60)).containsExactly("lost");
    }
}
