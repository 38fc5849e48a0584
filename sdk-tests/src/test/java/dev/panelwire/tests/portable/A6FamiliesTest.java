package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class A6FamiliesTest {
    private static final Detector QUICK = Detector.defaults().withTimeout(Duration.ofMillis(300));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        the label settles it          | philips-bdm    | AD=FD 02; 45=14; 33=32 00 32 0A 00; A2 01='BDM4065UC
        the label alone               | philips-bdm    | A2 01='BDM4065UC
        an input of the BDM alone     | philips-bdm    | AD=FD 04; 45=14; AF=00
        a sharpness over 20           | philips-bdm    | AD=FD 02; 45=32; 33=64 00 32 32 00
        a volume over 60              | philips-bdm    | AD=FD 01; 45=3D
        signal detection refused      | philips-a6     | AD=FD 0A; 45=14; 33=32 32 32 0A 32
        model info answered           | philips-a6     | AD=FD 0A; 45=14; A1 00='X; 15='AU1A1412000123
        a shared input, another label | philips-a6     | AD=FD 02; 45=14; A2 01='BDL4620QL
        an NSD with a serial number   | neovo-nsd      | AD=0D 00 00 00; 45=14 14; A1 00='NSD-5501Q; 15='12345678901234
        an NSD with signal detection  | neovo-nsd      | AD=0D 00 00 00; 45=14 14; A1 00='NSD-5501Q; AF=01
        an NSD with no labels         | neovo-nsd      | AD=0D 00 00 00; 45=14 14
        an iiyama with no serial      | iiyama-prolite | AD=0D 00 01 00; 45=16 16; A1 00='LH4366UHSB-B1AG
        an iiyama with no labels      | iiyama-prolite | AD=0E 00 01 00; 45=16 16
        another label, with a serial  | iiyama-prolite | AD=0D 00 00 00; 45=16 16; A1 00='VM55; 15='12345678901234
        """)
    void shapesAndLabelsTellTheFamily(String why, String dialect, String reports) throws IOException {
        try (ScriptedA6 display = new ScriptedA6("19=02; " + reports)) {
            assertThat(QUICK.find(display.target()).dialect().map(Dialect::name))
                    .as(why)
                    .contains(dialect);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        FD 02 is HDMI or S-Video | 2 | AD=FD 02; 45=14; 33=32 32 32 0A 32
        two volume bytes alone   | 2 | 45=14 14
        a label that all have    | 3 | A2 01='Andes
        the shapes of a Neovo QX | 4 | AD=22 00 00 00; 45=14; A2 01='QX-43
        """)
    void whatFitsSeveralOrNoneStaysInDoubtAndStandbyIsNotBlamed(String why, int candidates, String reports)
            throws IOException {
        try (ScriptedA6 display = new ScriptedA6("19=02; " + reports)) {
            Detection found = QUICK.find(display.target());

            assertThat(found.candidates()).as(why).hasSize(candidates);
            assertThat(found.isKnownToBeOn()).isTrue();
            assertThatThrownBy(found::requireDialect)
                    .hasMessageEndingWith("Name the dialect.")
                    .hasMessageNotContaining("Switch it on");
        }
    }

    @Test
    void standbyIsBlamedWhereTheDisplaySaysThatItIsOff() throws IOException {
        try (ScriptedA6 display = new ScriptedA6("19=01")) {
            assertThatThrownBy(QUICK.find(display.target())::requireDialect).hasMessageContaining("Switch it on");
        }
    }
}
