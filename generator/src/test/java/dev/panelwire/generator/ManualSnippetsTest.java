package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.generator.resolve.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the YAML in the manual to the generator. A snippet without {@code format} is a topic file. */
class ManualSnippetsTest {
    private static final Path GUIDE = Path.of("../docs/adding-a-command.md");
    private static final Path REFERENCE = Path.of("../docs/reference");
    private static final Path BINARY = Path.of("../docs/spec.md");
    private static final Path TEXT = Path.of("../docs/text-protocols.md");
    private static final Path EXAMPLE = Path.of("../examples/own-command");

    @TempDir
    Path folder;

    static Stream<Arguments> snippets() throws IOException {
        String own = Specs.HEADER + "platforms: {phoenix-2.0: {}}";
        String extending = "{format: 1, name: lobby, extends: sicp-1.88}";
        String standAlone = reference() + Files.readString(BINARY) + Files.readString(TEXT);
        return Stream.concat(
                blocks(standAlone, "yaml").stream().map(yaml -> Arguments.of(yaml, own)),
                blocks(GUIDE, "yaml").stream().map(yaml -> Arguments.of(yaml, extending)));
    }

    @ParameterizedTest(name = "snippet {index}")
    @MethodSource("snippets")
    void everySnippetIsValid(String yaml, String header) {
        boolean whole = yaml.lines().anyMatch(line -> line.startsWith("format:"));
        Specs.write(folder, "dialect.yaml", whole ? yaml : header);
        Specs.write(folder, "topic.yaml", whole ? "" : yaml);

        assertThat(Specs.problems(folder)).as(yaml).isEmpty();
        assertThat((whole ? EditorSchema.DIALECT : EditorSchema.TOPIC).errors(yaml))
                .isEmpty();
    }

    @Test
    void theReferenceNamesEveryKey() throws IOException {
        String reference = reference();

        assertThat(Arrays.stream(Keys.values()).flatMap(keys -> keys.names().stream()))
                .allMatch(key -> reference.contains("`" + key + "`") || reference.contains(key + ":"));
    }

    @Test
    void theGuideQuotesTheExampleProject() throws IOException {
        StringBuilder project = new StringBuilder();
        for (Path file : Specs.files(EXAMPLE.resolve("src"))) {
            project.append(Files.readString(file));
        }

        assertThat(blocks(GUIDE, "java"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(block.split("\n\n(?=try)"))
                        .allSatisfy(importsOrBody -> assertThat(project).containsIgnoringWhitespaces(importsOrBody)));
    }

    @Test
    void theGuideShowsTheErrorThatItsSlipGives() throws IOException {
        String slip = blocks(GUIDE, "yaml").get(0).replace("range: 0..100", "rang: 0..100");
        Specs.write(folder, "lobby.yaml", slip);

        assertThatThrownBy(() -> SpecLoader.load(folder.resolve("lobby.yaml")))
                .hasMessageEndingWith(blocks(GUIDE, "text").get(0).strip());
    }

    /** Returns all the pages on the spec language as one text. */
    private static String reference() throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path page : Specs.files(REFERENCE)) {
            if (page.getFileName().toString().startsWith("spec-")) {
                text.append(Files.readString(page));
            }
        }
        return text.toString();
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return blocks(Files.readString(page), language);
    }

    private static List<String> blocks(String markdown, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(markdown)
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
