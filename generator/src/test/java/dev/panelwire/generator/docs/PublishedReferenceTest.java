package dev.panelwire.generator.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class PublishedReferenceTest {
    private static final List<Dialect> DIALECTS = SpecLoader.loadPublished();
    private static final Map<String, Document> FILES = Rendered.files(DIALECTS);

    @Test
    void everyLinkLeadsToAFileOfTheReferenceAndToAnAnchorInIt() {
        Set<String> links = new TreeSet<>();
        FILES.forEach((path, page) -> page.select("[href], [src]")
                .forEach(link -> links.add(URI.create(path)
                        .resolve(link.attr("href") + link.attr("src"))
                        .toString())));

        assertThat(links).hasSizeGreaterThan(600).allSatisfy(link -> {
            String[] parts = link.replaceFirst("\\?[^#]*", "").split("#");
            assertThat(FILES.containsKey(parts[0])).as(link).isTrue();
            assertThat(parts.length == 1 || FILES.get(parts[0]).getElementById(parts[1]) != null)
                    .as(link)
                    .isTrue();
        });
    }

    @Test
    void everyExampleAndErratumIsOnItsCommandsPageInBothForms() {
        for (Dialect dialect : DIALECTS) {
            for (Command command : dialect.commands()) {
                List<String> facts = new ArrayList<>(command.errata());
                facts.add(command.doc());
                List<String> frames = command.examples().stream()
                        .map(example -> Objects.requireNonNull(dialect.format()).frameText(example.frame()))
                        .toList();
                String page = dialect.name() + "/commands/" + command.name();
                String html = FILES.get(page + ".html").text();
                facts.forEach(fact -> assertThat(html).contains(fact));
                // The HTML sets the parts of a text frame apart, and shows its spaces as a sign.
                String joined = Objects.requireNonNull(dialect.format()).isText()
                        ? html.replace(" ", "").replace('\u2423', ' ')
                        : html;
                frames.forEach(frame -> assertThat(joined).contains(frame));
                // The parser's text has one space for a run of them.
                frames.forEach(frame -> facts.add(frame.replaceAll(" +", " ")));
                assertThat(FILES.get(page + ".md").text()).contains(facts);
            }
        }
    }

    @Test
    void noMarkupIsLeftUnrendered() {
        FILES.forEach((path, page) ->
                assertThat(page.select("p, td, li").text()).as(path).doesNotContain("**", "`", "|--", "](", "<span"));
    }

    @Test
    void everyDialectSaysThatNothingWasTriedOnHardware() {
        assertThat(DIALECTS)
                .allSatisfy(dialect -> assertThat(
                                FILES.get(dialect.name() + "/README.md").text())
                        .contains("Nothing here was tried on hardware."));
    }

    @Test
    void theIndexIsInTheOrderOfTheCodesAndKnowsCodesThatAreValues() {
        List<String> rows =
                FILES.get("planar-ps5580/codes.md").select("tbody tr").eachText();

        assertThat(rows.stream().map(row -> row.substring(0, 4)).toList()).isSorted();
        assertThat(rows).anyMatch(row -> row.startsWith("0xD3 input set hdmi-2"));
    }

    @Test
    void theComparisonHasTheGetAndTheSetOfEachDialect() {
        assertThat(FILES.get("compare.md")
                        .select("a[href=sicp-1.88/commands/power.md]")
                        .text())
                .isEqualTo("0x19 / 0x18");
    }

    @Test
    void aChildLinksToItsParentsErrata() {
        assertThat(FILES.get("sicp-1.87/errata.md").select("a").eachAttr("href"))
                .contains("../sicp-1.88/errata.md");
    }
}
