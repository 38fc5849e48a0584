package dev.panelwire.descriptor;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A get, and the answer to it that marks a dialect. */
public final class Sign {
    private final FieldPath path;
    private final @Nullable String pattern;
    private final boolean refused;

    Sign(FieldPath path, @Nullable String pattern, boolean refused) {
        this.path = path;
        this.pattern = pattern;
        this.refused = refused;
    }

    /** Returns the get with its arguments, and the field of the report that is tested. */
    public FieldPath path() {
        return path;
    }

    /** Returns whether a display of the dialect refuses the get. */
    public boolean expectsRefusal() {
        return refused;
    }

    /** Returns whether a display of the dialect could send a report with these values. */
    public boolean fits(Map<String, ?> report) {
        return !refused
                && (pattern == null || String.valueOf(report.get(path.field())).matches(pattern));
    }
}
