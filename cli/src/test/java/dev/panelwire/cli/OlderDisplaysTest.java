package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walls and backups on displays that differ from the newest manual. The bytes are worked out by hand. */
class OlderDisplaysTest {
    @Test
    void aBackupOfOddValuesRestores(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("odd.yaml");
        try (Simulator display = Simulator.builder("sicp-2.10")
                .protocol("2.03")
                .platforms("phoenix-2.0")
                .start()) {
            display.display().preset("video", Map.of("brightness", 33, "sharpness", 50));
            display.display().preset("failover", Map.of("sources", "vga,kiosk"));
            Run.of("backup {} {}", display.target(), file).succeeded();
            display.display().preset("video", Map.of("brightness", 90));
            Run.of("restore {} {}", display.target(), file).succeeded();

            assertThat(Files.readString(file)).contains("sharpness: 50 (as reported)", "kiosk (as reported)");
            assertThat(display.display().get("video"))
                    .containsEntry("brightness", 33)
                    .containsEntry("sharpness", 50);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sicp-2.10 --protocol 2.07                          | 2 | base 15 was taken | --platform tiling-base-5
            sicp-1.6                                           | 2 | base 5 was taken  | --platform zero-bezel
            sicp-2.10 --protocol 2.07                          | 1 |                   |
            sicp-2.10 --protocol 2.07 --platform tiling-base-5 | 2 |                   |
            sicp-2.10 --protocol 2.03 --platform dragon-1.0    | 2 |                   |
            sicp-2.10 --protocol 2.10                          | 2 |                   |
            """)
    void aWallSaysWhichBaseItGuessed(String display, int rows, String taken, String option) {
        try (Simulator chain =
                Simulator.builder(display.split(" ", -1)[0]).ids(1, 2, 3, 4).start()) {
            Run run = Run.of("wall {} --columns 2 --rows {} --dialect " + display, chain.target(), rows);
            run.succeeded();

            if (taken == null) {
                assertThat(run.err()).doesNotContain("base");
            } else {
                assertThat(run.err()).containsOnlyOnce(taken).contains(option);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.03 | dragon-1.0    | 09 01 00 22 01 00 02 08 21
            2.03 | zero-bezel    | 09 01 00 22 01 00 02 12 3B
            2.07 | dragon-1.0    | 09 01 00 22 01 00 02 12 3B
            2.10 | tiling-base-5 | 09 01 00 22 01 00 02 08 21
            """)
    void eitherBaseCanBeChosen(String version, String platform, String frame) {
        assertThat(Run.of(
                                "encode set tiling on frame-compensation=off position=2 columns=3 rows=2 --dialect sicp-2.10 --protocol {} --platform {}",
                                version,
                                platform)
                        .succeeded())
                .containsExactly(frame);
    }
}
