package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replies that no manual foresees. The bytes are worked out by hand. */
class OddRepliesTest {
    @TempDir
    Path folder;

    @Test
    void aStatusInPlaceOfALabelIsARefusal() {
        Survey refusing = Survey.parse("""
                format: 1
                dialect: sicp-2.10
                captures:
                - {request: 06 01 00 A1 00 A6, reply: 06 01 01 A1 18 BF}
                """);
        try (Simulator display = Simulator.builder(refusing).start()) {
            assertThat(Run.of("get {} model", display.target()).failedWith(1)).contains("is nav");
        }
        assertThat(Run.of("decode --reply 06 01 01 A1 18 BF --dialect sicp-2.10")
                        .succeeded())
                .singleElement()
                .asString()
                .contains("nav");
        assertThat(refusing.captures().get(0).outcome()).isEqualTo(Capture.Outcome.REFUSED);
    }

    @Test
    void aModelGetThatIsIgnoredHidesNeitherThePlatformNorTheRestOfAStatusRow() throws IOException {
        Survey ignoring = Survey.parse("""
                format: 1
                dialect: sicp-2.10
                captures:
                - {request: 06 01 00 A1 00 A6}
                - {request: 06 01 00 A2 01 A4, reply: 0C 01 01 A2 50 68 6F 65 6E 69 78 E3}
                - {request: 06 01 00 A2 02 A7, reply: 08 01 01 A2 32 2E 30 86}
                - {request: 05 01 00 45 41, reply: 07 01 01 45 1E 1E 42}
                """);
        try (Simulator display = Simulator.builder(ignoring).start()) {
            Path site = Files.writeString(
                    folder.resolve("site.csv"), "name,target,dialect\nhall," + display.target() + ",sicp-2.10\n");

            assertThat(Run.of("status @{} --json --timeout 300ms", site).succeeded())
                    .singleElement()
                    .asString()
                    .contains("\"volume\":50")
                    .doesNotContain("\"model\"");
        }
    }

    @Test
    void aPageThatBreaksARuleGoesBackAsItIsAndIsBackedUp() throws IOException {
        Path file = folder.resolve("a.yaml");
        try (Simulator display = Simulator.start("iiyama-prolite")) {
            display.display()
                    .preset(
                            "schedule",
                            Map.of(
                                    "page",
                                    2,
                                    "enabled",
                                    "on",
                                    "start-hour",
                                    6,
                                    "start-minute",
                                    30,
                                    "end-hour",
                                    22,
                                    "end-minute",
                                    0,
                                    "source",
                                    "media-player",
                                    "every-week",
                                    "on",
                                    "days",
                                    "all",
                                    "tag",
                                    "none"));
            String target = display.target();

            Run.of("backup {} {} --dialect iiyama-prolite", target, file).succeeded();
            Run.of("set {} schedule page=2 enabled=off --dialect iiyama-prolite", target)
                    .succeeded();
            assertThat(display.receivedFrames())
                    .endsWith("A6 01 00 00 00 0B 01 5A 20 06 1E 16 00 16 FF 00 30", "A6 01 00 00 00 04 01 5B 02 FB");
            assertThat(Run.of("set {} schedule page=2 source=browser --dialect iiyama-prolite", target)
                            .failedWith(2))
                    .contains("Give one for tag.");
            Run.of("restore {} {} --dialect iiyama-prolite", target, file);

            assertThat(Files.readString(file)).contains("none (as reported)");
            assertThat(display.receivedFrames()).contains("A6 01 00 00 00 0B 01 5A 21 06 1E 16 00 16 FF 00 31");
        }
    }
}
