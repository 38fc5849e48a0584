package dev.panelwire.tests.survey;

import static dev.panelwire.tests.survey.Surveys.capture;
import static dev.panelwire.tests.survey.Surveys.reply;
import static dev.panelwire.tests.survey.Surveys.sicp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Survey;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MaskingTest {
    private static final String SERIAL = "QZ7K3918274655";

    @ParameterizedTest
    @MethodSource("dev.panelwire.descriptor.Dialects#all")
    @Execution(ExecutionMode.CONCURRENT)
    void displaysThatDifferOnlyInSerialNumberAndAddressesGiveTheSameReplies(Dialect dialect) {
        assertThat(repliesWith(dialect, "QZ7K391827", "10.77.3.91", "02:7A:11:C4:09:E3"))
                .isEqualTo(repliesWith(dialect, "AB1C506142", "172.20.8.4", "06:01:FE:33:5B:20"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        a serial number             | 15    | 15'HA1A0917123456         | 15'XX0X0000000000
        a longer one                | 15    | 15'HA1A0917123456AB       | 15'XX0X000000000000
        a shorter one               | 15    | 15'HA17                   | 15'XX00
        one in a label              | A1 01 | A1'FW QZ7K3918274655      | A1'FW XX0X0000000000
        its end in a label          | A1 01 | A1'FW SN:3918274655       | A1'FW SN:0000000000
        one in lower case           | A1 01 | A1'FW qz7k-3918274655     | A1'FW XX0X-0000000000
        a MAC address in a label    | A1 01 | A1'1.0 085BD60861B9       | A1'1.0 000XX00000X0
        one with colons             | A1 01 | A1'V1 08:5b:d6:08:61:b9   | A1'V1 00:0X:X0:00:00:X0
        a time of building          | A1 02 | A1'202403011259           | A1'202403011259
        leftovers behind a label    | A1 00 | A1 42 44 4C 00 51 5A 37   | A1 42 44 4C 00 00 00 00
        an address                  | 82 01 | 82 01 01 01'010077003091  | 82 01 01 01'192000002010
        a MAC address in raw bytes  | 82 06 | 82 01 01 06 02 7A 11 C4 09 E3 | 82 01 01 06 00 00 00 00 00 00
        a MAC address               | 82 06 | 82 01 01 06'027A11C409E3  | 82 01 01 06'00005E005301
        an address that is none     | 82 01 | 82 01 01 01'10.77.3.91    | 82 01 01 01 00 00 00 00 00 00 00 00 00 00
        a name where numbers belong | 45    | 45'Board room             | 45'0000000000
        an unexplained tail         | 45    | 45 14 14 0A 4D 03 5B      | 45 14 14'0000
        a tail too short to tell    | 45    | 45 14 14 01               | 45 14 14 01
        a tail of a refusal         | 45    | 00 18 0A 4D 03 5B         | 00 18'0000
        a version                   | A1 02 | A1'2024/03/01             | A1'2024/03/01
        """)
    @Execution(ExecutionMode.CONCURRENT)
    void masksWhatIsPrivateOrUnexplainedAndKeepsTheFrameWellFormed(String what, String get, String sent, String saved) {
        Survey display = Surveys.with("sicp-2.10", sicp(0, get), sicp(1, sent));
        try (Simulator simulator = Simulator.builder(display).start()) {
            if (!get.equals("15")) {
                simulator.display().preset("serial-number", Map.of("text", SERIAL));
            }

            Survey survey = Survey.parse(Surveys.of(simulator).toYaml());

            Capture capture = capture(survey, display.captures().get(0).name());
            assertThat(reply(capture)).as(what).isEqualTo(sicp(1, saved));
            assertThat(capture.isMasked()).isEqualTo(!sent.equals(saved));
            assertThat(survey.toYaml()).doesNotContain(SERIAL);
        }
    }

    private static List<String> repliesWith(Dialect dialect, String serial, String address, String mac) {
        try (Simulator simulator = Simulator.builder(dialect).start()) {
            dialect.portable("serial-number")
                    .ifPresent(path -> simulator.display().preset(path.command(), Map.of(path.field(), serial)));
            Map<Field.Kind, String> values = Map.of(Field.Kind.IPV4, address, Field.Kind.MAC, mac);
            for (Command command : dialect.commands()) {
                command.get().stream()
                        .flatMap(get -> get.report().orElseThrow().fields().stream())
                        .filter(field -> values.containsKey(field.kind()))
                        .forEach(field -> simulator
                                .display()
                                .preset(command.name(), Map.of(field.name(), values.get(field.kind()))));
            }
            Survey survey = Surveys.of(simulator);
            assertThat(survey.toYaml()).doesNotContain(serial, address, mac);
            return survey.captures().stream().map(Surveys::reply).toList();
        }
    }

    @Test
    void theDisplaysOwnMacAddressIsMaskedEvenInPart() {
        Survey display = Surveys.with(
                "sicp-2.10",
                sicp(0, "A1 01"),
                sicp(1, "A1'V1 lobby-0861b9"),
                sicp(0, "82 06"),
                sicp(1, "82 01 01 06'085BD60861B9"));
        try (Simulator simulator = Simulator.builder(display).start()) {
            assertThat(Surveys.of(simulator).toYaml())
                    .contains("V1 lobby-0000X0")
                    .doesNotContainIgnoringCase("0861b9");
        }
    }

    @Test
    void aReplyInAnUnknownLayoutIsADepartureWithNothingOfItKept() {
        Survey display = Surveys.with("sicp-2.10", sicp(0, "82 02"), sicp(1, "82 02 01'255255254000"));
        try (Simulator simulator = Simulator.builder(display).start()) {
            Capture capture = capture(
                    Survey.parse(Surveys.of(simulator).toYaml()),
                    display.captures().get(0).name());

            assertThat(capture.outcome()).isEqualTo(Capture.Outcome.DEPARTS);
            assertThat(reply(capture)).isEqualTo(sicp(1, "82'00000000000000"));
        }
    }
}
