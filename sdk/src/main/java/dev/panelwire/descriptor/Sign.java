package dev.panelwire.descriptor;

import dev.panelwire.value.Hex;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A get, and the answer to it that marks a dialect. */
public final class Sign {
    private final FieldPath path;
    private final @Nullable String pattern;
    private final @Nullable String dataPattern;
    private final boolean required;
    private final int weight;

    Sign(FieldPath path, @Nullable String pattern, @Nullable String dataPattern, boolean required, int weight) {
        this.path = path;
        this.pattern = pattern;
        this.dataPattern = dataPattern;
        this.required = required;
        this.weight = weight;
    }

    /** Returns the get with its arguments, and the field of the report that is tested. */
    public FieldPath path() {
        return path;
    }

    /** Returns whether every display of the dialect answers the get with a report that fits. */
    public boolean isRequired() {
        return required;
    }

    /** Returns how much a report that fits counts for the dialect. At 0, one that does not fit rules it out. */
    public int weight() {
        return weight;
    }

    /** Returns whether a report with these values fits. */
    public boolean fits(Map<String, ?> report) {
        return pattern == null || String.valueOf(report.get(path.field())).matches(pattern);
    }

    /** Returns whether a report with these data bytes fits. */
    public boolean fitsData(byte[] data) {
        return dataPattern == null || Hex.format(data).matches("(?i)" + dataPattern);
    }
}
