package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.dialect.iiyamaprolite.IiyamaProlite;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes and backups that start from a report outside the spec. The bytes are worked out by hand. */
class OddReportsTest {
    @ParameterizedTest(name = "{0}: {2} after {1}")
    @CsvSource(delimiter = '|', textBlock = """
            sicp-2.10                 | 08 01 01 9E 01 18 3C B3                   | auto-restart enabled=off      | 08 01 00 9F 00 03 00 95
            sicp-2.10                 | 08 01 01 9E 01 05 3C AE                   | auto-restart enabled=off      | 08 01 00 9F 00 05 00 93
            sicp-1.88                 | 09 01 00 3D 01 04 00 00 30                | pip state=off                 | 09 01 00 3C 00 00 00 00 34
            sicp-2.10 2.03            | 06 01 01 45 14 57                         | volume speaker=30             | 06 01 00 44 1E 5D
            sicp-2.10 2.03 dragon-1.0 | 06 01 01 45 14 57                         | volume speaker=30             | 06 01 00 44 1E 5D
            sicp-2.10 2.03            | 07 01 01 45 14 0A 5C                      | volume speaker=30             | 07 01 00 44 1E 0A 56
            sicp-2.10 2.03            | 07 01 01 45 14 0A 5C                      | volume speaker=30 audio-out=keep | 07 01 00 44 1E 0A 56
            sicp-2.10 2.03            | 07 01 01 85 FD 05 7A                      | pip-source quadrant-2=display-port-1 | 07 01 00 84 FD 0A 75
            sicp-2.10 2.03            | 0C 01 01 5B 01 06 1E 16 00 0A FF AD       | schedule page=1 enabled=off   | 0C 01 00 5A 10 06 1E 16 00 0A FF BC
            sicp-2.10 2.03 dragon-1.0 | 0D 01 01 5B 01 06 1E 16 00 20 FF 02 84    | schedule page=1 enabled=off   | 0D 01 00 5A 10 06 1E 16 00 20 FF 02 95
            sicp-2.10                 | 07 01 01 4D 00 FF B5                      | stretch state=on              | 07 01 00 40 01 01 46
            sicp-2.10                 | 07 01 01 4D 00 3C 76                      | stretch state=on              | 07 01 00 40 01 3C 7B
            sicp-1.88 - phoenix-2.0   | 0C 01 01 33 32 32 32 32 00 32 03 0E       | video brightness=70           | 0C 01 00 32 46 32 32 32 00 32 03 7A
            philips-a6                | 21 01 00 00 08 01 33 37 37 37 37 37 2D    | video brightness=70           | A6 01 00 00 00 08 01 32 46 37 37 37 37 DA
            iiyama-prolite            | 21 01 00 00 09 01 37 FF FF FF 01 02 03 E0 | color-balance red-gain=1 green-gain=2 blue-gain=4 | A6 01 00 00 00 09 01 36 01 02 04 01 02 03 9E
            """)
    void oneChangeGoesOut(String display, String report, String change, String frame) {
        try (FixedReports scripted = new FixedReports(dialectOf(display)).reporting(report)) {
            scripted.controls(profileOf(display)).write(commandOf(change), valuesOf(change));

            assertThat(scripted.takeSets()).containsExactly(frame);
        }
    }

    @ParameterizedTest(name = "{0}: {2} after {1}")
    @CsvSource(delimiter = '|', textBlock = """
            sicp-2.10      | 08 01 01 9E 00 18 3C B2       | auto-restart enabled=on | hour needs a value, since the display reports it as unset
            sicp-2.10      | 08 01 01 9E 01 18 3C B3       | auto-restart hour=5     | auto-restart: minute needs a value
            sicp-1.88      | 09 01 00 3D 00 04 00 00 31    | pip state=on            | position needs a value, since the display reports it as other
            sicp-2.10 2.03 | 06 01 01 45 14 57             | volume audio-out=30     | this display has no audio-out
            philips-a6     | 21 01 00 00 05 01 AD FD FF 8B | input label=off         | source needs a value
            """)
    void aValueThatMattersIsNeverMadeUp(String display, String report, String change, String error) {
        try (FixedReports scripted = new FixedReports(dialectOf(display)).reporting(report)) {
            assertThatThrownBy(() -> scripted.controls(profileOf(display)).write(commandOf(change), valuesOf(change)))
                    .isInstanceOf(PanelwireException.class)
                    .hasMessageContaining(error);
            assertThat(scripted.takeSets()).isEmpty();
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            sicp-2.10      | 08 01 01 9E 00 18 3C B2                | auto-restart | {enabled=off}                        | 08 01 00 9F 00 03 00 95
            sicp-1.88      | 09 01 00 3D 00 04 00 00 31             | pip          | {state=off}                          | 09 01 00 3C 00 00 00 00 34
            sicp-2.10 2.03 | 06 01 01 45 14 57                      | volume       | {speaker=20}                         | 06 01 00 44 14 57
            sicp-1.88      | 09 01 00 23 00 00 00 00 2B             | tiling       | {enabled=off, frame-compensation=off} | 09 01 00 22 00 00 00 00 2A
            sicp-2.10 2.00 | 06 01 01 65 09 6A                      | picture-style | {style=soft (as reported)}          | 06 01 00 66 09 68
            philips-a6     | 21 01 00 00 08 01 33 37 37 37 37 37 2D | video        | {brightness=55, color=55, contrast=55, sharpness=55 (as reported), tint=5} | A6 01 00 00 00 08 01 32 37 37 37 37 37 AB
            """)
    void aSettingIsSavedAndGoesBack(String display, String report, String command, String saved, String frame) {
        try (FixedReports scripted = new FixedReports(dialectOf(display)).reporting(report)) {
            Controls controls = scripted.controls(profileOf(display));
            Map<String, Object> setting =
                    controls.readSetting(settingOf(controls, command)).orElseThrow();
            controls.write(command, setting);

            assertThat(setting).hasToString(saved);
            assertThat(scripted.takeSets()).containsExactly(frame);
        }
    }

    @Test
    void whatAUserGivesIsStillChecked() {
        try (Rig rig = Rig.of("philips-a6")) {
            assertThatThrownBy(() -> rig.controls().write("video", Map.of("sharpness", 55)))
                    .hasMessageContaining("outside the range 0..20");
            assertThatThrownBy(() -> rig.controls().write("volume", Map.of("speaker", "300 (as reported)")))
                    .isInstanceOf(InvalidValueException.class)
                    .hasMessageContaining("speaker is 300, which its bytes cannot hold");
            assertThat(rig.frames()).isEmpty();
        }
    }

    @Test
    void theSimulatorTakesBackWhatItReported() {
        try (Rig rig = Rig.of("philips-a6")) {
            rig.simulator().display().preset("video", Map.of("sharpness", 55));
            rig.controls().write("video", Map.of("brightness", 40));

            assertThat(rig.simulator().display().get("video"))
                    .containsEntry("brightness", 40)
                    .containsEntry("sharpness", 55);
        }
    }

    @Test
    void theInputFrameOfTheOlderManualIsSentAndTaken() {
        try (Rig rig = Rig.of(Simulator.builder("sicp-2.10").protocol("2.03"))) {
            rig.controls().write("input", Map.of("source", "hdmi-1", "playlist", 9));

            assertThat(rig.frames()).containsExactly("09 01 00 AC 0D 09 01 00 A1");
            assertThatThrownBy(() -> rig.controls().write("input", Map.of("source", "hdmi-1", "playlist", 10)))
                    .hasMessageContaining("outside the range 1..7");
        }
    }

    @Test
    void iiyamasThreeGainsAloneStillFillTheFrame() {
        try (Rig rig = Rig.of("iiyama-prolite")) {
            IiyamaProlite.on(rig.link()).build().setColorBalance(1, 2, 4);

            assertThat(rig.frames()).containsExactly("A6 01 00 00 00 09 01 36 01 02 04 00 00 00 9E");
        }
    }

    @Test
    void planarsWhiteBalanceIsReadOnlyForTheDigitalInputOnScreen() {
        try (Rig rig = Rig.of("planar-ps5580")) {
            Controls controls = rig.controls();
            controls.write("red-gain", Map.of("source", "hdmi-1", "level", 41));
            controls.write("red-gain", Map.of("source", "hdmi-2", "level", 42));
            controls.write("red-gain", Map.of("source", "vga", "level", 45));

            assertThatThrownBy(() -> controls.read("red-gain", Map.of("source", "hdmi-2")))
                    .hasMessageContaining("hdmi-2 is not");
            assertThat(controls.settings().stream()
                            .filter(setting -> setting.command().equals("red-gain"))
                            .map(controls::readSetting)
                            .flatMap(Optional::stream))
                    .containsExactly(Map.of("source", "hdmi-1", "level", 41), Map.of("source", "vga", "level", 45));
            controls.write("input", Map.of("source", "hdmi-2"));
            assertThat(controls.read("red-gain", Map.of("source", "hdmi-2"))).containsEntry("level", 42);
        }
    }

    private static Reading settingOf(Controls controls, String command) {
        return controls.settings().stream()
                .filter(setting -> setting.command().equals(command))
                .findFirst()
                .orElseThrow();
    }

    private static Dialect dialectOf(String display) {
        return Dialects.named(display.split(" ", -1)[0]);
    }

    /** Reads a dialect, then a version or a dash, then platforms. */
    private static Profile profileOf(String display) {
        List<String> words = List.of(display.split(" ", -1));
        String version = words.size() < 2 || words.get(1).equals("-") ? null : words.get(1);
        return dialectOf(display).profile(words.stream().skip(2).toList(), version);
    }

    private static String commandOf(String change) {
        return change.split(" ", -1)[0];
    }

    private static Map<String, Object> valuesOf(String change) {
        Map<String, Object> values = new LinkedHashMap<>();
        List.of(change.split(" ", -1)).stream()
                .skip(1)
                .map(word -> word.split("=", 2))
                .forEach(pair -> values.put(pair[0], pair[1]));
        return values;
    }
}
