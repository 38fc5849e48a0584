package dev.panelwire.site;

import dev.panelwire.portable.Adjustment;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What has been chosen for the tasks of some {@link Displays}. */
record TaskOptions(
        Duration deadline,
        @Nullable Duration waitUpTo,
        Set<Flag> flags,
        @Nullable SiteListener listener,
        Predicate<Row> stops) {
    static final TaskOptions USUAL = new TaskOptions(Duration.ofDays(36_500), null, Set.of(), null, row -> false);

    enum Flag {
        SKIP_UNSUPPORTED,
        ALLOW_DISRUPTIVE,
        OVERWRITE,
        NO_READ_BACK,
        SEND_ALL,
        DRY_RUN
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }

    TaskOptions with(Flag flag) {
        Set<Flag> more = EnumSet.of(flag);
        more.addAll(flags);
        return new TaskOptions(deadline, waitUpTo, more, listener, stops);
    }

    TaskOptions withTimes(Duration otherDeadline, @Nullable Duration otherWait) {
        return new TaskOptions(otherDeadline, otherWait, flags, listener, stops);
    }

    TaskOptions withListener(SiteListener other) {
        return new TaskOptions(deadline, waitUpTo, flags, other, stops);
    }

    TaskOptions withStop(Predicate<Row> other) {
        return new TaskOptions(deadline, waitUpTo, flags, listener, other);
    }

    /** Returns the mode of an adjustment whose usual one is given. */
    Adjustment.Mode mode(Adjustment.Mode usual) {
        return has(Flag.DRY_RUN)
                ? Adjustment.Mode.COMPARE
                : has(Flag.NO_READ_BACK)
                        ? Adjustment.Mode.SEND_ONLY
                        : has(Flag.SEND_ALL) ? Adjustment.Mode.SEND : usual;
    }
}
