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
    private static final String AT_2_03 = "format: 1\ndialect: sicp-2.10\nprotocol: 2.03\n";

    @TempDir
    Path folder;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.03 | dragon-1.0 |                | 8 | 1 | 09 01 00 22 01 00 02 08 21
            2.03 | dragon-1.0 |                | 4 | 2 | 09 01 00 22 01 00 02 13 3A
            2.10 | dragon-1.0 |                | 8 | 1 | 09 01 00 22 01 00 02 12 3B
            2.03 | zero-bezel |                | 3 | 2 | 09 01 00 22 01 00 02 12 3B
            2.10 | dragon-1.0 |                | 3 | 3 | 09 01 00 22 01 00 02 21 08
            2.03 | dragon-1.0 | tiling-base: 5 | 3 | 2 | 09 01 00 22 01 00 02 08 21
            """)
    void aWallSavedInTheWrongBaseComesBackAsItWas(
            String version, String platform, String key, int columns, int rows, String frame) throws IOException {
        Path file = write(AT_2_03 + (key == null ? "" : key)
                + "\nsettings:\n  tiling: {enabled: on, frame-compensation: off, position: 2, columns: " + columns
                + ", rows: " + rows + "}\n");
        try (Simulator display = Simulator.builder("sicp-2.10")
                .protocol(version)
                .platforms(platform)
                .start()) {
            Run.of("restore {} {}", display.target(), file).succeeded();

            assertThat(display.receivedFrames()).contains(frame);
        }
    }

    @Test
    void aStoredDontCareAndATagThatThePlatformLacksRestore() throws IOException {
        Path file = write(AT_2_03 + """
                platforms: [challenger-2.1]
                settings:
                  tiling: {enabled: on, frame-compensation: off, columns: unset, rows: unset}
                  schedule: {page: 1, enabled: off, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: display-port-1,
                    every-week: on, days: [monday, tuesday, wednesday, thursday, friday, saturday, sunday], tag: none}
                """);
        try (Simulator display = Simulator.builder("sicp-2.10")
                .protocol("2.03")
                .platforms("challenger-2.1")
                .start()) {
            Run.of("restore {} {}", display.target(), file).succeeded();

            assertThat(display.receivedFrames())
                    .contains("09 01 00 22 01 00 00 00 2B", "0C 01 00 5A 10 06 1E 16 00 0A FF BC");
        }
    }

    @Test
    void aBackupOfOddValuesRestores() throws IOException {
        Path file = folder.resolve("odd.yaml");
        try (Simulator display = Simulator.builder("sicp-2.10")
                .protocol("2.03")
                .platforms("phoenix-2.0")
                .start()) {
            display.display().preset("video", Map.of("brightness", 33, "sharpness", 50));
            display.display().preset("failover", Map.of("sources", "vga,kiosk"));
            display.display().preset("tiling", Map.of("columns", 3, "rows", 2));
            Run.of("backup {} {}", display.target(), file).succeeded();
            display.display().preset("video", Map.of("brightness", 90));
            display.display().preset("tiling", Map.of("columns", 1, "rows", 1));
            Run.of("restore {} {}", display.target(), file).succeeded();

            assertThat(Files.readString(file))
                    .contains("sharpness: 50 (as reported)", "kiosk (as reported)", "tiling-base: 5");
            assertThat(display.display().get("video"))
                    .containsEntry("brightness", 33)
                    .containsEntry("sharpness", 50);
            assertThat(display.display().get("tiling"))
                    .containsEntry("columns", 3)
                    .containsEntry("rows", 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"41, 50", "44, 44"})
    void planarsWhiteBalanceIsNotCopiedToTheOtherInputs(int saved, int restored) throws IOException {
        Path file = write("""
                format: 1
                dialect: planar-ps5580
                settings:
                  input: {source: hdmi-1}
                  red-gain: [{source: display-port-1, level: 41}, {source: hdmi-1, level: 41}, {source: hdmi-2, level: 41},
                    {source: dvi-d, level: %d}]
                """.formatted(saved));
        try (Simulator display = Simulator.start("planar-ps5580")) {
            Run.of("restore {} {} --dialect planar-ps5580", display.target(), file)
                    .succeeded();

            assertThat(display.display().get("picture")).containsEntry("digital-red-gain", 41);
            display.display().preset("picture", Map.of("source", "dvi-d"));
            assertThat(display.display().get("picture")).containsEntry("digital-red-gain", restored);
        }
    }

    private Path write(String yaml) throws IOException {
        return Files.writeString(folder.resolve("backup.yaml"), yaml);
    }
}
