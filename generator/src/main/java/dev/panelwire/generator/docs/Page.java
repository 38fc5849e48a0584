package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import org.jspecify.annotations.Nullable;

/** One page in Markdown, with the dialect and the command that it is about. */
record Page(
        String path,
        String title,
        String markdown,
        @Nullable Dialect dialect,
        @Nullable Command command) {
    static final String COMMANDS = "commands/";
    static final String INDEX = "README.md";
    static final String COMPARISON = "compare.md";
    static final String READER = "read.md";
    static final String CODES = "codes.md";
    static final String ERRATA = "errata.md";

    /** Returns the path of one of a dialect's pages. A colon would end a link's scheme, and Windows refuses it. */
    static String of(Dialect dialect, String page) {
        return dialect.name().replace(':', '_') + "/" + page;
    }

    /** Returns a command's page within its dialect, in a folder where no name can take another page's place. */
    static String of(String command) {
        return COMMANDS + command + ".md";
    }

    /** Returns the HTML form of a path or a link. */
    static String asHtml(String link) {
        return link.replace(INDEX, "index.md").replaceFirst("\\.md(?=#|$)", ".html");
    }

    /** Returns the way from this page's folder to the top one. */
    String root() {
        return "../".repeat((int) path.chars().filter(next -> next == '/').count());
    }
}
