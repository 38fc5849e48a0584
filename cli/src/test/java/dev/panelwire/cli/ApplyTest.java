package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.ScriptedDisplay.Make;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplyTest {
    private static final String OPEN = """
            power: on
            input: hdmi-1
            backlight: 80%
            volume: 20%
            samsung-mdc:
              sound-mode: {mode: speech}
            """;

    @TempDir
    Path folder;

    @Test
    void onlyWhatDiffersIsSentAndThePowerGoesFirst() throws IOException {
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=00", "14=23", "58=50", "12=05", "72=00")) {
            Path file = scene(OPEN);
            Run check = display.run("apply {} {} --check", file);

            assertThat(check.status()).isEqualTo(1);
            assertThat(check.lines())
                    .contains("power: is off, not on", "backlight: already 80%", "volume: is 5%, not 20%");
            assertThat(display.sets()).isEmpty();

            assertThat(display.run("apply {} {}", file).succeeded())
                    .contains("input: hdmi-2 -> hdmi-1", "sound-mode: mode=standard -> mode=speech");
            assertThat(display.sets())
                    .startsWith("11=01")
                    .containsExactlyInAnyOrder("11=01", "14=21", "12=14", "72=03");

            assertThat(display.run("apply {} {} --json", file).out())
                    .contains("{\"setting\":\"power\",\"outcome\":\"already-so\",\"wanted\":\"on\",\"held\":\"on\"}");
            display.run("apply {} {} --check", file).succeeded();
            assertThat(display.sets()).hasSize(4);
        }
    }

    @Test
    void whatADisplayLacksIsNamedAndTheRestIsDone() throws IOException {
        try (var display = new ScriptedDisplay(Make.PHILIPS, "19=02", "45=05 05")) {
            Path file = scene("backlight: 80%\nvolume: 20%");
            Run run = display.run("apply {} {}", file);

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("has no backlight", "--skip-unsupported");
            assertThat(display.value(1, "45")).startsWith("14");

            Run skipping = display.run("apply {} {} --skip-unsupported", file);
            assertThat(skipping.succeeded()).contains("backlight: unsupported");
            assertThat(skipping.err()).contains("has no backlight");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volume: +5                                     | percentage
            mute: toggle                                   | on or off
            input: hdmi-11                                 | Did you mean 'hdmi-1'
            backlite: 5                                    | Did you mean 'backlight'
            model: x                                       | can only be read
            sound-mode: speech                             | under its dialect
            tiling: {columns: 2, rows: 1, position: 3}     | positions 1..2
            samsung-mdc: {volume: +5}                      | step
            samsung-mdc: {power: restart}                  | action
            samsung-mdc: {sound-mode: {mode: loud}}        | no value 'loud'
            sicp-2.10: {factory-reset: {}}                 | action
            samsung-mdc: {wifi: {ssid: a, password: b}}    | --yes
            """)
    void aBadSceneSendsNothing(String line, String cause) throws IOException {
        try (var display = new ScriptedDisplay(Make.SAMSUNG)) {
            assertThat(display.run("apply {} {}", scene("power: on\n" + line)).failedWith(2))
                    .contains(cause)
                    .containsPattern("scene.yaml:3:|disruptive");
            assertThat(display.requests).isEmpty();
        }
    }

    @Test
    void aSceneAndABackupAreNotTakenForEachOther() throws IOException {
        Path backup = Files.writeString(folder.resolve("b.yaml"), "format: 1\ndialect: sicp-1.88\nsettings: {}\n");

        assertThat(Run.of("apply 127.0.0.1:1 {}", backup).failedWith(2)).contains("restored and not applied");
        assertThat(Run.of("restore 127.0.0.1:1 {}", scene(OPEN)).failedWith(2)).contains("applied and not restored");
        assertThat(Run.of("apply 127.0.0.1:1 {}", scene("")).failedWith(2)).contains("no setting");
    }

    @Test
    void aDisplayInDoubtIsSwitchedOnAndDetectedAgain() throws IOException {
        try (Simulator display = Simulator.builder("sicp-1.88")
                .platforms("phoenix-2.0")
                .bootTime(Duration.ofSeconds(1))
                .start()) {
            display.display().preset("power", Map.of("state", "off"));
            assertThat(Run.of("apply {} {}", display.target(), scene("power: off"))
                            .succeeded())
                    .containsExactly("power: already off");
            assertThat(Run.of("apply {} {}", display.target(), scene("volume: 50%"))
                            .failedWith(2))
                    .contains("may speak");

            assertThat(Run.of("apply {} {}", display.target(), scene("power: on\nvolume: 50%\ninput: hdmi-2"))
                            .succeeded())
                    .contains("power: off -> on");

            assertThat(display.display().get("volume")).containsEntry("speaker", 30);
            assertThat(display.display().get("input")).containsEntry("source", "hdmi-2");
        }
    }

    @Test
    void aPhilipsSettingsGoToTheSamsungThatReplacesIt() throws IOException {
        Path file = folder.resolve("portable.yaml");
        try (Simulator philips =
                        Simulator.builder("sicp-2.10").platforms("phoenix-2.0").start();
                var samsung = new ScriptedDisplay(Make.SAMSUNG, "11=01", "14=23", "12=05", "13=01", "24=00", "25=00")) {
            philips.display().preset("volume", Map.of("speaker", 30));
            Run.of("backup {} {} --portable", philips.target(), file).succeeded();

            samsung.run("apply {} {}", file).succeeded();

            assertThat(file).content().contains("\nformat: 1\ninput: hdmi-1\n", "\nvolume: 50%\n");
            assertThat(samsung.sets()).contains("14=21", "12=32", "25=46");

            Files.writeString(file, "power: on\n", StandardOpenOption.APPEND);
            assertThat(Run.of("backup {} {} --portable", philips.target(), file).failedWith(1))
                    .contains("has power", "--yes");
        }
    }

    private Path scene(String settings) throws IOException {
        return Files.writeString(folder.resolve("scene.yaml"), "format: 1\n" + settings);
    }
}
