package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.portable.Controls;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentificationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        99BDL9999Z | Dragon             | 1.0        | dragon-1.0
        99BDL9999Z | Dragon             | Dragon 1.5 | dragon-1.5
        99BDL9999Z | DRAGON 2           | 7          | dragon-2.0
        99BDL9999Z | Himalaya           | V1.2       | himalaya-1.2
        99BDL9999Z | BDL3550Q           | 3.0        | bdl3550q
        99BDL9999Z | 10BDL3051T 1.0     | 1.0        | 10bdl3051t
        99BDL9999Z | MTK5580P2          | 1.0        | mtk5580p2 phoenix-2.0
        99BDL9999Z | Eagle              | 1.0        | eagle
        99BDL9999Z | Eagle              | 1.4        | ''
        99BDL9999Z | RK3399_NT68402_D   | 1.0        | ''
        43BDL4550D | Dragon             | 1.0        | bdl4550d
        """)
    void thePlatformLabelCountsWhereTheModelIsUnlisted(String model, String label, String version, String platforms) {
        try (Simulator simulator = Simulator.builder("sicp-2.10").model(model).start()) {
            simulator
                    .display()
                    .preset("platform-info", Map.of("item", "platform", "text", label))
                    .preset("platform-info", Map.of("item", "platform-version", "text", version));

            Profile detected = Detector.defaults().find(simulator.target()).profile(simulator.dialect());

            assertThat(String.join(" ", detected.platforms())).isEqualTo(platforms);
            try (Link link = Link.open(simulator)) {
                assertThat(Detector.identify(bare(link, simulator)).profile()).isEqualTo(detected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2.03,    0C 01 00 32 28 37 32 32 32 32 01 21",
        "unknown, 0C 01 00 32 28 37 32 32 32 32 01 21",
        "V1.88,   0C 01 00 32 28 37 32 32 32 32 01 21",
        "2.09,    0C 01 00 32 28 FF FF FF FF FF FF 17"
    })
    void keepGoesOnlyToADisplayThatSaysItHasIt(String version, String set) {
        try (Simulator simulator = Simulator.builder("sicp-2.10").build();
                Link link = Link.open(simulator)) {
            simulator
                    .display()
                    .preset("platform-info", Map.of("item", "protocol-version", "text", version))
                    .preset("video", Map.of("color", 55, "contrast", 50, "sharpness", 50, "tint", 50))
                    .preset("video", Map.of("black-level", 50, "gamma", "native"));

            Controls.of(Detector.identify(bare(link, simulator), List.of("video")))
                    .write("video", Map.of("brightness", 40));

            assertThat(simulator.receivedFrames()).last().isEqualTo(set);
        }
    }

    @Test
    void nothingIsAskedThatIsGivenOrDoesNotMatter() {
        try (Simulator simulator = Simulator.builder("sicp-2.10").build();
                Link link = Link.open(simulator)) {
            Client.Builder client = Client.on(link, simulator.dialect());

            Detector.identify(client.build(), List.of("power"));
            Detector.identify(Client.on(link, simulator.dialect()).broadcast().build());
            Detector.identify(client.protocol("2.03").platforms(List.of("ql3")).build());

            assertThat(simulator.receivedFrames()).isEmpty();
        }
    }

    @Test
    void aPlatformIsTakenForItsScalesAndNotForWhatItLacks() {
        try (Simulator simulator =
                        Simulator.builder("sicp-2.10").model("BDL4270EL").build();
                Link link = Link.open(simulator)) {
            Client client = bare(link, simulator);

            assertThat(Detector.identify(client, List.of("tone")).profile().platforms())
                    .containsExactly("phoenix-2.0");
            simulator.display().preset("model-info", Map.of("item", "model", "text", "43BDL4550D"));
            assertThat(Detector.identify(client, List.of("tone")).profile().platforms())
                    .isEmpty();
        }
    }

    @Test
    void aSilentLineIsAnError() {
        try (Simulator simulator = Simulator.builder("sicp-2.10").ids(9).build();
                Link link = Link.open(simulator)) {
            Client client = Client.on(link, simulator.dialect())
                    .timeout(Duration.ofMillis(20))
                    .build();

            assertThatThrownBy(() -> Detector.identify(client)).isInstanceOf(NoReplyException.class);
        }
    }

    @Test
    void aSearchThatFindsNothingMentionsTheGroup() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").group(2).start()) {
            assertThatThrownBy(() -> Detector.defaults()
                            .withTimeout(Duration.ofMillis(50))
                            .find(simulator.target()))
                    .hasMessageContainingAll("planar-ps5580", "group 1 was asked");
        }
    }

    private static Client bare(Link link, Simulator simulator) {
        return Client.on(link, simulator.dialect()).build();
    }
}
