package dev.panelwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialects;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisruptiveRequestTest {
    @ParameterizedTest
    @CsvSource({
        "samsung-mdc, power, restart, AA 11 01 01 02 15, 1",
        "samsung-mdc, power, 0x02, AA 11 01 01 02 15, 1",
        "samsung-mdc, dhcp, on, AA 1B 01 02 85 00 A3, 1",
        "samsung-mdc, power, on, AA 11 01 01 01 14, 3",
        "lg-signage, power, 0x02, 6B 61 20 30 31 20 30 32 0D, 1",
        "lg-signage, power, on, 6B 61 20 30 31 20 30 31 0D, 3"
    })
    void onlyAHarmlessSetIsSentAgain(String dialect, String command, String state, String frame, int times) {
        Conversation line = new Conversation(Dialects.named(dialect), 0);

        RecordedCall call =
                line.call(1, line.spoken.command(command).set().orElseThrow().requestOf(Map.of("state", state)));

        assertThat(line.sent()).filteredOn(frame::equals).hasSize(times);
        assertThat(call.failure).hasMessageContaining("may have been carried out");
    }
}
