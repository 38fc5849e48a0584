package dev.panelwire.cli;

import static dev.panelwire.cli.ScriptedDisplay.REFUSAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.ScriptedDisplay.Make;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are replaced, and backups that go back to a display. */
class NothingLostTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"00", "01"})
    void aFullerBackupIsKeptUnlessToldOtherwise(String power) throws IOException {
        Path file = folder.resolve("a.yaml");
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01", "12=14", "24=32", "25=32")) {
            assertThat(display.run("backup {} {}", file).out())
                    .contains("saved 3 settings")
                    .containsPattern("never in a backup: .*holiday");
            String full = Files.readString(file);
            display.script(asked -> asked.gets("11") ? power : asked.gets("12") ? null : REFUSAL);

            assertThat(display.run("backup {} {}", file).failedWith(1))
                    .contains("has 3 settings", "now reports 1", "is kept", "--yes");
            assertThat(file).hasContent(full);

            assertThat(display.run("backup {} {} --yes", file).out()).contains("saved 1 settings");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"C3 85 72 68 75 73", "6B 65 65 70", "61 0A 62 A0 63"})
    void aNameComesBackByteForByte(String name) throws IOException {
        Path file = folder.resolve("a.yaml");
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01", "67=" + name)) {
            display.run("backup {} {}", file).succeeded();
            display.put(1, "67", "78");

            display.run("restore {} {}", file).succeeded();

            assertThat(display.sets()).containsExactly("67=" + name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--tag left", "--name a", "--where id=1"})
    void oneFileForAnInventoryLeavesTheTileAloneThoughOneRowMatches(String choice) throws IOException {
        try (var wall = new ScriptedDisplay(Make.SAMSUNG, "11=01", "12=14", "84=01")) {
            Path site = Files.writeString(
                    folder.resolve("site.csv"),
                    "name,target,id,tags\na,%1$s,1,left\nb,%1$s,2,\n".formatted(wall.target()));
            Path file = Files.writeString(
                    folder.resolve("other.yaml"),
                    "format: 1\ndialect: samsung-mdc\nsettings: {tiling: {enabled: off}, volume: {speaker: 9}}");

            assertThat(Run.of("restore @{} {} --dialect samsung-mdc " + choice, site, file)
                            .out())
                    .contains("left out tiling");
            assertThat(wall.sets()).containsExactly("12=09");
        }
    }

    @Test
    void aSecondSurveyKeepsWhatTheOwnerWroteAndOneInStandbyTheWholeFile() throws IOException {
        Path file = folder.resolve("survey.yaml");
        try (Simulator display = Simulator.start("sicp-1.6")) {
            String survey = "survey {} {} --dialect sicp-1.6";
            Run.of(survey, display.target(), file).succeeded();
            Files.writeString(
                    file,
                    Files.readString(file)
                            .replace("captures:", "source: the museum\nnotes:\n  - The fan is loud.\ncaptures:"));

            Run.of(survey, display.target(), file).succeeded();

            assertThat(file).content().contains("the museum", "The fan is loud.");
            String full = Files.readString(file);
            display.display().preset("power", Map.of("state", "off"));
            assertThat(Run.of(survey + " --timeout 200ms", display.target(), file)
                            .failedWith(1))
                    .contains("is kept", "--yes");
            assertThat(file).hasContent(full);
        }
    }
}
