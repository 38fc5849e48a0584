package dev.panelwire.cli.fleet;

import java.util.List;
import java.util.Map;

/**
 * A result's value as people read it.
 *
 * @param lines the text, where it is the only display
 * @param cells its row in the table of an inventory, by the columns' titles
 */
public record Output(List<String> lines, Map<String, String> cells) {
    /** That of a task which has only its failure to tell. */
    public static final Output NONE = new Output(List.of(), Map.of());

    /** Returns an output that is one phrase. */
    public static Output of(String text) {
        return new Output(List.of(text), Map.of("result", text));
    }
}
