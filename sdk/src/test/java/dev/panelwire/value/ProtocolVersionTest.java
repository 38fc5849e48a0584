package dev.panelwire.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolVersionTest {
    @ParameterizedTest
    @CsvSource({"v2.07, 2.07", "SICP 2.10, 2.10", "'1,88', 1.88", "2, 2.0", "V1.88.3, 1.88"})
    void findsTheVersionInALabel(String label, String version) {
        assertThat(ProtocolVersion.parse(label)).hasToString(version);
    }

    @Test
    void comparesAsDecimals() {
        assertThat(Stream.of("1.6", "1.88", "1.9", "2.03", "2.10")
                        .map(ProtocolVersion::parse)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(ProtocolVersion.parse("2.1")).isEqualTo(ProtocolVersion.parse("2.10"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "new", "2022", "1.2345"})
    void refusesTextWithNoVersion(String text) {
        assertThatThrownBy(() -> ProtocolVersion.parse(text)).isInstanceOf(InvalidValueException.class);
    }
}
