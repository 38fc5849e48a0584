package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.cli.simulate.DemoCommand;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.error.SiteException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DemoTest {
    private static Run demo;

    @BeforeAll
    static void runIt() {
        demo = Run.of("demo");
    }

    @Test
    void itFitsOneScreen() {
        assertThat(demo.succeeded())
                .hasSizeLessThanOrEqualTo(30)
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
        assertThat(demo.err()).isEmpty();
    }

    @Test
    void threeMakesAreSwitchedAndTheDeadDisplayIsNamed() {
        assertThat(demo.lines())
                .containsSequence(
                        "lobby-philips  done",
                        "cafe-samsung   done",
                        "gate-lg        done",
                        "gym            failed",
                        "panelwire: 1 of 4 displays failed:")
                .anyMatch(line -> line.startsWith("  gym: No reply"));
    }

    @Test
    void oneCommandIsShownInTheBytesOfEachMake() {
        assertThat(demo.out()).contains("# 09 01 00 AC 06 00 01 00 A3", "# AA 14 01 01 23 39", "# xb 01 91\\r");
    }

    @Test
    void aValueOutOfRangeIsRefusedWithNoFrameInTheTrace() {
        assertThat(demo.out()).contains("--trace\npanelwire: volume: speaker is 80, outside the range 0..60");
    }

    @Test
    void theRefusalAfterAStaleAckIsTheAnswer() {
        assertThat(demo.out())
                .containsPattern("< 06 01 01 00 06 00 +ack\n< 06 01 01 00 18 1E +nav\n")
                .contains("panelwire: The answer of display 1 to set input is nav.");
    }

    @Test
    void itFailsIfACommandEndsOtherwiseThanItSays() {
        DemoCommand alwaysDone = new DemoCommand((terminal, words) -> 0);
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, () -> false);

        assertThatThrownBy(() -> alwaysDone.run(new Parser("demo", alwaysDone.syntax()).parse(List.of()), terminal))
                .isInstanceOfSatisfying(
                        SiteException.class,
                        failure -> assertThat(failure.getMessage()).contains("ended with status 0, not 1"));
    }

    @Test
    void withADialectItShowsThatOnesFrames() {
        for (String dialect : Run.dialectNames()) {
            assertThat(Run.of("demo --dialect {}", dialect).succeeded())
                    .contains("  display.isOn() = false")
                    .anyMatch(line -> line.startsWith(dialect + ": "));
        }
        assertThat(Run.of("demo --dialect sicp-1.88").out()).containsPattern("> 06 01 00 18 02 1D +set power state=on");
        assertThat(Run.of("demo --dialect planar-ps5580").out())
                .containsPattern("> 02 11 03 01 01 02 03 +set power state=off");
    }
}
