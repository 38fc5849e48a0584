package dev.panelwire.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StateTest {
    private static Map<String, Object> set(Simulator simulator, String command, Map<String, ?> values) {
        try (Link link = Link.open(simulator)) {
            Client client = Client.on(link, simulator.dialect())
                    .platforms(simulator.profile().platforms())
                    .id(simulator.display().id())
                    .build();
            return client.send(
                    simulator.dialect().command(command).set().orElseThrow().requestOf(values));
        }
    }

    @Test
    void defaultsAreClampedToThePlatformsRange() {
        try (Simulator simulator = Sicp.display().platforms("phoenix-2.0").build()) {
            assertThat(simulator.display().get("speaker-limits")).containsEntry("maximum", 60);
        }
    }

    @Test
    void aKeptFieldStays() {
        try (Simulator simulator = Sicp.display().build()) {
            set(simulator, "volume", Map.of("speaker", "keep", "audio-out", 7));

            assertThat(simulator.display().get("volume")).isEqualTo(Map.of("speaker", 20, "audio-out", 7));
        }
    }

    @Test
    void stepsMoveANumberWithinItsRange() {
        try (Simulator simulator = Sicp.display().build()) {
            simulator.display().preset("volume", Map.of("speaker", 100));
            set(simulator, "volume-step", Map.of("speaker", "up", "audio-out", "down"));

            assertThat(simulator.display().get("volume")).isEqualTo(Map.of("speaker", 100, "audio-out", 19));
        }
    }

    @Test
    void allStandsForEveryPageAndAResetMayNameOne() {
        try (Simulator simulator = Simulator.builder("sicp-2.10").build()) {
            set(simulator, "schedule-brightness", Map.of("page", "all", "brightness", 40));
            set(simulator, "schedule-reset", Map.of("page", 2));

            assertThat(simulator.display().snapshot())
                    .containsEntry("schedule-brightness page=1", Map.of("brightness", 40))
                    .containsEntry("schedule-brightness page=2", Map.of("brightness", "off"))
                    .containsEntry("schedule-brightness page=7", Map.of("brightness", 40));
        }
    }

    @Test
    void aFactoryResetKeepsTheAddressAndWhatCannotBeSet() {
        try (Simulator simulator =
                Simulator.builder("sicp-2.10").ids(9).group(3).model("X1").build()) {
            Map<String, Map<String, Object>> before = simulator
                    .display()
                    .preset("operating-hours", Map.of("hours", 1234))
                    .snapshot();
            set(simulator, "mute", Map.of("state", "on"));
            assertThat(simulator.display().snapshot()).isNotEqualTo(before);

            set(simulator, "factory-reset", Map.of("target", "scaler"));

            assertThat(simulator.display(9).snapshot()).isEqualTo(before).containsEntry("group-id", Map.of("group", 3));
        }
    }

    @Test
    void aPlanarWriteShowsInItsBlockUntilAReset() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").build()) {
            SimulatedDisplay display = simulator.display();
            Map<String, Object> fresh = display.get("picture");
            set(simulator, "brightness", Map.of("level", 73));
            set(simulator, "red-gain", Map.of("source", "vga", "level", 11));

            assertThat(display.get("brightness")).containsEntry("level", 73);
            assertThat(display.get("picture"))
                    .containsEntry("brightness", 73)
                    .containsEntry("analog-red-gain", 11)
                    .containsEntry("digital-red-gain", fresh.get("digital-red-gain"));
            set(simulator, "factory-reset", Map.of());
            assertThat(display.get("picture")).isEqualTo(fresh);
        }
    }

    @Test
    void aValueThatShowsInSeveralReportsStartsAlikeInAll() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").build()) {
            SimulatedDisplay display = simulator.display();
            for (String field : List.of("source", "color-temperature")) {
                assertThat(display.get("picture"))
                        .containsEntry(field, display.get("lcd-status").get(field));
            }
        }
    }

    @Test
    void aSourceThatTheReportCannotNameIsUnknown() {
        try (Simulator simulator = Simulator.builder("philips-a6").build()) {
            set(simulator, "input", Map.of("source", "network"));

            assertThat(simulator.display().get("input")).containsEntry("source", "unknown");
        }
    }

    @Test
    void anIpResetReportsTheAddressThatItPutBack() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").build()) {
            simulator.display().preset("network", Map.of("address", "198.51.100.7"));

            assertThat(set(simulator, "ip-reset", Map.of())).containsEntry("address", "192.0.2.10");
        }
    }

    @Test
    void aPresetThatDoesNotFitChangesNothing() {
        try (Simulator simulator = Sicp.display().build()) {
            SimulatedDisplay display = simulator.display();
            Map<String, Map<String, Object>> fresh = display.snapshot();

            assertThatThrownBy(() -> display.preset("volume", Map.of("speaker", 5, "audio-out", 300)))
                    .isInstanceOf(InvalidValueException.class)
                    .hasMessageContaining("audio-out is 300");
            assertThatThrownBy(() -> display.preset("volume", Map.of("loudness", 5)))
                    .hasMessage("volume has no field 'loudness'. It has speaker, audio-out.");
            assertThatThrownBy(() -> display.preset("group-id", Map.of("group", 0)))
                    .hasMessageContaining("1..254");
            assertThatThrownBy(() -> display.get("schedule")).hasMessageContaining("page");
            assertThat(display.snapshot()).isEqualTo(fresh);
        }
    }

    @Test
    void aPresetMayHoldWhatTheManualDoesNotList() {
        try (Simulator simulator = Sicp.display().build()) {
            simulator.display().preset("power", Map.of("state", "0x26"));

            assertThat(new Probe(simulator).send(Sicp.GET_POWER)).isEqualTo("06 01 01 19 26 39");
        }
    }

    @Test
    void labelsFollowTheProtocolAndTheModel() {
        try (Simulator byModel = Sicp.display().model("bdl4330ql/00").build();
                Simulator old = Simulator.builder("sicp-1.87").protocol("1.86").build()) {
            assertThat(byModel.profile().platforms()).containsExactly("phoenix-2.0");
            assertThat(byModel.display().snapshot())
                    .containsEntry("model-info item=model", Map.of("text", "bdl4330ql/00"))
                    .containsEntry("platform-info item=platform", Map.of("text", "Phoenix 2.0"));
            assertThat(old.display().get("platform-info", Map.of("item", "protocol-version")))
                    .containsEntry("text", "V1.86");
        }
    }

    @Test
    void everyPlatformReportsOneOfItsModels() {
        for (Dialect dialect : Dialects.all()) {
            dialect.portable("model")
                    .ifPresent(path -> dialect.platforms().stream()
                            .filter(platform -> !platform.models().isEmpty())
                            .forEach(platform -> {
                                try (Simulator simulator = Simulator.builder(dialect)
                                        .platforms(platform.name())
                                        .build()) {
                                    Object model = simulator
                                            .display()
                                            .get(path.command(), path.arguments())
                                            .get(path.field());
                                    assertThat(platform.includes(String.valueOf(model)))
                                            .as("%s is a %s", model, platform)
                                            .isTrue();
                                }
                            }));
        }
    }

    @Test
    void badSettingsAreRefusedByName() {
        assertThatThrownBy(() -> Sicp.display().ids(1, 1)).hasMessage("The id 1 is given twice.");
        assertThatThrownBy(() -> Sicp.display().ids(0)).hasMessageContaining("id must be in 1..255");
        assertThatThrownBy(() -> Sicp.display().group(255).build()).hasMessageContaining("1..254");
        assertThatThrownBy(() -> Sicp.display().fault(Fault.NOISE, Double.NaN)).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> Sicp.display().model("X".repeat(37)).build()).hasMessageContaining("37");
        assertThatThrownBy(() ->
                        Sicp.display().platforms("himalaya-1.0").groupOff().build())
                .isInstanceOf(UnsupportedException.class);
        assertThatThrownBy(() -> Simulator.builder("philips-a6").group(2).build())
                .hasMessageContaining("has no groups");
    }
}
