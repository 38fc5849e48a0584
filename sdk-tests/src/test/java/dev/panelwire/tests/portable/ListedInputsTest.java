package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.UnsupportedException;
import dev.panelwire.simulator.Simulator;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ListedInputsTest {
    @Test
    void anInputThatTheDisplayListsIsSentThoughItsVersionLacksIt() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-2.10").protocol("2.05"))) {
            rig.simulator().display().preset("available-inputs", Map.of("sources", "hdmi-1,usb-c-1"));

            rig.display().setInput("usb-c-1");

            assertThat(rig.frames()).contains("05 01 00 AB AF").last().isEqualTo("09 01 00 AC 1F 00 01 00 BA");
            assertThat(rig.display().getInput()).isEqualTo("usb-c-1");
        }
    }

    @Test
    void oneThatItDoesNotListIsRefusedWithTheOptionThatLiftsIt() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-2.10").protocol("2.05"))) {
            assertThatThrownBy(() -> rig.display().setInput("usb-c-1"))
                    .isInstanceOf(UnsupportedException.class)
                    .hasMessageContaining("name protocol 2.06");
            assertThat(rig.frames()).containsExactly("05 01 00 AB AF");
        }
    }

    @Test
    void theListIsNotAskedForAnInputThatTheSpecAllows() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-2.10").protocol("2.05"))) {
            rig.display().setInput("vga");

            assertThat(rig.frames()).doesNotContain("05 01 00 AB AF");
        }
    }
}
