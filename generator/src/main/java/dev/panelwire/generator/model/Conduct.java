package dev.panelwire.generator.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a display behaves around one command, beyond what the bytes say.
 *
 * @param needs what must all hold for the set to have an effect
 * @param disturbs the commands whose values the set may change to something unknown
 * @param leaves the fields that the set changes to a known value
 * @param inStandby null unless a report in standby means nothing, and then those of its values that are known
 */
public record Conduct(
        List<Busy> busy,
        List<FieldState> needs,
        List<Reference> disturbs,
        List<FieldState> leaves,
        @Nullable Map<String, Object> inStandby) {
    /**
     * The longest that refusals and silence do not count after a set.
     *
     * @param blocks none for every command
     */
    public record Busy(int millis, @Nullable Condition when, List<Reference> blocks) {}
}
