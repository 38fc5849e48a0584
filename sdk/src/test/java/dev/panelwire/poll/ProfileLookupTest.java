package dev.panelwire.poll;

import static dev.panelwire.poll.ScriptedDisplay.MODEL;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Phoenix 2.0 has a volume of 0..60, so its 30 is 50%. On other platforms it is 30%. */
class ProfileLookupTest {
    private static final String PHOENIX = "BDL5570EL";
    private static final String OTHER = "BDL5570EU";

    private final FakeWatch watch = new FakeWatch();
    private final ScriptedDisplay display = new ScriptedDisplay(watch);

    @Test
    void aVolumeWhoseScaleStandbyHidesIsNotGuessed() {
        display.on = false;
        start("volume");
        assertThat(watch.run(10)).containsExactly("volume unavailable");

        display.model = PHOENIX;
        display.on = true;

        assertThat(watch.run(1)).containsExactly("volume 50");
    }

    @Test
    void aModelThatIsWithheldIsAskedForEverMoreRarely() {
        start("volume");
        assertThat(watch.run(20)).containsExactly("volume 30");
        assertThat(display.timesOf(MODEL)).containsExactly(0L, 1000L, 2000L, 4000L, 8000L, 16_000L);

        display.model = PHOENIX;

        assertThat(watch.run(13)).containsExactly("volume 30 -> 50");
    }

    @Test
    void aDisplayThatIsBackMayBeOfAnotherPlatform() {
        startAndLosePhoenix();

        display.model = OTHER;

        assertThat(watch.run(1)).containsExactly("back", "volume 50 -> 30");
    }

    @Test
    void aDisplayThatIsBackButStillBootingIsNotReadInAnotherScale() {
        startAndLosePhoenix();
        display.model = " ";
        assertThat(watch.run(59)).containsExactly("back", "volume unavailable");

        display.model = PHOENIX;

        assertThat(watch.run(1)).containsExactly("volume 50");
    }

    @Test
    void aDisplayThatKeepsItsModelBackForAMinuteIsReadInTheBaseRange() {
        startAndLosePhoenix();

        display.model = " ";

        assertThat(watch.run(61)).containsExactly("back", "volume unavailable", "volume 30");
    }

    @Test
    void anotherModelBringsItsOwnScaleEvenWithNoLoss() {
        display.model = PHOENIX;
        start("volume", "model");
        assertThat(watch.run(1)).containsExactly("volume 50", "model " + PHOENIX);

        display.model = OTHER;

        assertThat(watch.run(2)).containsExactlyInAnyOrder("model " + PHOENIX + " -> " + OTHER, "volume 50 -> 30");
    }

    private void startAndLosePhoenix() {
        display.model = PHOENIX;
        start("volume");
        assertThat(watch.run(1)).containsExactly("volume 50");
        display.setSilent(true);
        assertThat(watch.run(1)).containsExactly("lost");
        display.setSilent(false);
    }

    private void start(String... features) {
        watch.start(Duration.ofSeconds(1), List.of(features), display);
    }
}
