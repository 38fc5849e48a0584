package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ControlsTest {
    @Test
    void aWrongValueFailsBeforeEvenTheReadIsSent() {
        try (Rig rig = Rig.of("sicp-1.88")) {
            assertThatThrownBy(() -> rig.controls().write("video", Map.of("tint", 101)))
                    .hasMessageContainingAll("tint", "101", "0..100");
            assertThatThrownBy(() -> rig.controls().write("video", Map.of("tnit", 1)))
                    .hasMessageContaining("Did you mean tint?");
            assertThatThrownBy(() -> rig.controls().write("schedule", Map.of("enabled", "on")))
                    .hasMessageContaining("page needs a value");
            assertThatThrownBy(() -> rig.controls().write("input", Map.of("source", "hdmi")))
                    .hasMessageContaining("Did you mean hdmi-1?");
            assertThat(rig.frames()).isEmpty();
        }
    }

    @Test
    void aRuleIsJudgedWithTheDisplaysOwnValues() {
        try (Rig rig = Rig.of("sicp-1.88")) {
            rig.simulator().display().preset("speaker-limits", Map.of("minimum", 0, "maximum", 90, "switch-on", 60));

            rig.controls().write("speaker-limits", Map.of("minimum", 50));

            assertThat(rig.frames()).last().isEqualTo("08 01 00 B8 32 5A 3C E5");
            assertThatThrownBy(() -> rig.controls().write("speaker-limits", Map.of("minimum", 70)))
                    .hasMessageContaining("70 is more than 60");
        }
    }

    @Test
    void halfOfAPackedPairKeepsTheOtherHalf() {
        try (Rig rig = Rig.of("sicp-1.88")) {
            rig.simulator().display().preset("tiling", Map.of("columns", 2, "rows", 4));

            rig.controls().write("tiling", Map.of("enabled", "on", "columns", 3));

            assertThat(rig.simulator().display().get("tiling"))
                    .containsEntry("columns", 3)
                    .containsEntry("rows", 4);
        }
    }

    @Test
    void changingOneFieldOfASchedulePageKeepsItsTag() {
        try (Rig rig = Rig.of("sicp-2.10")) {
            rig.simulator().display().preset("schedule", Map.of("page", 2, "tag", 5));

            rig.controls().write("schedule", Map.of("page", 2, "start-hour", 6));

            assertThat(rig.controls().read("schedule", Map.of("page", 2)))
                    .containsEntry("start-hour", 6)
                    .containsEntry("tag", 5);
        }
    }

    @Test
    void aCommandWithoutAGetIsReadFromItsBlock() {
        try (Rig rig = Rig.of("planar-ps5580")) {
            rig.controls().write("red-gain", Map.of("source", "vga", "level", 41));
            rig.controls().write("red-gain", Map.of("source", "hdmi-1", "level", 42));

            assertThat(rig.controls().read("red-gain", Map.of("source", "VGA")))
                    .isEqualTo(Map.of("source", "vga", "level", 41));
            assertThat(rig.frames()).last().isEqualTo("02 90 03 01 01 00 03");
            assertThatThrownBy(() -> rig.controls().read("test-pattern", Map.of()))
                    .hasMessageContaining("cannot be read");
        }
    }

    @ParameterizedTest
    @MethodSource("dev.panelwire.tests.portable.DisplayTest#dialects")
    void everyReadingIsAnsweredAndEverySettingGoesBackUnchanged(String dialect) {
        try (Rig rig = Rig.of(dialect)) {
            Controls controls = rig.controls();
            Function<Controls, List<Map<String, Object>>> all = each -> each.readings().stream()
                    .map(reading -> each.read(reading.command(), reading.arguments()))
                    .toList();
            List<Map<String, Object>> before = all.apply(controls);

            List<Reading> unsaved = new ArrayList<>();
            for (Reading setting : controls.settings()) {
                controls.readSetting(setting)
                        .ifPresentOrElse(
                                values -> controls.write(setting.command(), values), () -> unsaved.add(setting));
            }

            // Planar reports no white balance for the three digital inputs that are off screen.
            assertThat(unsaved).hasSize(dialect.equals("planar-ps5580") ? 18 : 0);

            assertThat(all.apply(controls)).isEqualTo(before);
            assertThat(controls.settings())
                    .extracting(Reading::command)
                    .contains("input")
                    .doesNotContain(
                            "power",
                            "factory-reset",
                            "group-id",
                            "monitor-id",
                            "ids",
                            "ip-parameter",
                            "ip-configuration",
                            "dhcp",
                            "lan");
        }
    }
}
