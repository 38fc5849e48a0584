package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a dialect named, the command line asks the display for the rest where that matters. */
class AskingTheDisplayTest {
    @ParameterizedTest
    @CsvSource({"2.03, 0C 01 00 32 28 37 32 32 32 32 01 21", "2.09, 0C 01 00 32 28 FF FF FF FF FF FF 17"})
    void keepGoesOnlyToADisplayThatHasIt(String version, String frame) {
        try (Simulator display =
                Simulator.builder("sicp-2.10").protocol(version).start()) {
            display.display().preset("video", Map.of("color", 55, "gamma", "native"));

            Run.of("set {} video brightness=40 --dialect sicp-2.10", display.target())
                    .succeeded();

            assertThat(display.receivedFrames()).endsWith(frame, "05 01 00 33 37");
        }
    }

    @Test
    void aValueOfTheDisplaysOwnVersionOrPlatformIsTaken() {
        try (Simulator display = Simulator.builder("sicp-2.10")
                .protocol("2.03")
                .platforms("phoenix-2.0")
                .start()) {
            Run.of("set {} horizontal-frame-compensation 150 --dialect sicp-2.10", display.target())
                    .succeeded();
            Run.of("set {} tone treble=-8 bass=-1 --dialect sicp-2.10", display.target())
                    .succeeded();

            assertThat(display.receivedFrames()).contains("06 01 00 5F 96 CE", "07 01 00 42 F8 FF 43");
        }
    }

    @Test
    void aWallIsSizedForTheDisplaysVersion() {
        try (Simulator chain = Simulator.builder("sicp-2.10")
                .protocol("2.03")
                .ids(1, 2, 3, 4, 5, 6)
                .start()) {
            Run.of("wall {} --columns 3 --rows 2 --ids 1-6 --dialect sicp-2.10", chain.target())
                    .succeeded();

            assertThat(chain.receivedFrames()).contains("09 02 00 22 01 02 02 08 20");
        }
    }

    @Test
    void statusReadsAnOldDisplayAsWhatItIsAndAsksOnce() {
        try (Simulator display = Simulator.builder("sicp-2.10").protocol("2.03").start()) {
            assertThat(Run.of("status {} --dialect sicp-2.10", display.target()).succeeded())
                    .noneMatch(line -> line.contains("available-inputs"));
            assertThat(display.receivedFrames())
                    .filteredOn("06 01 00 A2 01 A4"::equals)
                    .hasSizeLessThanOrEqualTo(2);
        }
    }

    @Test
    void aCommandThatIsTheSameEverywhereGoesAlone() {
        try (Simulator display = Simulator.start("sicp-2.10")) {
            Run.of("set {} power on --dialect sicp-2.10", display.target()).succeeded();

            assertThat(display.receivedFrames()).containsExactly("06 01 00 18 02 1D", "05 01 00 19 1D");
        }
    }

    @Test
    void aBroadcastThatReliesOnALateKeepSaysSo() {
        try (Simulator display = Simulator.start("sicp-2.10")) {
            String line = "set {} video brightness=40 --dialect sicp-2.10 --id 0";

            assertThat(Run.of(line, display.target()).err()).contains("2.08 or earlier", "--protocol");
            assertThat(Run.of(line + " --protocol 2.10", display.target()).err())
                    .isEmpty();
        }
    }

    @Test
    void aRefusalByVersionNamesTheOptionThatLiftsIt() {
        try (Simulator display = Simulator.start("sicp-2.10")) {
            display.display().preset("platform-info", Map.of("item", "protocol-version", "text", "2.03"));

            assertThat(Run.of("get {} available-inputs", display.target()).failedWith(2))
                    .contains("give --protocol 2.05");
            Run.of("get {} available-inputs --protocol 2.05", display.target()).succeeded();
        }
    }

    @Test
    void anInputThatTheDisplayListsIsAllowed() {
        try (Simulator display = Simulator.builder("sicp-2.10").protocol("2.05").start()) {
            display.display().preset("available-inputs", Map.of("sources", "hdmi-1,usb-c-1"));

            Run.of("set {} input usb-c-1", display.target()).succeeded();

            assertThat(display.display().get("input")).containsEntry("source", "usb-c-1");
        }
    }

    @Test
    void standbyIsNotBlamedWhenTheDisplaySaysThatItIsOn() {
        try (Simulator display = Simulator.start("sicp-1.88")) {
            display.display().preset("platform-info", Map.of("item", "protocol-version", "text", "unknown"));

            assertThat(Run.of("detect {}", display.target()).out())
                    .contains("cannot tell")
                    .doesNotContain("standby");
            assertThat(Run.of("set {} input hdmi-1", display.target()).failedWith(2))
                    .contains("name its dialect")
                    .doesNotContain("standby");
        }
    }

    @Test
    void aRefusalIsNotBlamedOnStandbyIfTheDisplayIsOn() {
        try (Simulator display =
                Simulator.builder("sicp-2.10").refusing(List.of("mute")).start()) {
            assertThat(Run.of("set {} mute on", display.target()).failedWith(1))
                    .contains("says that it is on")
                    .doesNotContain("standby");

            display.display().preset("power", Map.of("state", "off"));
            assertThat(Run.of("set {} mute on --dialect sicp-2.10", display.target())
                            .failedWith(1))
                    .contains("standby");
        }
    }
}
