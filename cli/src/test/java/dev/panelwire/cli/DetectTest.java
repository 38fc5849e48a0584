package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.text.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetectTest {
    @ParameterizedTest
    @ValueSource(strings = {"sicp-1.88", "sicp-2.10", "planar-ps5580"})
    void detectPrintsOptionsThatReachTheDisplay(String dialect) {
        try (Simulator display = Simulator.builder(dialect).ids(4).start()) {
            String line = Run.of("detect {} --id 4 --timeout 300ms --json", display.target())
                    .succeeded()
                    .get(0);
            Map<String, Object> found = Json.readObject(line);
            assertThat(found).containsEntry("dialect", dialect).containsEntry("id", "4");
            assertThat(Run.of("get {} power " + found.get("options"), found.get("target"))
                            .succeeded())
                    .containsExactly("state: on");
        }
    }

    @Test
    void detectListsEachDisplayOfAChainWithItsPlatforms() {
        try (Simulator chain = Simulator.builder("sicp-1.88")
                .platforms("phoenix-2.0")
                .ids(1, 2)
                .start()) {
            assertThat(Run.of("detect {} --ids 1-2", chain.target()).out())
                    .contains("--dialect sicp-1.88 --id 1 --platform phoenix-2.0", "--id 2");
        }
    }

    @Test
    void aDisplayInStandbyIsSwitchedOnThoughItsDialectIsInDoubt() {
        try (Simulator display = Simulator.start("sicp-1.88")) {
            display.display().preset("power", Map.of("state", "off"));
            assertThat(Run.of("detect {}", display.target()).out()).contains("cannot tell", "--dialect sicp-2.10");
            assertThat(Run.of("get {} power", display.target()).succeeded()).containsExactly("state: off");
            assertThat(Run.of("status {} --timeout 300ms", display.target()).out())
                    .containsPattern("power +state=off");
            Run.of("set {} power on", display.target()).succeeded();
            assertThat(display.receivedFrames()).endsWith("06 01 00 18 02 1D", "05 01 00 19 1D");
        }
    }

    @Test
    void whatTheCandidatesWouldSendDifferentlyIsNotSent() {
        try (Simulator display = Simulator.start("sicp-1.88")) {
            display.display().preset("power", Map.of("state", "off"));
            assertThat(Run.of("set {} input hdmi-1", display.target()).failedWith(2))
                    .contains("may speak", "name its dialect");
            assertThat(display.receivedRequests()).allMatch(request -> request.action() == Meaning.Action.GET);
        }
    }

    @Test
    void theErrorNamesTheIdThatSamsungOftenHas() {
        try (Simulator display = Simulator.builder("samsung-mdc").ids(0).start()) {
            assertThat(Run.of("get {} power", display.target()).failedWith(3))
                    .contains("samsung-mdc may have id 0", "longer time-out");
            assertThat(Run.of("get {} power --id 0", display.target()).succeeded())
                    .containsExactly("state: on");
        }
    }

    @Test
    void aValueThatNoDialectTakesFailsBeforeDetection() {
        try (Simulator display = Simulator.start("sicp-1.88")) {
            assertThat(Run.of("set {} power maybe", display.target()).failedWith(2))
                    .contains("no value 'maybe'");
            assertThat(Run.of("get {} powre", display.target()).failedWith(2)).contains("Did you mean 'power'?");
            assertThat(display.receivedFrames()).isEmpty();
        }
    }
}
