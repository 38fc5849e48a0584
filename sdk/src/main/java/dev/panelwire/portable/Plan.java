package dev.panelwire.portable;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.reconcile.Goal;
import dev.panelwire.reconcile.LivePanel;
import dev.panelwire.reconcile.Step;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Adjustment} wants of one display, and how the end of that is told.
 *
 * @param <R> the report
 */
interface Plan<R> {
    List<Goal> goals();

    /** Makes the report, given the step of each goal. */
    R report(Map<Goal, Step> steps, LivePanel panel, @Nullable PanelwireException stop);
}
