package dev.panelwire.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandbyAndLagTest {
    private static final String ACK = "06 01 01 00 06 00";

    @ParameterizedTest
    @CsvSource({
        "sicp-1.6,      , 05 01 18 01 1D,                05 01 00 18 1C",
        "sicp-1.87,     , 06 01 00 18 01 1E,             06 01 01 00 18 1E",
        "sicp-1.88,     , 06 01 00 18 01 1E,             06 01 01 00 18 1E",
        "sicp-2.10, 2.03, 06 01 00 18 01 1E,             06 01 01 00 18 1E",
        "sicp-2.10,     , 06 01 00 18 01 1E,             06 01 01 00 06 00",
        "neovo-nsd,     , A6 01 00 00 00 04 01 18 01 BB, 21 01 00 00 04 01 00 00 25"
    })
    void aSecondPowerOffIsRefusedWhereTheManualSaysSo(String dialect, String protocol, String off, String second) {
        SimulatorBuilder builder = Simulator.builder(dialect);
        try (Simulator simulator = (protocol == null ? builder : builder.protocol(protocol)).build()) {
            Probe probe = new Probe(simulator);
            probe.send(off);

            assertThat(simulator.display().get("power")).containsEntry("state", "off");
            assertThat(probe.send(off)).isEqualTo(second);
        }
    }

    @Test
    void aLaggingChangeIsAcknowledgedButNotYetReported() {
        try (Simulator simulator = lagging(Duration.ofHours(1))) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send("06 01 00 18 01 1E")).isEqualTo(ACK);
            assertThat(probe.send("05 01 00 19 1D")).isEqualTo("06 01 01 19 02 1D");
            assertThat(simulator.display().get("power")).containsEntry("state", "on");
        }
    }

    @Test
    void laggingChangesArriveInOrder() throws InterruptedException {
        try (Simulator simulator = lagging(Duration.ofMillis(20))) {
            Probe probe = new Probe(simulator);
            probe.send("07 01 00 44 01 01 42");
            probe.send("07 01 00 44 02 02 42");
            probe.send("06 01 00 18 01 1E");

            for (int i = 0; i < 2000 && simulator.display().get("power").containsValue("on"); i++) {
                Thread.sleep(10);
            }
            assertThat(simulator.display().get("power")).containsEntry("state", "off");
            assertThat(simulator.display().get("volume")).containsEntry("speaker", 2);
        }
    }

    @Test
    void aNewIdDoesNotLag() {
        try (Simulator simulator = lagging(Duration.ofHours(1))) {
            assertThat(new Probe(simulator).send("06 01 00 69 05 6B")).isEqualTo(ACK);
            assertThat(simulator.display().id()).isEqualTo(5);
        }
    }

    private static Simulator lagging(Duration lag) {
        return Simulator.builder("sicp-2.10").changeLag(lag).build();
    }
}
