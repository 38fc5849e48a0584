package dev.panelwire.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemediesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name protocol 2.05. | give --protocol 2.05.",
                "name a protocol before 2.0 and platform ql3. | give a --protocol before 2.0 and --platform ql3.",
                "name the dialect with another platform, such as ql3. | give --dialect with another --platform, such as ql3.",
                "It does not name its platform. | It does not name its platform."
            })
    void adviceGetsItsOptionsOnce(String advice, String worded) {
        assertThat(Remedies.withOptions(advice)).isEqualTo(worded);
        assertThat(Remedies.withOptions(worded)).isEqualTo(worded);
    }
}
