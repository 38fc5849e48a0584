package dev.panelwire.generator.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page with hostile text has the elements of one with a harmless word, and the text where that word was. */
class HostileTextTest {
    private static final String HARMLESS = "Zebra";
    private static final String SPEC = """
            format: 1
            name: acme
            title: TEXT
            doc: TEXT
            framing: sicp
            link: {port: 5000, baud: [9600], timeout: 1s, cable: straight}
            status-code: 0x00
            statuses: {ack: {code: 0x06, doc: TEXT}}
            platforms: {small: {doc: TEXT, models: [TEXT]}}
            fences: [power, level]
            errata: [TEXT]
            """;
    private static final String TOPIC = """
            doc: TEXT
            commands:
              power:
                doc: TEXT
                get: 0x19
                set: 0x18
                fields: {state: {doc: TEXT, enum: {off: {code: 0x01, doc: TEXT}}}}
                examples: [{get: {}, frame: 05 01 00 19 1D, doc: TEXT, decode-only: TEXT}]
                errata: [TEXT]
              level: {get: 0x20, fields: {level: {range: 0..9, unit: TEXT}}}
            """;

    @TempDir
    static Path folder;

    private static Map<String, Document> harmless;

    @BeforeAll
    static void writeTheHarmlessPages() throws IOException {
        harmless = pages(HARMLESS, "topic");
        assertThat(harmless.get("acme/commands/power.md").text()).containsPattern("(?s)(" + HARMLESS + ".*){7}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>alert(1)</script>",
                "</script><!-- \"><img src=x>",
                "a | b \\| c \\",
                "`a` ``` *b* __c__ ~~d~~",
                "[x](y) ![x](y) <http://example.com> [x]: y",
                "$1 $x$ {{doc}} &amp; &#60;",
                "# one\n\n    two\r\n---\n| three |",
                "- item",
                "12. item",
                "> quote",
                "===",
                "ends with #"
            })
    void proseStaysText(String text) throws IOException {
        assertSameBut(harmless, pages(text, "topic"), text.replaceAll("\\s+", " "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[x](y) `a` #1", "É & $ü%20", "1. __a__", "Index.html", "Statuses"})
    void aFilesNameStaysTextAndNamesNoPage(String topic) throws IOException {
        assertSameBut(pages("text", HARMLESS), pages("text", topic), topic);
    }

    @Test
    void theScriptsGetTheTextUnchanged() throws IOException {
        String text = "</script><!--<script>";
        Element data = pages(text, "topic").get("acme/commands/power.html").selectFirst(".page-data");

        assertThat(data.data()).doesNotContain("<");
        assertThat(JsonParser.parseString(data.data()).toString()).contains("\"doc\":\"" + text + "\"");
    }

    @Test
    void whatOnlyGitHubWouldTurnIntoALinkOrAnEmojiIsEscaped() {
        assertThat(Markdown.text("www.example.com http://example.com :smile: 16:9 \u001B"))
                .isEqualTo("www\\.example.com http\\://example.com \\:smile: 16:9 \uFFFD");
    }

    private static void assertSameBut(Map<String, Document> plain, Map<String, Document> hostile, String shown) {
        assertThat(hostile.keySet()).isEqualTo(plain.keySet());
        plain.forEach((path, page) -> {
            assertThat(tags(hostile.get(path))).as(path).isEqualTo(tags(page));
            assertThat(hostile.get(path).text()).as(path).isEqualTo(page.text().replace(HARMLESS, shown));
        });
    }

    private static List<String> tags(Document page) {
        return page.getAllElements().stream()
                .map(element -> element.tagName() + element.attributesSize())
                .toList();
    }

    private static Map<String, Document> pages(String text, String topic) throws IOException {
        String quoted = new Gson().toJson(text);
        List<Dialect> dialects = Specs.load(
                Files.createTempDirectory(folder, "spec"),
                Map.of("dialect.yaml", SPEC.replace("TEXT", quoted), topic + ".yaml", TOPIC.replace("TEXT", quoted)));
        return Rendered.files(dialects);
    }
}
