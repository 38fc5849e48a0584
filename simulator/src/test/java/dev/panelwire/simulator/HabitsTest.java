package dev.panelwire.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HabitsTest {
    private static final String GET_POWER = "05 01 00 19 1D";
    private static final String IS_ON = "06 01 01 19 02 1D";
    private static final String ACK = "06 01 01 00 06 00";
    private static final String NAV = "06 01 01 00 18 1E";

    @ParameterizedTest
    @CsvSource({
        "sicp-1.88, 06 01 01 00 06 00",
        "philips-a6, 21 01 00 00 04 01 00 00 25",
        "planar-ps5580, 02 10 03 01 01 02 E6 03"
    })
    void aStaleAckIsHandedOverOnAccepting(String dialect, String ack) {
        try (Simulator simulator = Simulator.builder(dialect).build()) {
            simulator.playOnce(Fault.STALE_ACK);

            assertThat(new Probe(simulator).send("")).isEqualTo(ack);
            assertThat(new Probe(simulator).send("")).isEmpty();
        }
    }

    @Test
    void onlyTheFirstReplyHasAContraryOneAheadOfIt() {
        try (Simulator simulator = sicp().fault(Fault.STALE_FIRST_REPLY, 1).build()) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send(GET_POWER)).isEqualTo("06 01 01 19 01 1E " + IS_ON);
            assertThat(probe.send(GET_POWER)).isEqualTo(IS_ON);
            assertThat(new Probe(simulator).send("06 01 00 18 02 1D")).isEqualTo(NAV + " " + ACK);
        }
    }

    @Test
    void aLateDuplicateComesAsAPieceOfItsOwn() throws InterruptedException {
        try (Simulator simulator = sicp().fault(Fault.LATE_DUPLICATE, 1).build()) {
            Probe probe = new Probe(simulator);
            probe.post(GET_POWER);

            assertThat(List.of(probe.awaitPiece(), probe.awaitPiece())).containsExactly(IS_ON, IS_ON);
        }
    }

    @Test
    void requestsThatPileUpAreAnsweredOneProcessingTimeApart() throws InterruptedException {
        try (Simulator simulator = sicp().processingTime(Duration.ofMillis(30)).build()) {
            Probe probe = new Probe(simulator);
            long start = System.nanoTime();
            probe.post(GET_POWER + " " + GET_POWER + " " + GET_POWER);

            assertThat(List.of(probe.awaitPiece(), probe.awaitPiece(), probe.awaitPiece()))
                    .containsOnly(IS_ON);
            assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(90_000_000);
        }
    }

    @Test
    void commandsThatItLacksAreRefused() {
        try (Simulator simulator = sicp().refusing(List.of("Volume")).build()) {
            assertThat(new Probe(simulator).send("05 01 00 45 41 " + GET_POWER)).isEqualTo(NAV + " " + IS_ON);
        }
    }

    @Test
    void itsOneConnectionIsNotFreeAsSoonAsItEnds() {
        try (Simulator simulator = sicp().singleConnection(Duration.ofHours(1)).build()) {
            assertThat(new Probe(simulator).send(GET_POWER)).isEqualTo(IS_ON);
            assertThatThrownBy(() -> new Probe(simulator)).hasMessageContaining("refused");
            simulator.disconnect();
            assertThatThrownBy(() -> new Probe(simulator)).hasMessageContaining("refused");
        }
    }

    @Test
    void anIdleConnectionDiesWithoutBeingClosed() {
        try (Simulator simulator = sicp().idleLimit(Duration.ZERO).build()) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send(GET_POWER)).isEmpty();
            assertThat(probe.isClosed()).isFalse();
        }
    }

    @Test
    void anUnpluggedDisplayIsSilentAndItsNeighbourIsNot() {
        try (Simulator simulator = sicp().ids(1, 2).build()) {
            Probe probe = new Probe(simulator);
            simulator.display(1).unplug();
            assertThat(probe.send(GET_POWER + " 05 02 00 19 1E")).isEqualTo("06 02 01 19 02 1E");

            simulator.display(1).plugIn();
            assertThat(probe.send(GET_POWER)).isEqualTo(IS_ON);
        }
    }

    private static SimulatorBuilder sicp() {
        return Simulator.builder("sicp-1.88");
    }
}
