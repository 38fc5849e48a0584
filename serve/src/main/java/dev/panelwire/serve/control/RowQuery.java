package dev.panelwire.serve.control;

import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.site.Inventory;
import dev.panelwire.site.Row;
import dev.panelwire.site.Selector;
import dev.panelwire.site.sheet.RowChoice;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The rows that a request asks for. With no condition it is for all, or for a change all that the caller may change. */
public record RowQuery(RowChoice choice, List<String> areas) {
    // The error for a value that no row has lists those that rows do have.
    private static final Pattern SECRET_COLUMN =
            Pattern.compile(".*(secret|passw|passcode|pwd|token|credential).*|.*pin(code)?|pass|key");

    /** Returns the rows, and tells of each that was narrowly left out. */
    public List<Row> rows(SiteConfig config, Caller caller, boolean forChange, Consumer<String> warnings) {
        Selector selector = Selector.all();
        for (String name : choice.names()) {
            selector = selector.named(name);
        }
        for (String tag : choice.tags()) {
            selector = selector.tagged(tag);
        }
        for (Map.Entry<String, String> cell : choice.cells()) {
            if (SECRET_COLUMN
                    .matcher(cell.getKey().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                    .matches()) {
                throw new ServeException(
                        ServeException.Reason.FORBIDDEN, "Rows are not chosen by a column that may hold a secret.");
            }
            selector = selector.where(cell.getKey(), cell.getValue());
        }
        Inventory all = config.inventory();
        Inventory chosen = all.select(selector);
        chosen.warnings().stream().skip(all.warnings().size()).forEach(warnings);
        List<Row> rows = chosen.rows();
        for (String area : areas) {
            if (rows.stream().map(config::areaOf).noneMatch(area::equalsIgnoreCase)) {
                throw SiteErrors.badInput(Suggestions.unknown(
                        "area",
                        area,
                        rows.stream().map(config::areaOf).distinct().toList()));
            }
        }
        boolean ownOnly = forChange && choice.equals(RowChoice.ALL) && areas.isEmpty() && caller.displays() != null;
        return rows.stream()
                .filter(row -> areas.isEmpty() || areas.stream().anyMatch(config.areaOf(row)::equalsIgnoreCase))
                .filter(row -> !ownOnly || caller.mayChange(row))
                .toList();
    }
}
