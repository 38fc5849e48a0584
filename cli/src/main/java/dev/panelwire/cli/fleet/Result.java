package dev.panelwire.cli.fleet;

import dev.panelwire.site.error.SiteException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a task has to say about one display, in each form of output.
 *
 * @param lines the text, where it is the only display
 * @param cells its row in the table of an inventory, by the columns' titles
 * @param problem what went wrong, though there is something to show
 */
public record Result(
        Map<String, Object> json,
        List<String> lines,
        Map<String, String> cells,
        @Nullable SiteException problem) {
    /** Returns a result that is one phrase. */
    public static Result of(Map<String, Object> json, String text) {
        return new Result(json, List.of(text), Map.of("result", text), null);
    }
}
