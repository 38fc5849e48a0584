package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextProtocolTest {
    @ParameterizedTest
    @ValueSource(strings = {"ke 01 00", "ke 01 00\\r", "ke 01 00<CR>", "6B 65 20 30 31 20 30 30 0D"})
    void aRequestIsReadAsTextOrHex(String frame) {
        assertThat(run("decode", frame).out()).contains("set mute state=on", "lg-signage");
    }

    @Test
    void aReplyHasEachReadingUnlessItsRequestComesFirst() {
        assertThat(run("decode", "g 01 OK01x").out()).contains("backlight", "contrast", "no-signal-power-off");
        assertThat(run("decode", "kg 01 ff", "g 01 OK01x").out())
                .contains("report contrast level=1")
                .doesNotContain("backlight");
    }

    @Test
    void encodePrintsText() {
        assertThat(run("encode", "set", "volume", "50", "--id", "1000", "--dialect", "lg-signage")
                        .out())
                .contains("kf 3e8 32\\r");
    }

    @Test
    void rawTakesLettersAndTheTraceShowsText() {
        try (Simulator simulator = Simulator.start("lg-signage")) {
            Run run = run("raw", simulator.target(), "mg", "ff", "--trace", "--dialect", "lg-signage");

            assertThat(run.out()).contains("g 01 OK4bx", "report backlight level=75");
            assertThat(run.err()).contains("> mg 01 ff\\r", "< g 01 OK4bx");
        }
    }

    private static Run run(String... words) {
        return Run.run(new byte[0], false, Map.of(), words);
    }
}
