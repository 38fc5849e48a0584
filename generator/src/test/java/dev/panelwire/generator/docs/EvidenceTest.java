package dev.panelwire.generator.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvidenceTest {
    private static final String SURVEY = """
            format: 1
            dialect: acme
            model: "AC55 | <img src=x> [a](b)"
            firmware: "1.0"
            source: "</td><script>*lab*"
            captures:
              - {get: power, request: 05 01 00 19 1D, reply: 06 01 01 19 02 1D, outcome: fits, means: state=on}
              - {get: model, request: 05 01 00 A1 A5, reply: 06 01 01 00 18 1E, outcome: refused, means: nav}
            """;

    @TempDir
    Path folder;

    @Test
    void marksWhatASurveyConfirmsWithTheModelAndTheSourceAsText() throws IOException {
        Map<String, Document> files = Rendered.files(load(SURVEY));

        for (String page : List.of("acme/commands/power.md", "acme/commands/power.html")) {
            assertThat(files.get(page).select("tr:contains(As described) td").eachText())
                    .containsExactly(
                            "AC55 | <img src=x> [a](b), firmware 1.0",
                            "power",
                            "06 01 01 19 02 1D",
                            "As described: state=on",
                            "</td><script>*lab*");
            assertThat(files.get(page).select("img, td script")).isEmpty();
        }
        Document overview = files.get("acme/README.md");
        assertThat(overview.select("tr:contains(Report seen on AC55) td:first-child")
                        .eachText())
                .containsExactly("power");
        assertThat(files.get("acme/commands/model.md").text()).contains("Refused: nav");
    }

    @Test
    void aDialectWithNoSurveyClaimsNothing() throws IOException {
        for (String other : List.of(SURVEY.replace("acme", "other"), "settings: {}", "{not yaml")) {
            String overview = DocsEmitter.markdown(load(other), "com.example").get("acme/README.md");

            assertThat(overview).contains("Nothing here was tried on hardware").doesNotContain("Seen on", "seen on");
        }
    }

    @Test
    void theSearchKnowsTheModelsOfPlatformsAndSurveys() throws IOException {
        assertThat(DocsEmitter.html(load(SURVEY), "com.example").get("site_assets/dialects.js"))
                .contains("[\"S1\",\"platform small\"]", "[\"AC55 | \\u003cimg")
                .doesNotContain("<");
    }

    @Test
    void everySurveyOfTheSpecReachesTheDocs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../spec/displays"))) {
            assertThat(SpecLoader.load(Path.of("../spec/dialects")).stream()
                            .flatMap(dialect -> dialect.surveys().stream()))
                    .hasSize((int) files.count());
        }
    }

    private List<Dialect> load(String survey) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("displays")).resolve("a.yaml"), survey);
        return Specs.load(Files.createDirectories(folder.resolve("dialects")), Map.of("dialect.yaml", Specs.HEADER));
    }
}
