package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walls on displays whose version does not tell their tiling base. The bytes are worked out by hand. */
class AwkwardWallTest {
    private static final String WALL =
            "tiling: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"wall {} --columns 1 --rows 2 --ids 2,1", "set {} tiling enabled=on position=2 columns=1 rows=2"
            })
    void aDisplayThatHidesItsVersionGetsTheNewestBaseAndANote(String line) {
        try (Simulator chain = Simulator.builder("sicp-2.10")
                .ids(1, 2)
                .refusing(List.of("platform-info"))
                .start()) {
            Run run = Run.of(line + " --dialect sicp-2.10", chain.target());
            run.succeeded();

            assertThat(chain.receivedFrames()).contains("09 01 00 22 01 02 02 10 3B");
            assertThat(run.err()).containsOnlyOnce("base 15 was taken").contains("--platform tiling-base-5");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.05 | dragon-1.0, tiling-base-5 |                | 1  | 09 01 00 22 01 00 02 08 21 | base 5
            2.03 | dragon-1.0                | tiling-base: 5 | 1  | 09 01 00 22 01 00 02 08 21 | base 5
            2.10 | dragon-1.0                |                | 1  | 09 01 00 22 01 00 02 12 3B | base 15
            2.03 | dragon-1.0                | tiling-base: 5 | 3  | 09 01 00 22 01 00 02 12 3B |
            """)
    void anUnknownBaseIsTheBackupsUnlessTheDisplayShowsAnother(
            String version, String platforms, String key, int rowsNow, String frame, String base) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.yaml"),
                "format: 1\ndialect: sicp-2.10\nprotocol: " + version + "\nplatforms: [" + platforms + "]\n"
                        + (key == null ? "" : key) + "\nsettings:\n  " + WALL);
        try (Simulator display = Simulator.builder("sicp-2.10")
                .protocol("2.05")
                .platforms("dragon-1.0")
                .start()) {
            display.display().preset("tiling", Map.of("columns", 1, "rows", rowsNow));

            Run run = Run.of("restore {} {}", display.target(), file);

            assertThat(run.succeeded()).anyMatch(line -> line.contains("columns 1 -> 3"));
            assertThat(display.receivedFrames()).contains(frame);
            if (base == null) {
                assertThat(run.err()).doesNotContain("base");
            } else {
                assertThat(run.err()).contains("the backup's " + base + " was taken");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set {} tiling columns=3                | 3 | 3
            set {} tiling columns=2 rows=2         | 2 | 2
            wall {} --columns 1 --rows 2           | 1 | 2
            """)
    void aSizeThatOnlyBase15HasShowsTheBase(String line, int columns, int rows) {
        try (Simulator chain = sixByThree()) {
            assertThat(Run.of("get {} tiling", chain.target()).succeeded()).contains("columns: 6", "rows: 3");

            Run.of(line, chain.target()).succeeded();

            assertThat(chain.display(1).get("tiling"))
                    .containsEntry("columns", columns)
                    .containsEntry("rows", rows);
        }
    }

    @Test
    void aBackupOfSuchAWallComesBackWhateverTheDisplayShowsByThen() {
        Path file = folder.resolve("a.yaml");
        try (Simulator chain = sixByThree()) {
            Run.of("backup {} {}", chain.target(), file).succeeded();
            for (int rows : new int[] {1, 4}) {
                chain.display(1).preset("tiling", Map.of("columns", 1, "rows", rows));

                Run.of("restore {} {}", chain.target(), file).succeeded();

                assertThat(chain.display(1).get("tiling"))
                        .containsEntry("columns", 6)
                        .containsEntry("rows", 3);
            }
        }
    }

    @Test
    void aSizeBeyondBase5NamesThePlatformThatHasIt() {
        try (Simulator chain = sixByThree()) {
            assertThat(Run.of("set {} tiling columns=7 rows=2", chain.target()).failedWith(2))
                    .contains("--platform zero-bezel");
        }
    }

    @Test
    void planarSaysWhatABackupCannotHoldAndThatARestoreEndsTiling() {
        Path file = folder.resolve("a.yaml");
        try (Simulator display = Simulator.start("planar-ps5580")) {
            Run.of("set {} input hdmi-1", display.target()).succeeded();
            assertThat(Run.of("backup {} {}", display.target(), file).succeeded())
                    .filteredOn(line -> line.contains("red-gain source=dvi-d"))
                    .singleElement()
                    .asString()
                    .contains("on the screen")
                    .doesNotContain("refused");
            assertThat(Run.of("restore {} {}", display.target(), file).err()).doesNotContain("tiling");
            Run.of("set {} input hdmi-2", display.target()).succeeded();

            assertThat(Run.of("restore {} {}", display.target(), file).err())
                    .contains("input: Setting it ends any tiling");
        }
    }

    /** Returns zero-bezel displays at 2.03, of a model that the dialect does not list. */
    private static Simulator sixByThree() {
        SimulatorBuilder unlisted =
                Simulator.builder("sicp-2.10").protocol("2.03").platforms("zero-bezel");
        Simulator chain = unlisted.model("55BDL2002X").ids(1, 2).start();
        chain.display(1).preset("platform-info", Map.of("item", "platform", "text", "Other"));
        chain.displays().forEach(one -> one.preset("tiling", Map.of("columns", 6, "rows", 3)));
        return chain;
    }
}
