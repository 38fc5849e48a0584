package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns pages of Markdown into the files of the HTML reference, each with the navigation around it. */
final class HtmlReference {
    // No dialect's name has an underscore, so no dialect's folder can be this one.
    private static final String ASSETS = "site_assets/";
    private static final List<String> STYLES =
            List.of("page.css", "content.css", "builder.css", "compare.css", "reader.css");
    private static final List<String> SCRIPTS = List.of(
            "page.js",
            "display.js",
            "values.js",
            "messages.js",
            "encoder.js",
            "controls.js",
            "link.js",
            "builder.js",
            "models.js",
            "reading.js",
            "search.js");
    // They are joined with their data in one file, which a page loads when it has a frame to read.
    private static final List<String> READER_SCRIPTS = List.of(
            "pasted", "framing", "fields", "meaning", "codes", "templates", "messages", "dialect", "frames", "parts");
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    private final Templates templates = new Templates(HtmlReference::escape);
    private final Parser parser = Parser.builder().extensions(EXTENSIONS).build();
    private final HtmlRenderer renderer = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(context -> new HtmlAttributes())
            .build();
    private final List<Dialect> dialects;

    record Entry(String label, String href, boolean current) {}

    record Menu(String heading, List<Entry> entries) {}

    /** A platform to tick, with its models as JSON. */
    record PlatformBox(Dialect.Platform platform, String patterns) {}

    HtmlReference(List<Dialect> dialects) {
        this.dialects = dialects;
    }

    /** Returns HTML that shows some text as it is, in an element or an attribute. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    SortedMap<String, String> files(List<Page> pages) {
        SortedMap<String, String> files = new TreeMap<>();
        for (Page page : pages) {
            files.put(Page.asHtml(page.path()), templates.fill("page.html", page, frame(page)));
        }
        Stream.concat(STYLES.stream(), SCRIPTS.stream())
                .forEach(asset -> files.put(ASSETS + asset, Templates.resource("assets/" + asset)));
        files.put(ASSETS + "commands.js", "const COMMANDS = " + ScriptData.searchIndex(dialects) + ";\n");
        files.put(ASSETS + "dialects.js", "const DIALECTS = " + ScriptData.modelIndex(dialects) + ";\n");
        if (new Overview(dialects).several()) {
            files.put(ASSETS + "compared.js", "const COMPARED = " + ComparisonData.of(dialects) + ";\n");
            files.put(ASSETS + "compare.js", Templates.resource("assets/compare.js"));
        }
        files.put(ASSETS + "reader.js", reader());
        return files;
    }

    private String reader() {
        return READER_SCRIPTS.stream()
                .map(script -> Templates.resource("assets/reader/" + script + ".js"))
                .collect(Collectors.joining(
                        "\n", "'use strict';\nconst LAYOUTS = " + ReaderData.of(dialects) + ";\n", ""));
    }

    private Map<String, Object> frame(Page page) {
        // A wide table scrolls inside its own box, so that the page never does.
        String content = renderer.render(parser.parse(page.markdown()))
                .replace("<table>", "<div class=\"scroll\"><table>")
                .replace("</table>", "</table></div>");
        Dialect dialect = page.dialect();
        return Map.of(
                "content",
                content,
                "assets",
                page.root() + ASSETS,
                "styles",
                STYLES,
                "scripts",
                page.path().equals(Page.COMPARISON)
                        ? Stream.concat(SCRIPTS.stream(), Stream.of("compared.js", "compare.js"))
                                .toList()
                        : SCRIPTS,
                "menus",
                menus(page),
                "data",
                ScriptData.of(page),
                "platforms",
                Stream.ofNullable(dialect)
                        .flatMap(own -> own.platforms().stream())
                        .map(platform -> new PlatformBox(platform, ScriptData.json(platform.models())))
                        .toList(),
                "hasVersions",
                dialect != null && ScriptData.hasVersions(dialect),
                "hasSelector",
                dialect != null
                        && (ScriptData.hasVersions(dialect)
                                || !dialect.platforms().isEmpty()));
    }

    private List<Menu> menus(Page page) {
        List<Menu> menus = new ArrayList<>();
        Dialect dialect = page.dialect();
        if (dialect != null) {
            menus.add(new Menu(
                    dialect.title(),
                    List.of(
                            entry(page, "Overview", Page.of(dialect, Page.INDEX)),
                            entry(page, "Index by code", Page.of(dialect, Page.CODES)),
                            entry(page, "Errata", Page.of(dialect, Page.ERRATA)))));
            for (Dialect.Topic topic : dialect.topics()) {
                menus.add(new Menu(
                        DialectView.heading(topic.name()),
                        DialectView.commands(dialect, topic).stream()
                                .map(command -> entry(page, command.name(), Page.of(dialect, Page.of(command.name()))))
                                .toList()));
            }
        }
        List<Entry> all = new ArrayList<>();
        dialects.forEach(other -> all.add(entry(page, other.title(), Page.of(other, Page.INDEX))));
        if (new Overview(dialects).several()) {
            all.add(entry(page, "Compare them", Page.COMPARISON));
        }
        all.add(entry(page, "Read a frame", Page.READER));
        menus.add(new Menu("Dialects", all));
        return menus;
    }

    private static Entry entry(Page from, String label, String path) {
        return new Entry(label, from.root() + Page.asHtml(path), path.equals(from.path()));
    }
}
