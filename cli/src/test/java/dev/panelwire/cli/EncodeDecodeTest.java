package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Example;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodeDecodeTest {
    private static final String POWER_OFF = """
            {"direction":"request","id":1,"group":0,"command":"power","action":"set","fields":{"state":"off"}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set power off --dialect sicp-1.88                               | 06 01 00 18 01 1E
            set Power STATE=On --dialect=SICP-1.88                          | 06 01 00 18 02 1D
            set power off --dialect sicp-1.88 --id 0 --group 2              | 06 00 02 18 01 1D
            get power --dialect sicp-1.88 --group off                       | 04 01 19 1C
            get schedule 2 --dialect sicp-1.88                              | 06 01 00 5B 02 5E
            set volume audio-out=5 --dialect sicp-1.88                      | 07 01 00 44 FF 05 B8
            set tone -8 bass=-1 --dialect sicp-1.88 --platform phoenix-2.0  | 07 01 00 42 F8 FF 43
            get power --dialect planar-ps5580 --id 4                        | 02 10 03 01 04 00 03
            set power on --dialect planar-ps5580 --id 0                     | 02 10 02 00 00 03
            """)
    void encodePrintsTheFrame(String words, String frame) {
        assertThat(Run.of("encode " + words).succeeded()).containsExactly(frame);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set volume 61 --dialect sicp-1.88 --platform phoenix-2.0 | 0..60
            set tone 5 --dialect sicp-1.88                           | bass
            set volume 1 2 --dialect sicp-1.88                       | speaker is given twice
            get power on --dialect sicp-1.88                         | takes no value
            set temperature 5 --dialect sicp-1.88                    | can only be read
            set input vga --dialect planar-ps5580 --id 0             | several displays
            set restart android --dialect sicp-2.10 --protocol 2.00  | since protocol 2.02
            power on --dialect sicp-1.88                             | Say get or set
            """)
    void encodeRefusesWhatCannotBeSent(String words, String cause) {
        assertThat(Run.of("encode " + words).failedWith(2)).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "06 01 00 18 01 1E",
                "0x06,0x01,0x00,0x18,0x01,0x1E",
                "\\x06\\x01\\x00\\x18\\x01\\x1e",
                "06010018011e",
                "0601 0018 011E",
                "$06 $01 $00 $18 $01 $1E",
                "06h 01h 00h 18h 01h 1Eh"
            })
    void decodeTakesHexAsPeoplePasteIt(String hex) {
        assertThat(Run.of("decode --request --json --dialect sicp-1.88 " + hex).succeeded())
                .containsExactly(POWER_OFF);
    }

    @Test
    void decodeTakesSeveralQuotedFrames() {
        assertThat(Run.of("decode --request --dialect sicp-1.88 {} {}", "06 01 00 18 01 1E", "050100191D")
                        .succeeded())
                .containsExactly("id 1, group 0: set power state=off", "id 1, group 0: get power");
    }

    @Test
    void aBadFrameGivesAnErrorLineAndTheRestAreStillRead() {
        Run run = Run.withInput(
                "06 01 00 00 06 02\r\n\r\n06 01 01 00 06 00\nzz\n06 01 00 19 26 38",
                "decode --reply --json --dialect sicp-1.88");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.lines()).hasSize(4);
        assertThat(run.lines().get(0)).startsWith("{\"error\":\"The checksum is 02 but should be 01.");
        assertThat(run.lines().get(1)).isEqualTo("{\"direction\":\"reply\",\"id\":1,\"group\":1,\"status\":\"ack\"}");
        assertThat(run.lines().get(3)).endsWith("\"action\":\"report\",\"fields\":{\"state\":\"0x26\"}}");
    }

    @Test
    void stdinMayBeUtf16() {
        byte[] input = "\uFEFF06 01 00 18 01 1E\r\n".getBytes(StandardCharsets.UTF_16LE);
        assertThat(Run.run(input, false, Map.of(), Run.words("decode --request --json --dialect sicp-1.88"))
                        .succeeded())
                .containsExactly(POWER_OFF);
    }

    @Test
    void aLinePastTheLimitIsRefused() {
        assertThat(Run.withInput("0".repeat(70_000), "decode --reply --dialect sicp-1.88")
                        .failedWith(2))
                .contains("Line 1", "limit of 65536");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"command":"power"                                          | not valid JSON
            [1]                                                         | not a JSON object
            {"status":"ack"} {"status":"ack"}                           | More follows
            {"status":"ack","status":"nav"}                             | Duplicate field
            {"command":"power"}                                         | "action" needs
            {"comand":"power","action":"get"}                           | Did you mean 'command'?
            {"direction":"reply","command":"power","action":"get"}      | is request, not reply
            {"id":1.5,"status":"ack"}                                   | whole number
            {"error":"The checksum is wrong."}                          | holds an error
            {"fields":[[[[[[[[[[1]]]]]]]]]]}                            | limit of 8 levels
            """)
    void aBadJsonLineIsNamedAndTheRestAreStillEncoded(String line, String cause) {
        Run run = Run.withInput(line + "\n" + POWER_OFF, "encode --from-json --dialect sicp-1.88");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Line 1: ", cause);
        assertThat(run.lines()).containsExactly("06 01 00 18 01 1E");
    }

    @TestFactory
    Stream<DynamicTest> everyExampleComesBackThroughJson() {
        return SpecLoader.loadPublished().stream()
                .map(dialect -> dynamicTest(dialect.name(), () -> {
                    assertThat(dialect.commands())
                            .anyMatch(command -> !command.examples().isEmpty());
                    requireThatTheyComeBack(dialect, "", dialect.examples());
                    dialect.commands()
                            .forEach(command -> requireThatTheyComeBack(dialect, command.name(), command.examples()));
                }));
    }

    private static void requireThatTheyComeBack(Dialect dialect, String command, List<Example> examples) {
        Framing framing = Dialects.named(dialect.name()).framing();
        Map<String, List<String>> framesByOptions = examples.stream()
                .filter(example -> example.decodeOnly().isEmpty())
                // A reply to a template has several spellings, and is told from an ack only by its request.
                .filter(example ->
                        dialect.messages() == null || example.action().isRequest())
                .collect(Collectors.groupingBy(
                        example -> options(dialect, example),
                        Collectors.mapping(EncodeDecodeTest::hex, Collectors.toList())));
        framesByOptions.forEach((options, frames) -> {
            // A reply that carries part of its code has a reading for each command that shares that part.
            String json = Run.withInput(String.join("\n", frames), "decode --json " + options).succeeded().stream()
                    .filter(line -> !framing.isText() || line.contains("\"command\":\"" + command + "\""))
                    .collect(Collectors.joining("\n"));
            List<String> encoded = Run.withInput(json, "encode --from-json " + options.split(" ", 2)[1])
                    .succeeded();
            if (framing.isText()) {
                // Displays differ in the case of hex digits and the width of the id, which the framing evens out.
                Direction direction = options.startsWith("--request") ? Direction.REQUEST : Direction.REPLY;
                assertThat(encoded)
                        .hasSameElementsAs(frames.stream()
                                .map(hex -> framing.format(
                                        framing.encode(direction, framing.decode(direction, Hex.parse(hex)))))
                                .toList());
            } else {
                assertThat(encoded).isEqualTo(frames);
            }
        });
    }

    private static String options(Dialect dialect, Example example) {
        return (example.action().isRequest() ? "--request" : "--reply") + " --dialect " + dialect.name()
                + example.profile().platforms().stream()
                        .map(" --platform "::concat)
                        .collect(Collectors.joining())
                + (example.profile().protocol() == null
                        ? ""
                        : " --protocol " + example.profile().protocol());
    }

    private static String hex(Example example) {
        return example.frame().stream().map("%02X"::formatted).collect(Collectors.joining(" "));
    }
}
