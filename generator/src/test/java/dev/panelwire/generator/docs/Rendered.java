package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Dialect;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Both forms of the reference, as a reader's browser would hold them. */
final class Rendered {
    private static final List<Extension> GITHUB = List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    private Rendered() {}

    /** Returns every file by its path. A script or a style sheet is an empty document. */
    static Map<String, Document> files(List<Dialect> dialects) {
        Parser parser = Parser.builder().extensions(GITHUB).build();
        HtmlRenderer renderer = HtmlRenderer.builder().extensions(GITHUB).build();
        Map<String, Document> files = new TreeMap<>();
        DocsEmitter.markdown(dialects, "com.example")
                .forEach((path, text) -> files.put(path, Jsoup.parse(renderer.render(parser.parse(text)))));
        DocsEmitter.html(dialects, "com.example")
                .forEach((path, text) -> files.put(path, Jsoup.parse(path.endsWith(".html") ? text : "")));
        return files;
    }
}
