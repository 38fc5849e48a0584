package dev.panelwire.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MacAddressTest {
    @ParameterizedTest
    @ValueSource(strings = {"00:0A:36:E0:00:01", "00-0a-36-e0-00-01", "000a.36e0.0001", " 000A36E00001 "})
    void readsEveryUsualSpelling(String text) {
        MacAddress address = MacAddress.parse(text);

        assertThat(address)
                .isEqualTo(MacAddress.of(new byte[] {0, 10, 54, -32, 0, 1}))
                .hasToString("00:0A:36:E0:00:01");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00:0A:36:E0:00", "00:0A:36:E0:00:01:02", "00:0A:36:E0:00:0G"})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> MacAddress.parse(text)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void sharesNoArrayWithItsUser() {
        byte[] bytes = new byte[6];
        MacAddress address = MacAddress.of(bytes);
        bytes[0] = 1;
        address.toBytes()[1] = 1;

        assertThat(address).hasToString("00:00:00:00:00:00");
    }
}
