package dev.panelwire.reconcile;

import dev.panelwire.convert.Page;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import java.util.Map;
import java.util.Optional;

/**
 * The display, as the {@link Reconciler} works on it. Where {@code busy} is true, silence is to be expected and the
 * reconciler will try again, so a request gets one attempt.
 */
public interface Panel {
    /**
     * Reads a goal's setting.
     *
     * @throws InvalidValueException if the goal's values do not fit this display
     * @throws UnsupportedException if the display lacks them
     */
    Sight read(Goal goal, boolean busy);

    /** Sends a goal's set, and returns the report that answers it, or an empty map. It fails as a client's call does. */
    Map<String, Object> send(Goal goal, boolean busy);

    /** Returns the report of a page, if the display tells it. */
    Optional<Map<String, Object>> peek(Page page);

    /** Returns whether the display can never answer again, as when its link was closed. */
    boolean isClosed();
}
