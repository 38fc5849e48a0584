package dev.panelwire.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.panelwire.descriptor.Dialects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The README and the hand-written pages under docs. The command line's ManualRunTest runs what they show. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Path README = ROOT.resolve("README.md");
    private static final Path GUIDES = ROOT.resolve("docs");
    private static final Path REFERENCE = GUIDES.resolve("reference");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");
    private static final Pattern WORD = Pattern.compile("\\S*\\w\\S*");
    private static final int WORDS_OF_A_GUIDE = 1600;

    @TestFactory
    Stream<DynamicTest> everyLinkLeadsToAFileAndAHeading() throws IOException {
        return Stream.of(List.of(README, ROOT.resolve("examples/README.md")), pages(GUIDES), pages(REFERENCE))
                .flatMap(List::stream)
                .map(page -> dynamicTest(
                        page.toString(),
                        () -> assertThat(brokenLinks(page)).as(page.toString()).isEmpty()));
    }

    @Test
    void theReadmeListsEveryGuide() throws IOException {
        String readme = Files.readString(README);

        assertThat(pages(GUIDES)).allMatch(page -> readme.contains("(docs/" + page.getFileName() + ")"));
    }

    @Test
    void theIndexListsEveryReferencePage() throws IOException {
        String index = Files.readString(REFERENCE.resolve("README.md"));

        assertThat(pages(REFERENCE))
                .allMatch(page -> page.endsWith("README.md") || index.contains("(" + page.getFileName() + ")"));
    }

    @Test
    void aGuideCanBeReadInOneSitting() throws IOException {
        List<Path> guides = new ArrayList<>(pages(GUIDES));
        // These two are for looking up, and teach no task.
        guides.removeAll(List.of(GUIDES.resolve("architecture.md"), GUIDES.resolve("performance.md")));
        guides.add(README);

        for (Path guide : guides) {
            assertThat(WORD.matcher(Files.readString(guide)).results().count())
                    .as("the words of %s", guide)
                    .isLessThanOrEqualTo(WORDS_OF_A_GUIDE);
        }
    }

    @Test
    void theTableOfDisplaysHasEveryDialect() throws IOException {
        String table = Files.readString(GUIDES.resolve("displays.md"));

        Dialects.all().forEach(dialect -> assertThat(table).contains("| [`" + dialect + "`]"));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/dev/panelwire/tests/manual-codes.csv")
    void theTableOfDisplaysGivesTheNumberOfCodesInEachManual(String dialect, int count) throws IOException {
        assertThat(Files.readAllLines(GUIDES.resolve("displays.md")))
                .anyMatch(line -> line.startsWith("| [`" + dialect + "`]") && line.endsWith("| " + count + " |"));
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                broken.add(link.group());
            }
        }
        return broken;
    }

    private static List<Path> pages(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** A comment in a fenced block looks like a heading, and is none. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readString(page)
                .replaceAll("(?s)```.*?```", "")
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line ->
                        line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
                .toList();
    }
}
