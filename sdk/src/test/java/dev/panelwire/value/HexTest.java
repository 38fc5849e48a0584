package dev.panelwire.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HexTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "06 01 AE",
                "0601ae",
                "0x06,0x01,0xAE",
                "\\x06\\x01\\xae",
                "$06 $01 $AE",
                "06h 01H aeh",
                "6:1:ae",
                "\uFEFF[06;01;AE]\r\n",
                "0x060x010XAE"
            })
    void readsBytesAsPeoplePasteThem(String text) {
        assertThat(Hex.parse(text)).containsExactly(0x06, 0x01, 0xAE);
    }

    @ParameterizedTest
    @CsvSource({"06 0G, character 5", "060, 3 digits", "06 0x, character 4"})
    void saysWhereTextIsNotHex(String text, String message) {
        assertThatThrownBy(() -> Hex.parse(text))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @Test
    void writesWholeBytesInCapitals() {
        assertThat(Hex.format(new byte[] {6, -82})).isEqualTo("06 AE");
        assertThat(List.of(Hex.code(0), Hex.code(0xAE), Hex.code(0x10A))).containsExactly("0x00", "0xAE", "0x010A");
    }
}
