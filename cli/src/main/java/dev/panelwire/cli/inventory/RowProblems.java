package dev.panelwire.cli.inventory;

import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.error.PanelwireException;
import java.util.ArrayList;
import java.util.List;

/** Collects what is wrong with the rows of an inventory, so that the user sees all of it at once. */
final class RowProblems {
    private static final int MOST_SHOWN = 50;

    private final List<String> lines = new ArrayList<>();
    private int count;

    void attempt(String place, Runnable step) {
        try {
            step.run();
        } catch (Failure | PanelwireException wrong) {
            if (count++ < MOST_SHOWN) {
                lines.add(place + ": error: " + wrong.getMessage());
            }
        }
    }

    void throwIfAny() {
        if (count > 0) {
            lines.add(count + (count == 1 ? " bad row" : " bad rows")
                    + (count > MOST_SHOWN ? ", of which the first " + MOST_SHOWN + " are shown" : "")
                    + ". Nothing was changed.");
            throw new Failure(ExitStatus.BAD_INPUT, lines);
        }
    }
}
