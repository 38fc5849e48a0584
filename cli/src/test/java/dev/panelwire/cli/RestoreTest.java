package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestoreTest {
    private static final String HEAD = "format: 1\ndialect: sicp-2.10\n";

    @TempDir
    Path folder;

    @Test
    void aPlaceIsCopiedToSeveralOnlyWhenAsked() throws IOException {
        try (Simulator wall = Simulator.builder("sicp-2.10").ids(1, 2).start()) {
            Run.of("wall {} --columns 2 --rows 1", wall.target()).succeeded();
            wall.display(1).preset("volume", Map.of("speaker", 7));
            Path golden = folder.resolve("golden.yaml");
            Run.of("backup {} {}", wall.target(), golden).succeeded();
            Path site = Files.writeString(
                    folder.resolve("wall.csv"), "name,target,id\na," + wall.target() + ",1\nb," + wall.target() + ",2");
            assertThat(Run.of("restore @{} {}", site, golden).succeeded().get(2))
                    .containsPattern("left out .*tiling");
            assertThat(wall.display(2).get("tiling")).containsEntry("position", 2);
            assertThat(wall.display(2).get("volume")).containsEntry("speaker", 7);
            Run.of("restore @{} {} --with-placement", site, golden).succeeded();
            assertThat(wall.display(2).get("tiling")).containsEntry("position", 1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--dialect sicp-2.10"})
    void aLevelKeepsItsPlaceInTheRangeAndAQuantityItsValue(String options) throws IOException {
        try (Simulator display = Simulator.start("sicp-2.10")) {
            display.display().preset("tone", Map.of("treble", 9, "bass", 9));
            Path file = write(HEAD
                    + "platforms: [phoenix-2.0]\nsettings:\n  tone: {treble: 0, bass: 0}\n  volume: {speaker: 30}\n"
                    + "  color-temperature-kelvin: {kelvin: 2600}\n");
            assertThat(Run.of("restore {} {} " + options, display.target(), file)
                            .out())
                    .contains("converted", "treble 0 is 50");
            assertThat(display.receivedFrames()).contains("07 01 00 42 32 32 44");
            assertThat(display.display().get("volume")).containsEntry("speaker", 50);
            assertThat(display.display().get("color-temperature-kelvin")).containsEntry("kelvin", 2600);
        }
    }

    @Test
    void aBackupThatNamesNoPlatformAndFitsIsNotConverted() throws IOException {
        try (Simulator display =
                Simulator.builder("sicp-2.10").platforms("phoenix-2.0").start()) {
            Run.of("restore {} {}", display.target(), write(HEAD + "settings:\n  volume: {speaker: 30}"))
                    .succeeded();
            assertThat(display.display().get("volume")).containsEntry("speaker", 30);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--dialect sicp-2.10"})
    void aBackupSurvivesAFirmwareUpgrade(String options) throws IOException {
        try (Simulator display = Simulator.start("sicp-2.10")) {
            display.display().preset("horizontal-frame-compensation", Map.of("edge", "both", "amount", 9));
            Path file = write(HEAD + "protocol: 2.03\nsettings:\n  horizontal-frame-compensation: {amount: 0}\n");
            Run.of("restore {} {} " + options, display.target(), file).succeeded();
            assertThat(display.receivedFrames()).contains("07 01 00 5F 00 00 59");
            Run.of(
                            "restore {} {} " + options,
                            display.target(),
                            write("format: 1\ndialect: sicp-1.88\nsettings:\n  volume: {speaker: 3}\n"
                                    + "  input: {source: hdmi-2, label: on}"))
                    .succeeded();
            assertThat(display.display().get("volume")).containsEntry("speaker", 3);
        }
    }

    @Test
    void aChangeThatLagsIsWaitedForAndSentOnce() throws IOException {
        try (Simulator display =
                Simulator.builder("sicp-2.10").changeLag(Duration.ofSeconds(4)).start()) {
            Run.of("restore {} {}", display.target(), write(HEAD + "settings:\n  input: {source: hdmi-2}"))
                    .succeeded();
            assertThat(display.receivedRequests())
                    .filteredOn(request -> request.action() == Meaning.Action.SET)
                    .hasSize(1);
        }
    }

    @Test
    void anInterruptedRestoreSaysHowFarItGot() throws Exception {
        try (Simulator display =
                Simulator.builder("sicp-2.10").changeLag(Duration.ofSeconds(60)).start()) {
            Path file = write(HEAD + "settings:\n  input: {source: hdmi-2}\n  volume: {speaker: 1}");
            CompletableFuture<Run> run = new CompletableFuture<>();
            Thread command = new Thread(() -> run.complete(Run.of("restore {} {} --wait 50s", display.target(), file)));
            command.start();
            while (!run.isDone()
                    && display.receivedRequests().stream()
                            .noneMatch(request -> request.action() == Meaning.Action.SET)) {
                Thread.sleep(10);
            }
            command.interrupt();
            assertThat(run.join().err())
                    .contains("stopped part of the way", "1 settings not reached", "Sent so far: input");
        }
    }

    @Test
    void aFileThatIsNoBackupIsReplacedOnlyWithYes() throws IOException {
        try (Simulator display = Simulator.start("sicp-2.10")) {
            Path site = Files.writeString(folder.resolve("site.csv"), "name,target\na,b\n");
            assertThat(Run.of("backup {} {}", display.target(), site).failedWith(2))
                    .contains("no backup", "--yes");
            assertThat(site).hasContent("name,target\na,b\n");
            Run.of("backup {} {} --yes", display.target(), site).succeeded();
            Run.of("backup {} {}", display.target(), site).succeeded();
        }
    }

    private Path write(String yaml) throws IOException {
        return Files.writeString(folder.resolve("saved.yaml"), yaml);
    }
}
