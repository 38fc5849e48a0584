package dev.panelwire.tests.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.framing.Framings;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.survey.Survey;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

class SurveyFileTest {
    // Every key of format 1, as Panelwire writes it. Stored files rest on this, so it is never edited.
    private static final String FORMAT_1 = """
            # What a display answered. 'panelwire simulate --survey FILE' plays it.
            format: 1
            dialect: "sicp-2.10"
            model: "BDL4270EL"
            firmware: "1.10"
            platforms: ["phoenix-2.0"]
            protocol: "2.10"
            group-off: true
            source: "Ren\\u00E9e's \\"lab\\": #2"
            notes:
              - "A long note, which a tool that writes YAML will fold over several lines, since it goes past its width."
            captures:
              - get: power
                request: 04 01 19 1C
                reply: 05 01 19 02 1F
                ms: 12
                outcome: fits
                means: "state=on"
              - get: serial-number
                request: 04 01 15 10
                reply: 12 01 15 58 58 30 30 30 30 30 30 30 30 30 30 30 30 06
                masked: true
                outcome: fits
                means: "text=XX000000000000"
              - request: 04 01 EE EB
                outcome: silent
                note: "Tried by hand."
            """;

    @TempDir
    Path folder;

    @Test
    void format1KeepsItsMeaning() {
        Survey survey = Survey.parse(FORMAT_1);

        assertThat(survey.toYaml()).isEqualTo(FORMAT_1);
        assertThat(survey.profile()).hasToString("phoenix-2.0, protocol 2.10");
        assertThat(survey.framing()).isEqualTo(Framings.SICP_NO_GROUP);
        assertThat(survey.captures().get(0).time()).contains(Duration.ofMillis(12));
        assertThat(survey.captures().get(0).values()).isEqualTo(Map.of("state", "on"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachEncodingWithAndWithoutAMarkAndAnyLineEnd(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r", "  \n\n")) {
                String text = mark + FORMAT_1.replace("\\u00E9", "\u00E9").replace("\n", end);
                Path file = Files.write(folder.resolve("a.yaml"), text.getBytes(charset));

                assertThat(Survey.read(file).toYaml()).isEqualTo(FORMAT_1);
            }
        }
    }

    @Test
    void readsItAsAYamlLibraryWritesItInEveryStyle() {
        Object tree = new Yaml().load(FORMAT_1.replaceAll("(?m): (\\d+|true)$", ": \"$1\""));
        for (DumperOptions.FlowStyle flow : DumperOptions.FlowStyle.values()) {
            for (DumperOptions.ScalarStyle scalar : DumperOptions.ScalarStyle.values()) {
                DumperOptions options = new DumperOptions();
                options.setDefaultFlowStyle(flow);
                options.setDefaultScalarStyle(scalar);
                options.setWidth(30);
                options.setExplicitStart(true);
                options.setExplicitEnd(true);
                String text = new Yaml(options).dump(tree);

                assertThat(Survey.parse(text).toYaml()).as(text).isEqualTo(FORMAT_1);
            }
        }
    }

    @Test
    void textFromAWebPageIsReadOrItsFenceIsNamed() {
        assertThat(Survey.parse(FORMAT_1.replaceAll("(?m)^( *[a-z]+:) ", "$1\u00A0"))
                        .toYaml())
                .isEqualTo(FORMAT_1);
        assertThatThrownBy(() -> Survey.parse("```yaml\n" + FORMAT_1 + "```\n")).hasMessageContaining("Markdown");
    }

    @Test
    void aFrameMayBeWrittenAsText() {
        String text = FORMAT_1.replace("05 01 19 02 1F", "{text: \"\\x05\\x01\\x19\\x02\\x1F\"}");

        assertThat(Survey.parse(text).toYaml()).isEqualTo(FORMAT_1);
    }

    @Test
    void anyTextFromADisplayStaysText() {
        Random random = new Random(15);
        for (int round = 0; round < 12; round++) {
            String model = round == 0
                    ? "a\"\n- x: {!!y *z} \u001B[2J\\ #'\u0085b"
                    : "a"
                            + random.ints(30, 1, 256)
                                    .mapToObj(Character::toString)
                                    .collect(Collectors.joining()) + "b";
            try (Simulator simulator =
                    Simulator.builder("philips-a6").model(model).start()) {
                String yaml = Surveys.of(simulator).toYaml();

                assertThat(yaml).matches("[ -~\n]*");
                assertThat(Survey.parse(yaml).model()).contains(model);
                assertThat(new Yaml().<Map<String, Object>>load(yaml)).containsEntry("model", model);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        format: 1        | format: 2           | survey:2: format 2 is newer
        captures:        | settings:           | this is not a survey
        sicp-2.10        | sicp-2.11           | survey:3: There is no dialect
        phoenix-2.0      | phenix              | survey:6: sicp-2.10 has no platform
        firmware:        | firmwear:           | survey:5: there is no key 'firmwear'
        firmware:        | model:              | survey:5: 'model' is given twice
        19 02 1F         | 19 02 1E            | survey:15: this is no reply of sicp-2.10
        19 02 1F         | 19 0Z               | survey:15: The text is not hex
        ms: 12           | ms: -1              | survey:16: '-1' is not a whole number
        ms: 12           | ms: &a 1            | survey:16: a survey has no anchors
        masked: true     | masked: maybe       | survey:22: masked is true or false
        04 01 EE EB      | 04 02 19 1F         | survey:25: an earlier capture has the same get
        `    ms`         | `      ms`          | Check the indentation
        `    ms`         | `\tms`              | survey:16: this line is indented with a tab
        "Tried by hand." | "Tried              | survey:27: the quote that opens here is never closed
        "Tried by hand." | "C:\\qq"            | survey:27: a backslash starts no valid escape
        ["phoenix-2.0"]  | [[[[[[[[[[a]]]]]]]]]] | survey:6: this is nested deeper than the limit
        """)
    void aFaultyFileIsRefusedWithItsLineAndTheCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> Survey.parse(FORMAT_1.replace(right, wrong)))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedFileIsReadOrRefusedAndNothingElse() {
        Random random = new Random(15);
        String characters = "\n \t:-#\"'\\{}[],|>&0Ax";
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder(FORMAT_1);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), "" + characters.charAt(random.nextInt(characters.length())));
            }
            try {
                String read = Survey.parse(
                                round % 5 == 0 ? text.substring(0, random.nextInt(text.length())) : "" + text)
                        .toYaml();
                assertThat(Survey.parse(read).toYaml()).isEqualTo(read);
            } catch (InvalidValueException wrong) {
                assertThat(wrong).hasMessageStartingWith("survey:");
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1499);
    }

    @Test
    void aLegacyEncodingAndAnOversizeFileAreNamed() throws IOException {
        Path file = folder.resolve("a.yaml");
        Files.writeString(file, FORMAT_1.replace("\\u00E9", "\u00E9"), StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Survey.read(file)).hasMessageContainingAll("a.yaml:9:", "Save it as UTF-8");

        Files.writeString(file, FORMAT_1 + "#".repeat(1 << 20));
        assertThatThrownBy(() -> Survey.read(file)).hasMessageContaining("1 MiB");
    }

    @Test
    void writingReplacesAFileWholeAndAFailureLeavesNothingBehind() throws IOException {
        Survey survey = Survey.parse(FORMAT_1);
        Path file = Files.writeString(folder.resolve("a.yaml"), "old");

        survey.write(file);
        assertThatThrownBy(() -> survey.write(folder)).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> survey.write(folder.resolve("x".repeat(300)))).isInstanceOf(IOException.class);

        assertThat(file).hasContent(FORMAT_1);
        assertThat(folder.toFile().list()).containsExactly("a.yaml");
    }
}
