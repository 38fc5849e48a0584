package dev.panelwire.descriptor;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A time after a set during which a display's refusals and silence do not count. */
public final class Busy {
    private final Duration duration;
    private final @Nullable Condition when;
    private final List<String> blocked;

    Busy(Duration duration, @Nullable Condition when, List<String> blocked) {
        this.duration = duration;
        this.when = when;
        this.blocked = blocked;
    }

    /** Returns the longest that it lasts. A display may be ready sooner. */
    public Duration duration() {
        return duration;
    }

    /** Returns whether it follows a set with these named values. */
    public boolean follows(Map<String, ?> values) {
        return when == null || when.holds(values);
    }

    /** Returns whether a command may be refused or ignored meanwhile. */
    public boolean blocks(String command) {
        return blocksAll() || blocked.contains(command);
    }

    /** Returns whether that holds for every command, and not only for some that the spec names. */
    public boolean blocksAll() {
        return blocked.isEmpty();
    }
}
