package dev.panelwire.site.sheet;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with the rows of an inventory, so that the user sees all of it at once. */
public final class RowProblems {
    private static final int MOST_SHOWN = 50;

    private final List<String> lines = new ArrayList<>();
    private int count;

    public void attempt(String place, Runnable step) {
        try {
            step.run();
        } catch (SiteException | PanelwireException wrong) {
            add(place, wrong);
        }
    }

    public void add(String place, RuntimeException wrong) {
        if (count++ < MOST_SHOWN) {
            lines.add(place + ": error: " + wrong.getMessage());
        }
    }

    public void throwIfAny() {
        throwIfAny(null);
    }

    public void throwIfAny(SiteException.@Nullable Remedy remedy) {
        if (count > 0) {
            lines.add(count + (count == 1 ? " bad row" : " bad rows")
                    + (count > MOST_SHOWN ? ", of which the first " + MOST_SHOWN + " are shown" : "")
                    + ". Nothing was changed.");
            throw new SiteException(Kind.BAD_INPUT, lines, remedy, null);
        }
    }
}
