package dev.panelwire.site;

import dev.panelwire.portable.Adjustment;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has been chosen for the tasks of some {@link Displays}. */
record TaskOptions(Duration deadline, @Nullable Duration waitUpTo, Set<Flag> flags) {
    static final TaskOptions USUAL = new TaskOptions(Duration.ofDays(36_500), null, Set.of());

    enum Flag {
        SKIP_UNSUPPORTED,
        ALLOW_DISRUPTIVE,
        OVERWRITE,
        NO_READ_BACK,
        DRY_RUN
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }

    TaskOptions with(Flag flag) {
        Set<Flag> more = EnumSet.of(flag);
        more.addAll(flags);
        return new TaskOptions(deadline, waitUpTo, more);
    }

    /** Returns the mode of an adjustment whose usual one is given. */
    Adjustment.Mode mode(Adjustment.Mode usual) {
        return has(Flag.DRY_RUN) ? Adjustment.Mode.COMPARE : has(Flag.NO_READ_BACK) ? Adjustment.Mode.SEND_ONLY : usual;
    }
}
