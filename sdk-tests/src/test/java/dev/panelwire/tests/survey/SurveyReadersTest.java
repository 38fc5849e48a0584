package dev.panelwire.tests.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.read.SurveyFolder;
import dev.panelwire.survey.Survey;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** The generator reads surveys for the reference with another parser than the SDK's. The two must agree. */
class SurveyReadersTest {
    static List<Path> files() throws IOException {
        return RealDisplaysTest.files();
    }

    @ParameterizedTest
    @MethodSource("files")
    void bothReadAPublishedSurveyAlike(Path file, @TempDir Path folder) throws IOException {
        assertAlike(Files.readAllBytes(file), folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE"})
    void bothReadWhatTheSdkWritesInAnyEncoding(String encoding, @TempDir Path folder) throws IOException {
        Survey survey = Survey.parse("""
                format: 1
                dialect: lg-signage
                model: "Caf\\xE9 \\x85 #1: 'on'"
                firmware: 03.10
                source: null
                notes: [yes, "a\\tb"]
                captures:
                - {request: {text: "ka 01 ff\\r"}, reply: {text: a 01 OK01x}}
                - {request: {text: "kf 01 ff\\r"}, reply: {text: f 01 NG00x}, masked: true}
                - {request: {text: "kh 01 ff\\r"}}
                """);

        assertAlike(survey.toYaml().replace("\n", "\r\n").getBytes(Charset.forName(encoding)), folder);
    }

    private static void assertAlike(byte[] content, Path folder) throws IOException {
        Path file =
                Files.write(Files.createDirectory(folder.resolve("displays")).resolve("one.yaml"), content);
        Survey sdk = Survey.read(file);
        Map<String, Object> written = new Yaml().load(sdk.toYaml());

        assertThat(SurveyFolder.beside(folder.resolve("dialects")))
                .singleElement()
                .satisfies(read -> {
                    assertThat(read.dialect()).isEqualTo(sdk.dialect().name());
                    assertThat(read.model()).isEqualTo(sdk.model().orElse(""));
                    assertThat(read.firmware()).isEqualTo(written.getOrDefault("firmware", ""));
                    assertThat(read.source()).isEqualTo(written.getOrDefault("source", ""));
                    assertThat(read.notes()).isEqualTo(written.getOrDefault("notes", List.of()));
                    assertThat(read.captures())
                            .map(capture ->
                                    List.of(capture.get(), capture.reply(), capture.masked(), capture.outcome()))
                            .isEqualTo(sdk.captures().stream()
                                    .map(capture -> List.of(
                                            capture.meaning().isPresent() ? capture.name() : "",
                                            capture.reply()
                                                    .map(sdk.framing()::format)
                                                    .orElse(""),
                                            capture.isMasked(),
                                            capture.outcome().name().toLowerCase(Locale.ROOT)))
                                    .toList());
                });
    }
}
