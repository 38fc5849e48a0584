package dev.panelwire.tests.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/** Runs each survey in spec/displays. Its frames are a real display's, and its words say what they must mean. */
class RealDisplaysTest {
    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../spec/displays"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void isCreditedAndMeansWhatItSays(Path file) throws IOException {
        Map<String, Object> stored = new Yaml().load(Files.readString(file));
        Map<String, Object> now = new Yaml().load(Survey.read(file).toYaml());

        assertThat(file.toString()).endsWith(".yaml");
        assertThat(stored).containsKeys("model", "source");
        assertThat(words(now)).as("get, outcome and means of each capture").isEqualTo(words(stored));
    }

    // A survey masks what it is told, so a file that comes back unchanged holds nothing private.
    @ParameterizedTest
    @MethodSource("files")
    void isPlayedByteForByteAndNeedsNoMoreMasking(Path file) throws IOException {
        Survey survey = Survey.read(file);
        try (Simulator simulator =
                Simulator.builder(survey).replyDelay(Duration.ZERO).start()) {
            Map<String, String> played = new HashMap<>();
            Surveys.of(simulator).captures().forEach(capture -> played.put(capture.name(), Surveys.reply(capture)));

            for (Capture capture : survey.captures()) {
                if (capture.meaning().isPresent()) {
                    assertThat(played).containsEntry(capture.name(), Surveys.reply(capture));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void isDetectedAsItsDialect(Path file) throws IOException {
        Survey survey = Survey.read(file);
        try (Simulator simulator =
                Simulator.builder(survey).replyDelay(Duration.ZERO).start()) {
            Detection found = Detector.defaults()
                    .withIds(List.of(simulator.display().id()))
                    .withGroup(simulator.display().group())
                    .withTimeout(Duration.ofMillis(300))
                    .find(simulator.target());

            assertThat(found.dialect()).contains(survey.dialect());
            assertThat(found.profile(survey.dialect()).platforms())
                    .isEqualTo(survey.profile().platforms());
        }
    }

    private static List<String> words(Map<String, Object> survey) {
        return ((List<?>) survey.get("captures"))
                .stream()
                        .map(capture -> (Map<?, ?>) capture)
                        .map(capture ->
                                capture.get("get") + " | " + capture.get("outcome") + " | " + capture.get("means"))
                        .toList();
    }
}
