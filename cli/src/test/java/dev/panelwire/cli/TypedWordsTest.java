package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TypedWordsTest {
    private final Simulator display = Simulator.start("sicp-2.10");

    @AfterEach
    void stop() {
        display.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volume +5                             | volume   | speaker    | 25
            volume -5                             | volume   | speaker    | 15
            volume -50                            | volume   | speaker    | 0
            volume +10%                           | volume   | speaker    | 30
            brightness 35%                        | video    | brightness | 35
            color-temperature-kelvin 50%          | color-temperature-kelvin | kelvin | 6000
            input HDMI2                           | input    | source     | hdmi-2
            input hdmi 2                          | input    | source     | hdmi-2
            input DP                              | input    | source     | display-port-1
            power standby                         | power    | state      | off
            power toggle                          | power    | state      | off
            mute true                             | mute     | state      | on
            clock 7:30                            | clock    | minute     | 30
            """)
    void aWordReachesTheDisplayAsItIsMeant(String words, String command, String field, String value) {
        Run.of("set {} " + words, display.target()).succeeded();
        assertThat(display.display().get(command).get(field)).hasToString(value);
    }

    @Test
    void spellingsGiveTheManualsFrames() {
        assertThat(Run.of("encode set power standby --dialect sicp-2.10").succeeded())
                .containsExactly("06 01 00 18 01 1E");
        assertThat(Run.of("encode set input HDMI1 --dialect planar-ps5580 --id 4")
                        .succeeded())
                .containsExactly("02 D2 03 01 04 02 03");
        // Half of 0..60 is 1E.
        assertThat(Run.of("encode set volume 50% audio-out=0 --dialect sicp-1.88 --platform phoenix-2.0")
                        .succeeded())
                .containsExactly("07 01 00 44 1E 00 5C");
        Run.of("set {} schedule page=2 days=mon-fri", display.target()).succeeded();
        assertThat(display.display().get("schedule", Map.of("page", 2)))
                .containsEntry("days", List.of("monday", "tuesday", "wednesday", "thursday", "friday"));
    }

    @Test
    void clockNowSendsThisComputersTime() {
        LocalTime before = LocalTime.now();
        Run.of("set {} clock now", display.target()).succeeded();
        assertThat(display.display().get("clock"))
                .isIn(Stream.of(before, LocalTime.now())
                        .map(time -> Map.of("hour", time.getHour(), "minute", time.getMinute()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set {} input hdmi                              | hdmi-1
            set {} input USBC                              | detected as sicp-2.10
            set {} input USBC                              | usb-c-2
            set {} power 1                                 | no value '1'
            set {} volume 120%                             | 0..100%
            set {} input toggle --dialect sicp-2.10        | no switch
            set {} volume +5 --id 0 --dialect sicp-2.10    | does not report
            set {} model x --dialect sicp-2.10             | can only be read
            """)
    void aWordWithNoSingleMeaningChangesNothing(String line, String cause) {
        assertThat(Run.of(line, display.target()).failedWith(2)).contains(cause);
        assertThat(display.receivedRequests()).noneMatch(request -> request.action() == Meaning.Action.SET);
    }

    @Test
    void aSignIsNoStepWhereTheFieldHasNegativeValues() {
        try (Simulator a6 = Simulator.start("philips-a6")) {
            a6.display().preset("tone", Map.of("treble", 3));
            Run.of("set {} tone treble=+2 --dialect philips-a6", a6.target()).succeeded();
            assertThat(a6.display().get("tone")).containsEntry("treble", 2);
        }
        assertThat(Run.of("encode set volume +5 --dialect sicp-2.10").failedWith(2))
                .contains("step");
    }

    @ParameterizedTest
    @MethodSource("dev.panelwire.cli.Run#dialectNames")
    void aFeatureIsACommandInEveryDialect(String dialect) {
        try (Simulator any = Simulator.start(dialect)) {
            // Two have no brightness. Sharp's runs to 60, of which 35% is 21.
            String[] words = Map.of(
                            "pjlink", "mute on on", "sony-bravia", "volume 35% 35", "sharp-pn", "brightness 35% 21")
                    .getOrDefault(dialect, "brightness 35% 35")
                    .split(" ");
            Run.of("set {} {} {} --dialect {}", any.target(), words[0], words[1], dialect)
                    .succeeded();
            assertThat(Run.of("get {} {} --dialect {}", any.target(), words[0], dialect)
                            .out())
                    .containsPattern(": " + words[2] + "\\b");
        }
    }

    @Test
    void aRefusalDuringBootIsNotBlamedOnSupportAlone() {
        display.playOnce(Fault.REFUSAL);
        assertThat(Run.of("get {} power --dialect sicp-2.10", display.target()).failedWith(1))
                .contains("while it boots");
    }
}
