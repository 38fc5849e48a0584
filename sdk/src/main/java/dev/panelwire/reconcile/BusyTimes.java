package dev.panelwire.reconcile;

import dev.panelwire.descriptor.Busy;
import dev.panelwire.descriptor.Dialect;
import java.util.ArrayList;
import java.util.List;

/** Until when a display may be busy for each command. The spec's times are upper bounds. */
final class BusyTimes {
    private record Period(Busy busy, long end) {}

    private final List<Period> periods = new ArrayList<>();
    private final Dialect dialect;
    private final long busyAtFirst;
    private boolean reportedSince;

    /** Times count from the start of the work. */
    BusyTimes(Dialect dialect, long busyAtFirst) {
        this.dialect = dialect;
        this.busyAtFirst = busyAtFirst;
    }

    /** Notes that the display has taken a goal's set, or has shown it, which for a slow one is when the time begins. */
    void begin(Goal goal, long now) {
        for (Busy busy : goal.command().busy()) {
            if (busy.follows(goal.outline())) {
                reportedSince = false;
                periods.add(new Period(busy, now + busy.duration().toNanos()));
            }
        }
    }

    /** Returns until when the display's silence, refusals and idle acknowledgements for a goal do not count. */
    long endFor(Goal goal) {
        return Math.max(busyAtFirst, latestEnd(goal, true));
    }

    /** Notes that the display has reported a setting, which shows that it is up. */
    void noteReport() {
        reportedSince = true;
    }

    /** Returns whether a get may be refused only for now. A display that reports other settings lacks it. */
    boolean explainsRefusedGet(Goal goal, long now) {
        return now < latestEnd(goal, !reportedSince);
    }

    /**
     * Returns until when a goal is not to be sent. What is known to be blocked waits. Through a boot, which mostly ends
     * long before its bound, only what cannot be tried again does.
     */
    long holdFor(Goal goal) {
        return latestEnd(goal, !goal.isRepeatable());
    }

    /** Returns until when a refusal may pass. Where the spec names what a command blocks, someone else may have sent it. */
    long refusalsEndFor(Goal goal) {
        long byOthers = dialect.commands().stream()
                .flatMap(command -> command.busy().stream())
                .filter(busy -> !busy.blocksAll() && busy.blocks(goal.command().name()))
                .mapToLong(busy -> busy.duration().toNanos())
                .max()
                .orElse(0);
        return Math.max(byOthers, endFor(goal));
    }

    private long latestEnd(Goal goal, boolean withBoots) {
        return periods.stream()
                .filter(period -> period.busy().blocks(goal.command().name())
                        && (withBoots || !period.busy().blocksAll()))
                .mapToLong(Period::end)
                .max()
                .orElse(0);
    }
}
