package dev.panelwire.simulator;

import static dev.panelwire.simulator.Sicp.ACK;
import static dev.panelwire.simulator.Sicp.GET_POWER;
import static dev.panelwire.simulator.Sicp.GET_VOLUME;
import static dev.panelwire.simulator.Sicp.IS_OFF;
import static dev.panelwire.simulator.Sicp.IS_ON;
import static dev.panelwire.simulator.Sicp.POWER_OFF;
import static dev.panelwire.simulator.Sicp.POWER_ON;
import static dev.panelwire.simulator.Sicp.VOLUME_IS_20;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framings;
import dev.panelwire.value.Hex;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultsTest {
    private final Simulator simulator =
            Sicp.display().lateness(Duration.ofMillis(20)).build();
    private final Probe probe = new Probe(simulator);

    @AfterEach
    void close() {
        simulator.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOST_REQUEST    | ''
            LOST_REPLY      | ''
            DUPLICATE_REPLY | 06 01 01 19 02 1D 06 01 01 19 02 1D
            STALE_REPLY     | 06 01 01 00 06 00 06 01 01 19 02 1D
            UNASKED_REPORT  | 07 01 01 45 14 14 42 06 01 01 19 02 1D
            LONGER_REPORT   | 07 01 01 19 02 00 1C
            SHORTER_REPORT  | 05 01 01 19 1C
            REFUSAL         | 06 01 01 00 18 1E
            STRAY_SIZE      | 23 06 01 01 19 02 1D
            ECHOED_REQUEST  | 05 01 00 19 1D 06 01 01 19 02 1D
            OTHER_ID        | 06 02 01 19 01 1D 06 01 01 19 02 1D
            OTHER_GROUP     | 06 01 02 19 02 1E
            """)
    void aFaultChangesOneReply(Fault fault, String bytes) {
        probe.send(POWER_ON);
        simulator.playOnce(fault);

        assertThat(probe.send(GET_POWER)).isEqualTo(bytes);
        assertThat(probe.send(GET_POWER)).isEqualTo(IS_ON);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WRONG_ECHO  | 02 BC 05 01 01 02 06 31 01 03
            OTHER_GROUP | 02 BC 05 02 01 02 06 31 00 03 02 BC 05 01 01 02 05 32 01 03
            """)
    void aFaultChangesAnEcho(Fault fault, String bytes) {
        try (Simulator planar =
                Simulator.builder("planar-ps5580").fault(fault, 1).build()) {
            assertThat(new Probe(planar).send("02 BC 05 01 01 02 05 32 03")).isEqualTo(bytes);
        }
    }

    @Test
    void aLostRequestIsNotCarriedOutButOneWithALostReplyIs() {
        simulator.playOnce(Fault.LOST_REQUEST);
        assertThat(probe.send(POWER_OFF + GET_POWER)).isEqualTo(IS_ON);
        simulator.playOnce(Fault.LOST_REPLY);
        assertThat(probe.send(POWER_OFF + GET_POWER)).isEqualTo(IS_OFF);
    }

    @Test
    void aHeldReplyComesWithTheNext() {
        simulator.playOnce(Fault.HELD_REPLY);

        assertThat(probe.send(POWER_ON)).isEmpty();
        assertThat(probe.send(GET_POWER)).isEqualTo(ACK + " " + IS_ON);
    }

    @Test
    void laterRepliesWaitBehindALateOne() throws InterruptedException {
        simulator.playOnce(Fault.LATE_REPLY);
        long start = System.nanoTime();
        probe.post(GET_POWER + GET_VOLUME);

        assertThat(List.of(probe.awaitPiece(), probe.awaitPiece())).containsExactly(IS_ON, VOLUME_IS_20);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(20));
    }

    @Test
    void aPacedLineIsNoFasterThanItsBaudRate() throws InterruptedException {
        try (Simulator paced =
                Sicp.display().baud(1100).replyDelay(Duration.ofMillis(10)).build()) {
            Probe slow = new Probe(paced);
            long start = System.nanoTime();
            slow.post(GET_POWER);

            assertThat(slow.awaitPiece()).isEqualTo(IS_ON);
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(109));
        }
    }

    @Test
    void aSplitReplyComesByteByByte() throws InterruptedException {
        simulator.playOnce(Fault.SPLIT_REPLY);
        probe.post(GET_POWER);

        for (String expected : IS_ON.split(" ")) {
            assertThat(probe.awaitPiece()).isEqualTo(expected);
        }
    }

    @Test
    void noiseComesFirstAndCorruptionBreaksTheChecksum() {
        simulator.playOnce(Fault.NOISE);
        simulator.playOnce(Fault.CORRUPT_REPLY);

        assertThat(probe.send(GET_POWER)).endsWith(" " + IS_ON);
        assertThatThrownBy(() -> Framings.SICP.decode(Direction.REPLY, Hex.parse(probe.send(GET_POWER))))
                .hasMessageContaining("checksum");
    }

    @Test
    void connectionsAreDroppedDeafenedAndRefused() {
        simulator.playOnce(Fault.DEAF_CONNECTION);
        assertThat(probe.send(GET_POWER + GET_POWER)).isEmpty();
        assertThat(probe.isClosed()).isFalse();

        simulator.playOnce(Fault.REFUSED_CONNECTION);
        assertThatThrownBy(() -> new Probe(simulator)).hasMessageContaining("refused");

        Probe second = new Probe(simulator);
        simulator.playOnce(Fault.DROPPED_CONNECTION);
        assertThat(second.send(GET_POWER)).isEmpty();
        assertThat(second.isClosed()).isTrue();
        assertThat(simulator.connections()).isOne();
    }

    @Test
    void theSeedDecidesWhichRequestsAreStruck() {
        assertThat(answered(1)).isEqualTo(answered(1)).isNotEqualTo(answered(2)).hasSizeBetween(120, 180);
    }

    private static List<Integer> answered(long seed) {
        try (Simulator lossy =
                Sicp.display().fault(Fault.LOST_REPLY, 0.25).seed(seed).build()) {
            Probe asker = new Probe(lossy);
            return IntStream.range(0, 200)
                    .filter(i -> !asker.send(GET_POWER).isEmpty())
                    .boxed()
                    .toList();
        }
    }
}
