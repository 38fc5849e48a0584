package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Dialect;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns dialects into their reference. Each form is the text of its files, by relative path. */
public final class DocsEmitter {
    private DocsEmitter() {}

    /**
     * Returns the reference as Markdown, starting at {@code README.md}.
     *
     * @param packageName the package under which the dialects' Java is generated
     */
    public static SortedMap<String, String> markdown(List<Dialect> dialects, String packageName) {
        SortedMap<String, String> files = new TreeMap<>();
        for (Page page : new Pages(dialects, packageName, OutputFormat.MARKDOWN).all()) {
            files.put(page.path(), page.markdown());
        }
        return files;
    }

    /**
     * Returns the reference as HTML that needs no server, starting at {@code index.html}.
     *
     * @param packageName the package under which the dialects' Java is generated
     */
    public static SortedMap<String, String> html(List<Dialect> dialects, String packageName) {
        return new HtmlReference(dialects).files(new Pages(dialects, packageName, OutputFormat.HTML).all());
    }
}
