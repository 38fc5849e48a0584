package dev.panelwire.simulator;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Answers that Samsung's manual and LG's pages give, and that are more than an echo. */
class EchoingDialectsTest {
    private static final String COUNT_HOLIDAYS = "AA A9 01 00 AA";

    private final Simulator samsung = Simulator.builder("samsung-mdc").build();
    private final Simulator lg = Simulator.builder("lg-signage").build();
    private final Probe probe = new Probe(samsung);
    private final Probe lgProbe = new Probe(lg);

    @AfterEach
    void close() {
        samsung.close();
        lg.close();
    }

    @Test
    void aSetThatIsNotEchoedGetsTheReportUnderItsCode() {
        assertThat(probe.send("AA A3 01 02 00 00 A6")).isEqualTo("AA FF 01 03 41 A3 1E 05");
    }

    @Test
    void anEchoEndsInWhatOnlyTheReportHas() {
        String saving = "02 02 04 00 02 00 09 04 00 03 00 00";

        assertThat(probe.send("AA B6 01 0C " + saving + " DD")).isEqualTo("AA FF 01 0F 41 B6 " + saving + " 00 20");
    }

    @Test
    void holidaysAreAddedCountedAndDeleted() {
        assertThat(probe.send("AA A9 01 01 01 AC")).isEqualTo("AA FF 01 07 41 A9 01 FF FF FF FF EE");
        probe.send("AA A8 01 05 00 0C 18 0C 1A F8");
        probe.send("AA A8 01 05 00 01 01 01 01 B2");
        assertThat(probe.send(COUNT_HOLIDAYS)).isEqualTo("AA FF 01 07 41 A9 02 00 00 00 00 F3");
        assertThat(probe.send("AA A9 01 01 00 AB")).isEqualTo("AA FF 01 07 41 A9 00 0C 18 0C 1A 3B");

        probe.send("AA A8 01 05 01 0C 18 0C 1A F9");
        assertThat(probe.send("AA A9 01 01 00 AB")).isEqualTo("AA FF 01 07 41 A9 00 01 01 01 01 F5");
        assertThat(samsung.display().get("holiday")).containsEntry("index", 1);

        probe.send("AA A8 01 05 02 00 00 00 00 B0");
        assertThat(probe.send(COUNT_HOLIDAYS)).isEqualTo("AA FF 01 07 41 A9 00 00 00 00 00 F1");
    }

    @Test
    void noDisplayHasTheIdOfAll() {
        assertThatThrownBy(() -> Simulator.builder("samsung-mdc").ids(253, 254))
                .isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aWallHasNoPlaceBeyondItsSizeAndZeroEndsIt() {
        assertThat(askLg("dd 01 22")).isEqualTo("d 01 OK22x");
        assertThat(askLg("di 01 09")).isEqualTo("i 01 NG00x");
        assertThat(askLg("di 01 04")).isEqualTo("i 01 OK04x");
        assertThat(askLg("dd 01 00")).isEqualTo("d 01 OK00x");
        assertThat(askLg("dz 01 ff")).isEqualTo("z 01 OK000000x");
    }

    @Test
    void aRestartEndsWithTheDisplayOn() {
        assertThat(askLg("ka 01 02")).isEqualTo("a 01 OK02x");
        assertThat(askLg("ka 01 ff")).isEqualTo("a 01 OK01x");
    }

    @Test
    void idsAndDataMayHaveOneDigit() {
        assertThat(askLg("ka 1 FF")).isEqualTo("a 01 OK01x");
        assertThat(askLg("kf 01 5")).isEqualTo("f 01 OK05x");
        assertThat(askLg("ka 1 0")).isEqualTo("a 01 OK00x");
    }

    private String askLg(String request) {
        return new String(Hex.parse(lgProbe.send(Hex.format((request + "\r").getBytes(US_ASCII)))), US_ASCII);
    }
}
