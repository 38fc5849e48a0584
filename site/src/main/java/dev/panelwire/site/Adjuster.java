package dev.panelwire.site;

import dev.panelwire.site.contact.Adjusting;
import dev.panelwire.site.error.SiteException;
import java.util.function.Function;

/**
 * One row's part in a task that brings displays to a wanted state.
 *
 * @param <R> the report of its adjustment
 * @param <T> what the task gives
 */
interface Adjuster<R, T> {
    Adjusting.Course<R> plan(Turn turn);

    /** Makes the result. It may be called when the turn is over, so only {@code explain} may ask the display. */
    Result<T> conclude(Turn turn, R report, Function<RuntimeException, SiteException> explain);
}
