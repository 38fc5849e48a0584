package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedFramesTest {
    private static final String POWER_ON = "06 01 00 18 02 1D";

    private final Simulator display = Simulator.start("sicp-2.10");

    @AfterEach
    void stop() {
        display.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%06%01%00%18%02%1D",
                "b'\\x06\\x01\\x00\\x18\\x02\\x1d'",
                "b\\x06\\x01\\x00\\x18\\x02\\x1d",
                "bytearray(b'\\x06\\x01\\x00\\x18\\x02\\x1d')",
                "b'06010018021d'",
                "x06x01x00x18x02x1d",
                "<Buffer 06 01 00 18 02 1d>",
                "<06><01><00><18><02><1D>",
                "&H06 &H01 &H00 &H18 &H02 &H1D",
                "#06#01#00#18#02#1D",
                "new byte[] {0x06, 0x01, 0x00, 0x18, 0x02, (byte) 0x1D};",
                "6,1,0,24,2,29",
                "06 01 00 24 02 29",
                "[6, 1, 0, 24, 2, 29]",
                "Chr(6) & Chr(1) & Chr(0) & Chr(24) & Chr(2) & Chr(29)"
            })
    void everyNotationGivesTheSameFrame(String pasted) {
        String meaning = "id 1, group 0: set power state=on";
        String decode = "decode --request --dialect sicp-2.10 ";
        assertThat(Run.of(decode + "{}", pasted).succeeded()).containsExactly(meaning);
        assertThat(Run.withInput(pasted, decode).succeeded()).containsExactly(meaning);
        assertThat(Run.of("decode {}", pasted).succeeded())
                .singleElement()
                .asString()
                .startsWith(meaning + "  (");
    }

    // 07 01 00 44 0A 41 09: Python prints 44 as D, 0A as a line feed, 41 as A and 09 as a tab.
    @ParameterizedTest
    @ValueSource(strings = {"b'\\x07\\x01\\x00D\\nA\\t'", "\"\\x07\\x01\\x00D\\x0AA\\x09\"", "7 1 0 68 10 65 9"})
    void aPrintableCharacterInAStringStandsForItself(String pasted) {
        assertThat(Run.of("decode --request --dialect sicp-1.88 {}", pasted).succeeded())
                .containsExactly("id 1, group 0: set volume speaker=10 audio-out=65");
    }

    @Test
    void theChecksumSettlesHexAgainstDecimal() {
        // 05 ^ 01 ^ 45 is 41, and 5 ^ 1 ^ 69 is 65.
        for (String pasted : List.of("5 1 0 45 41", "5 1 0 69 65")) {
            assertThat(Run.of("decode --request --dialect sicp-1.88 " + pasted).succeeded())
                    .containsExactly("id 1, group 0: get volume");
        }
        assertThat(Run.of("decode --dialect sicp-1.88 {}", "[5, 1, 0, -83, -87]")
                        .succeeded())
                .containsExactly("id 1, group 0: get input");
        assertThat(Run.of("decode --request --dialect sicp-1.88 6,1,0,24,2,28").failedWith(2))
                .contains("checksum");
    }

    @Test
    void withNoDialectOrDirectionEachReadingNamesItsDialects() {
        assertThat(Run.of("decode 06 01 01 19 02 1D").out())
                .contains("id 1, group 1: report power state=on  (", "sicp-2.10")
                .doesNotContain("planar");
        assertThat(Run.of("decode 02 D2 03 01 04 02 03").succeeded())
                .containsExactly("id 4, group 1: set input source=hdmi-1  (planar-ps5580)");
        assertThat(Run.of("decode --dialect sicp-1.88 05 01 00 19 1D 06 01 01 19 02 1D")
                        .succeeded())
                .containsExactly("id 1, group 0: get power", "id 1, group 1: report power state=on");
        assertThat(Run.of("decode 06 01 00 18 02 1E").failedWith(2)).contains("no whole frame in any dialect");
        String json = Run.of("decode --json " + POWER_ON).out();
        assertThat(json).contains("\"dialects\":[");
        assertThat(Run.withInput(json, "encode --from-json --dialect sicp-1.88").succeeded())
                .containsExactly(POWER_ON);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sicp-2.10     | {"id":0,"command":"power","action":"get"}
            sicp-2.10     | {"id":2,"group":1,"command":"power","action":"get"}
            planar-ps5580 | {"id":0,"command":"input","action":"set","fields":{"source":"vga"}}
            """)
    void jsonMakesNoBroadcastThatEncodeRefuses(String dialect, String line) {
        assertThat(Run.withInput(line, "encode --from-json --dialect " + dialect)
                        .failedWith(2))
                .contains("several displays");
    }

    @ParameterizedTest
    @ValueSource(strings = {POWER_ON + " --dialect sicp-2.10", POWER_ON, "6,1,0,24,2,29"})
    void rawFrameSendsTheBytesAndNothingElse(String words) {
        assertThat(Run.of("raw {} --frame " + words, display.target()).succeeded())
                .containsExactly("06 01 01 00 06 00", "ack");
        assertThat(display.receivedFrames()).containsExactly(POWER_ON);
    }

    @Test
    void rawFrameSendsABadChecksumTooAndReportsSilence() {
        Run damaged = Run.of("raw {} --frame 06 01 00 18 02 1E --dialect sicp-2.10", display.target());
        assertThat(damaged.status()).isEqualTo(1);
        assertThat(damaged.err()).contains("no valid frame", "refused");
        assertThat(Run.of("raw {} --frame 05 09 00 19 15 --timeout 50ms", display.target())
                        .failedWith(3))
                .contains("No reply");
        assertThat(Run.of("raw {} --frame 06 00 00 18 02 1C", display.target()).succeeded())
                .containsExactly("sent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"05 01 00 56 52", "05 01 00 19 1D 05 01 00 56 52", "FF 05 01 00 56 52"})
    void aDisruptiveFrameNeedsYesWhereverItStands(String bytes) {
        assertThat(Run.of("raw {} --frame " + bytes, display.target()).failedWith(2))
                .contains("--yes");
        assertThat(display.receivedFrames()).isEmpty();
    }

    @Test
    void plainRawWarnsOfAWholeFrame() {
        assertThat(Run.of("raw {} --dialect sicp-2.10 " + POWER_ON, display.target())
                        .err())
                .contains("whole frame already", "--frame");
        assertThat(Run.of("raw {} --dialect sicp-2.10 18 02", display.target()).err())
                .isEmpty();
    }

    // Read as decimal, both have a right checksum too, and are other commands.
    @Test
    void hexWinsATieWhetherOrNotItHasAMeaning() {
        assertThat(Run.of("decode --request 06 01 00 44 05 46 --dialect sicp-2.10")
                        .succeeded())
                .containsExactly("id 1, group 0: set volume speaker=5");
        assertThat(Run.of("decode --request 06 01 00 46 01 40 --dialect sicp-2.10")
                        .failedWith(2))
                .contains("mute: the frame has more data");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06 01 00 44 16 55 --protocol 2.03    | set volume speaker=22                                | --platform himalaya-1.0
            07 01 00 84 FD 0A 75 --protocol 2.03 | set pip-source type=input quadrant-2=display-port-1  | --platform dragon-1.0
            06 01 00 5F 96 CE                    | set horizontal-frame-compensation amount=150         | --protocol 2.03
            """)
    void aRequestMayHaveTheLayoutOfWhatWasLeftOpen(String frame, String meaning, String option) {
        Run run = Run.of("decode --request --dialect sicp-2.10 " + frame);

        assertThat(run.succeeded()).containsExactly("id 1, group 0: " + meaning);
        assertThat(run.err()).contains(option);
    }

    @Test
    void aPlatformThatIsGivenIsHeldTo() {
        assertThat(Run.of("decode --request 06 01 00 44 16 55 --dialect sicp-2.10 --platform dragon-1.0")
                        .failedWith(2))
                .contains("ends before audio-out");
    }

    @Test
    void anInputSetMayEndAfterItsLabel() {
        assertThat(Run.of("decode --request 08 01 00 AC 02 00 01 A6 --dialect sicp-2.10")
                        .succeeded())
                .singleElement()
                .asString()
                .contains("set input source=s-video playlist=none label=on");
    }

    @Test
    void anInputSetAsTheFirstReleaseDecodedItEncodesAlike() {
        String json = """
                {"direction":"request","id":1,"group":0,"command":"input","action":"set",\
                "fields":{"source":"hdmi-1","playlist":9,"label":"on"}}
                """;
        assertThat(Run.withInput(json, "encode --from-json --dialect sicp-2.10").succeeded())
                .containsExactly("09 01 00 AC 0D 09 01 00 A1");
    }
}
