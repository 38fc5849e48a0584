package dev.panelwire.descriptor;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A get, and the answer to it that marks a dialect. */
public final class Sign {
    private final FieldPath path;
    private final @Nullable String pattern;

    Sign(FieldPath path, @Nullable String pattern) {
        this.path = path;
        this.pattern = pattern;
    }

    /** Returns the get with its arguments, and the field of the report that is tested. */
    public FieldPath path() {
        return path;
    }

    /** Returns whether a display of the dialect could send a report with these values. */
    public boolean fits(Map<String, ?> report) {
        return pattern == null || String.valueOf(report.get(path.field())).matches(pattern);
    }
}
