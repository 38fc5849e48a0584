package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Decides which pages there are, and fills each one's template. */
final class Pages {
    private final Templates templates = new Templates(Markdown::text);
    private final List<Dialect> dialects;
    private final String packageName;
    private final OutputFormat output;

    Pages(List<Dialect> dialects, String packageName, OutputFormat output) {
        this.dialects = dialects;
        this.packageName = packageName;
        this.output = output;
    }

    List<Page> all() {
        List<Page> pages = new ArrayList<>();
        Overview overview = new Overview(dialects);
        pages.add(new Page(Page.INDEX, "Dialects", fill("index", overview), null, null));
        if (overview.several()) {
            pages.add(new Page(Page.COMPARISON, "The dialects compared", fill("compare", overview), null, null));
        }
        if (output == OutputFormat.HTML) {
            pages.add(new Page(Page.READER, "Read a frame", fill("read", overview), null, null));
        }
        dialects.forEach(dialect -> addDialect(dialect, pages));
        return pages;
    }

    private void addDialect(Dialect dialect, List<Page> pages) {
        Dialect parent = dialects.stream()
                .filter(other -> other.name().equals(dialect.parent()))
                .findFirst()
                .orElse(null);
        DialectView view = new DialectView(dialect, parent, packageName, output);
        pages.add(new Page(Page.of(dialect, Page.INDEX), "Overview", fill("dialect", view), dialect, null));
        pages.add(new Page(Page.of(dialect, Page.CODES), "Index by code", fill("codes", view), dialect, null));
        pages.add(new Page(Page.of(dialect, Page.ERRATA), "Errata", fill("errata", view), dialect, null));
        for (Command command : dialect.commands()) {
            String text = fill("command", new CommandView(dialect, parent, command, output));
            pages.add(new Page(Page.of(dialect, Page.of(command.name())), command.name(), text, dialect, command));
        }
    }

    private String fill(String template, Object view) {
        String text = templates.fill(
                template + ".md", view, Map.of("html", output == OutputFormat.HTML, "several", dialects.size() > 1));
        return text.replaceAll("\n{3,}", "\n\n").strip() + "\n";
    }
}
