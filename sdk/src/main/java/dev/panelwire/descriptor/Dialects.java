package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import java.util.List;

/**
 * Finds the built-in dialects, and your own as services of the thread's context class loader or of the SDK's. One of
 * your own hides a built-in one of the same name. Each call searches anew, so keep a {@link DialectSet} to use the same
 * dialects on other threads.
 */
public final class Dialects {
    private Dialects() {}

    /** Returns every dialect, sorted by name. */
    public static List<Dialect> all() {
        return DialectSet.load().all();
    }

    /**
     * Returns the dialect with a name, in any letter case.
     *
     * @throws InvalidValueException if there is none
     */
    public static Dialect named(String name) {
        return DialectSet.load().named(name);
    }
}
