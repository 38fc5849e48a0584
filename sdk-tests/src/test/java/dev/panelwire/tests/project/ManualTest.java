package dev.panelwire.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.output.JavaOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The README and the hand-written pages under docs. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

    // What a snippet may take for granted: these imports, and these variables from the text around it.
    private static final String SURROUNDINGS = """
            import static org.junit.jupiter.api.Assertions.*;
            import dev.panelwire.*;
            import dev.panelwire.descriptor.Dialects;
            import dev.panelwire.detect.*;
            import dev.panelwire.framing.*;
            import dev.panelwire.portable.*;
            import dev.panelwire.simulator.*;
            import dev.panelwire.site.*;
            import dev.panelwire.value.*;
            import java.time.*;
            import java.util.*;
            import java.util.concurrent.*;
            import %s.*;
            %s
            abstract class %s {
                dev.panelwire.dialect.sicp188.Sicp188 display;
                Client client;
                Display screen;
                Fleet fleet;
                Scene open;
                dev.panelwire.site.Site site;
                Simulator simulator;

                abstract void runTheProgram();

                void snippet() throws Exception {
                    %s
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void everyJavaSnippetCompiles() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path page : pages()) {
            String dialect = dialectOf(page);
            for (String snippet : blocks(page, "java")) {
                String name = page.getFileName().toString().replaceAll("\\W", "_") + sources.size();
                String source = SURROUNDINGS.formatted(dialect, lines(snippet, true), name, lines(snippet, false));
                sources.add(Files.writeString(folder.resolve(name + ".java"), source));
            }
        }
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of(
                "-sourcepath",
                folder.resolve("generated").toString(),
                "-d",
                folder.resolve("classes").toString()));
        sources.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));

        assertThat(status).as("javac says:%n%s", messages).isZero();
        assertThat(sources).hasSizeGreaterThan(10);
    }

    @TestFactory
    Stream<DynamicTest> everyLinkLeadsToAFileAndAHeading() throws IOException {
        return pages().stream()
                .map(page -> dynamicTest(page.getFileName().toString(), () -> {
                    for (MatchResult link :
                            LINK.matcher(Files.readString(page)).results().toList()) {
                        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                        assertThat(target).exists();
                        if (link.group(2) != null) {
                            assertThat(anchors(target)).as(link.group()).contains(link.group(2));
                        }
                    }
                }));
    }

    @Test
    void theReadmeListsEveryPageAndEveryDialect() throws IOException {
        String readme = Files.readString(ROOT.resolve("README.md"));

        pages().stream().skip(1).forEach(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
        Dialects.all().forEach(dialect -> assertThat(readme).contains("| [`" + dialect + "`]"));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/dev/panelwire/tests/manual-codes.csv")
    void theReadmeGivesTheNumberOfCodesInEachManual(String dialect, int count) throws IOException {
        assertThat(Files.readAllLines(ROOT.resolve("README.md")))
                .anyMatch(line -> line.startsWith("| [`" + dialect + "`]") && line.endsWith("| " + count + " |"));
    }

    /** Returns the package that a page's Java is about: that of the last dialect in it, or else SICP 1.88's. */
    private String dialectOf(Path page) throws IOException {
        List<String> specs = blocks(page, "yaml").stream()
                .filter(yaml -> yaml.contains("\nextends: "))
                .toList();
        if (specs.isEmpty() || blocks(page, "java").isEmpty()) {
            return "dev.panelwire.dialect.sicp188";
        }
        Path spec = Files.createTempDirectory(folder, "spec");
        Files.writeString(spec.resolve("dialect.yaml"), specs.get(specs.size() - 1));
        var dialects = SpecLoader.load(spec);
        JavaOutput.write(dialects, "user", page.toString(), folder.resolve("generated"), folder.resolve("resources"));
        return "user." + dialects.get(0).name();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static String lines(String snippet, boolean imports) {
        return snippet.lines()
                .filter(line -> line.startsWith("import ") == imports)
                .collect(Collectors.joining("\n"));
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line ->
                        line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
                .toList();
    }
}
