package dev.panelwire.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spec's behaviour keys and health, with frames worked out by hand. */
class BehaviourTest {
    // So slow that no busy time ends during a test.
    private static final double ENDLESS = 100;
    private static final String GET_POWER = "AA 11 01 00 12";
    private static final String POWER_ON = "AA 11 01 01 01 14";
    private static final String IS_ON = "AA FF 01 03 41 11 01 56";
    private static final String SET_VOLUME = "AA 12 01 01 18 2C";
    private static final String GET_MUTE = "AA 13 01 00 14";
    private static final String MUTE = "AA 13 01 01 01 16";
    private static final String IS_MUTED = "AA FF 01 03 41 13 01 58";
    private static final String IS_UNMUTED = "AA FF 01 03 41 13 00 57";
    private static final String SET_KELVIN = "AA 3F 01 01 5A 9B";
    private static final String IS_9000_KELVIN = "AA FF 01 03 41 3F 5A DD";

    @Test
    void noneOfItIsPlayedUnasked() {
        try (Simulator simulator = Simulator.builder("samsung-mdc").build()) {
            simulator.display().preset("power", Map.of("state", "off"));
            Probe probe = new Probe(simulator);

            assertThat(probe.send(GET_MUTE)).isEqualTo(IS_UNMUTED);
            probe.send(POWER_ON);
            assertThat(probe.send(MUTE)).isEqualTo(IS_MUTED);
            probe.send(SET_VOLUME);
            assertThat(probe.send(GET_MUTE)).isEqualTo(IS_MUTED);
            assertThat(probe.send(SET_KELVIN)).isEqualTo(IS_9000_KELVIN);
        }
    }

    @Test
    void aVolumeEndsTheMuteAndBlocksItsSet() {
        try (Simulator simulator = samsung(ENDLESS)) {
            Probe probe = new Probe(simulator);
            probe.send(MUTE);
            probe.send(SET_VOLUME);

            assertThat(probe.send(MUTE)).isEqualTo("AA FF 01 03 4E 13 01 65");
            assertThat(probe.send(GET_MUTE)).isEqualTo(IS_UNMUTED);
        }
    }

    @Test
    void aBusyTimeEnds() throws InterruptedException {
        try (Simulator simulator = samsung(0.005)) {
            Probe probe = new Probe(simulator);
            probe.send(SET_VOLUME);
            Thread.sleep(20);

            assertThat(probe.send(MUTE)).isEqualTo(IS_MUTED);
        }
    }

    @Test
    void itIsSilentAsItStartsButNotIfItWasOn() {
        try (Simulator simulator = samsung(ENDLESS)) {
            Probe probe = new Probe(simulator);
            assertThat(probe.send(POWER_ON)).isEqualTo(IS_ON);
            assertThat(probe.send(GET_POWER)).isEqualTo(IS_ON);
            assertThat(probe.send("AA 11 01 01 00 13")).isEqualTo("AA FF 01 03 4E 11 01 63");

            simulator.display().preset("power", Map.of("state", "off"));
            assertThat(probe.send(POWER_ON)).isEqualTo(IS_ON);
            assertThat(probe.send(GET_POWER)).isEmpty();
        }
    }

    @Test
    void aPhilipsIsSilentAfterAPowerOff() {
        try (Simulator simulator =
                Simulator.builder("sicp-2.10").playBehaviour(ENDLESS).build()) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send("06 01 00 18 01 1E")).isEqualTo("06 01 01 00 06 00");
            assertThat(probe.send("05 01 00 19 1D")).isEmpty();
        }
    }

    @Test
    void itSaysMutedInStandbyAndKeepsWhatItHolds() {
        try (Simulator simulator = samsung(0)) {
            simulator.display().preset("power", Map.of("state", "off"));
            Probe probe = new Probe(simulator);

            assertThat(probe.send(GET_MUTE)).isEqualTo(IS_MUTED);
            probe.send(POWER_ON);
            assertThat(probe.send(GET_MUTE)).isEqualTo(IS_UNMUTED);
        }
    }

    @Test
    void aSetIsRefusedUntilWhatItNeedsHolds() {
        try (Simulator simulator = samsung(0)) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send(SET_KELVIN)).isEqualTo("AA FF 01 03 4E 3F 01 91");
            probe.send("AA 3E 01 01 50 90");
            assertThat(probe.send(SET_KELVIN)).isEqualTo(IS_9000_KELVIN);
        }
    }

    @Test
    void theBacklightAndItsScheduleEndEachOtherAndAFanSpeedEndsItsControl() {
        try (Simulator simulator = samsung(0)) {
            Probe probe = new Probe(simulator);
            SimulatedDisplay display = simulator.display();
            assertThat(display.get("backlight-schedule")).containsEntry("minimum-level", "off");

            probe.send("AA 57 01 08 07 1E 01 64 09 00 00 14 07");
            assertThat(probe.send("AA 58 01 00 59")).isEqualTo("AA FF 01 03 41 58 FF 9B");
            probe.send("AA 58 01 01 32 8C");
            assertThat(display.get("backlight-schedule")).containsEntry("minimum-level", "off");

            probe.send("AA 44 01 01 32 78");
            assertThat(probe.send("AA 8F 01 00 90")).isEqualTo("AA FF 01 03 41 8F 00 D3");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 101, Double.NaN})
    void aTimeScaleOutOfRangeIsRefused(double scale) {
        assertThatThrownBy(() -> samsung(scale))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("0 to 100");
    }

    @Test
    void troubleIsStagedByItsPortableWords() {
        try (Simulator simulator = Simulator.builder("samsung-mdc").build()) {
            Probe probe = new Probe(simulator);

            simulator.display().presetHealth("too-hot", "fan");
            assertThat(probe.send("AA 0D 01 00 0E")).isEqualTo("AA FF 01 08 41 0D 00 01 02 00 28 01 82");
            assertThatThrownBy(() -> simulator.display().presetHealth("no-signal", "smoke"))
                    .isInstanceOf(UnsupportedException.class)
                    .hasMessageContaining("too-hot, fan");
            assertThat(simulator.display().get("health"))
                    .containsEntry("fan", "fault")
                    .containsEntry("signal", "present");
            simulator.display().presetHealth();
            assertThat(probe.send("AA 0D 01 00 0E")).isEqualTo("AA FF 01 08 41 0D 00 00 02 00 28 00 80");
        }
    }

    @Test
    void everyDialectIsWellAtFirstAndCanShowEachOfItsTroublesAlone() {
        for (Dialect dialect : Dialects.all()) {
            try (Simulator simulator =
                    Simulator.builder(dialect).playBehaviour(0).build()) {
                assertThat(troublesOf(simulator)).as("%s", dialect).isEmpty();
                for (String word : dialect.health().keySet()) {
                    simulator.display().presetHealth(word);
                    assertThat(troublesOf(simulator)).as("%s", dialect).containsExactly(word);
                }
            }
        }
    }

    private static List<String> troublesOf(Simulator simulator) {
        return simulator.dialect().health().entrySet().stream()
                .filter(entry -> entry.getValue().stream()
                        .anyMatch(state -> state.holds(simulator
                                .display()
                                .get(state.path().command(), state.path().arguments()))))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Simulator samsung(double timeScale) {
        return Simulator.builder("samsung-mdc").playBehaviour(timeScale).build();
    }
}
