package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp188.PowerState;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.dialect.sicp188.VolumeDirection;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The typed client of each framing against each fault of the simulator, over TCP. */
class SimulatedFaultsTest {
    // Attempts are short to keep the suite quick, and many so that a busy machine changes no outcome.
    private static final Duration ATTEMPT = Duration.ofMillis(40);
    private static final int RETRIES = 100;
    private static final Set<Fault> FATAL =
            EnumSet.of(Fault.SHORTER_REPORT, Fault.WRONG_ECHO, Fault.REFUSAL, Fault.DEAF_CONNECTION);

    static Stream<Arguments> survivableFaults() {
        return Stream.of("sicp-1.88", "sicp-1.6", "philips-a6", "planar-ps5580", "lg-signage")
                .flatMap(dialect -> EnumSet.complementOf(EnumSet.copyOf(FATAL)).stream()
                        .map(fault -> Arguments.of(dialect, fault)));
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("survivableFaults")
    void theTrueAnswerComesThrough(String dialect, Fault fault) {
        try (Simulator simulator = Simulator.builder(dialect)
                        .lateness(ATTEMPT.plusMillis(20))
                        .start();
                Link link = Link.open(simulator.target())) {
            TypedClient client = new TypedClient(
                    link, simulator, builder -> builder.timeout(ATTEMPT).retries(RETRIES));
            simulator.playOnce(fault);
            assertThat(client.get("power", Map.of())).containsEntry("state", "on");

            simulator.playOnce(fault);
            client.set("power", Map.of("state", "off"));

            assertThat(simulator.display().get("power")).containsEntry("state", "off");
            assertThat(client.get("power", Map.of())).containsEntry("state", "off");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sicp-1.88,     SHORTER_REPORT, get, dev.panelwire.error.MalformedFrameException",
        "planar-ps5580, SHORTER_REPORT, get, dev.panelwire.error.MalformedFrameException",
        "sicp-1.88,     REFUSAL,        get, dev.panelwire.error.RefusedException",
        "philips-a6,    REFUSAL,        set, dev.panelwire.error.RefusedException",
        "planar-ps5580, WRONG_ECHO,     set, dev.panelwire.error.WrongEchoException"
    })
    void aBadAnswerIsNamedAndTheNextCallWorks(String dialect, Fault fault, String action, Class<?> failure) {
        try (Simulator simulator = Simulator.start(dialect);
                Link link = Link.open(simulator.target())) {
            TypedClient client = new TypedClient(link, simulator, builder -> builder.timeout(Duration.ofSeconds(20)));
            simulator.playOnce(fault);

            assertThatThrownBy(() -> {
                        if (action.equals("get")) {
                            client.get("power", Map.of());
                        } else {
                            client.set("power", Map.of("state", "on"));
                        }
                    })
                    .rootCause()
                    .isInstanceOf(failure);
            assertThat(client.get("power", Map.of())).containsEntry("state", "on");
        }
    }

    @Test
    void aDeafConnectionTimesOutAndANewOneWorks() {
        try (Simulator simulator = Simulator.start("sicp-1.88");
                Link link = Link.open(simulator.target())) {
            Sicp188 patient = Sicp188.on(link).retries(RETRIES).build();
            patient.getPower();
            simulator.playOnce(Fault.DEAF_CONNECTION);

            assertThatThrownBy(Sicp188.on(link).timeout(ATTEMPT).retries(0).build()::getPower)
                    .isInstanceOf(NoReplyException.class);
            simulator.disconnect();
            assertThat(patient.getPower().state()).isEqualTo(PowerState.ON);
        }
    }

    @Test
    void aStepWhoseReplyIsLostIsSentOnce() {
        try (Simulator simulator = Simulator.start("sicp-1.88");
                Link link = Link.open(simulator.target())) {
            simulator.playOnce(Fault.LOST_REPLY);

            assertThatThrownBy(() -> Sicp188.on(link).timeout(ATTEMPT).build().volumeStep(VolumeDirection.UP))
                    .isInstanceOf(NoReplyException.class)
                    .hasMessageContaining("may have been carried out");
            assertThat(Sicp188.on(link).build().getVolume().speaker()).isEqualTo(21);
        }
    }

    @Test
    void aPowerOnReachesADisplayThatIsSilentInStandby() {
        try (Simulator simulator =
                        Simulator.builder("sicp-1.88").silentStandby().start();
                Link link = Link.open(simulator.target())) {
            simulator.display().preset("power", Map.of("state", "off"));
            assertThatThrownBy(Sicp188.on(link).timeout(ATTEMPT).build()::getPower)
                    .isInstanceOf(NoReplyException.class)
                    .hasMessageContaining("standby");

            Sicp188 display = Sicp188.on(link).timeout(ATTEMPT).retries(RETRIES).build();
            display.setPower(PowerState.ON);

            assertThat(display.getPower().state()).isEqualTo(PowerState.ON);
        }
    }
}
