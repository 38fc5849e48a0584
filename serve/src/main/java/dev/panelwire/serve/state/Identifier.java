package dev.panelwire.serve.state;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.Collections;
import dev.panelwire.site.DisplayState;
import java.time.Duration;
import java.util.concurrent.Executor;
import dev.panelwire.portable.Feature;
import java.util.HashSet;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import java.util.Set;
import dev.panelwire.site.SiteListener;
import java.util.WeakHashMap;

/**
 * Asks each display what it is, which a watch does not tell: its dialect, platform, model and hours. It asks when a display first
 * answers, when it is first on, when it comes back, and then every few hours.
 */
public final class Identifier {
    private static final int MOST_AT_ONCE = 32;
    private static final Duration AGAIN_AFTER = Duration.ofHours(6);
    private static final Duration LEAST_PAUSE = Duration.ofMinutes(1);

    private record Asked(Instant time, int returns, boolean whileOn, boolean answered) {}

    private final ServedSite site;
    private final Executor threads;
    private final Map<DisplayRecord, Asked> asked = Collections.synchronizedMap(new WeakHashMap<>());
    private final AtomicInteger underWay = new AtomicInteger();

    public Identifier(ServedSite site, Executor threads) {
        this.site = site;
        this.threads = threads;
    }

    public void tick(List<DisplayState> states) {
        Set<String> due = new HashSet<>();
        for (DisplayState state : states) {
            DisplayRecord record = site.record(state.row().name()).orElse(null);
            boolean on = Objects.equals(state.values().get(Feature.POWER), true);
            if (record != null && underWay.get() + due.size() < MOST_AT_ONCE && state.presence() == DisplayState.Presence.ANSWERING && isDue(record, on)) {
                asked.put(record, new Asked(site.now(), record.returns.get(), on, false));
                due.add(state.row().name());
            }
        }
        if (!due.isEmpty()) {
            underWay.addAndGet(due.size());
            threads.execute(() -> ask(due));
        }
    }

    private boolean isDue(DisplayRecord record, boolean on) {
        Asked last = asked.get(record);
        if (!record.pending.isEmpty()) {
            return false;
        }
        if (last == null || (on && !last.whileOn())) {
            return true;
        }
        boolean inDoubt = !last.answered() || last.returns() != record.returns.get();
        // Some displays wake when they are asked more than their power.
        return (on || !last.answered()) && Duration.between(last.time(), site.now()).abs().compareTo(inDoubt ? LEAST_PAUSE : AGAIN_AFTER) >= 0;
    }

    private void ask(Set<String> names) {
        AtomicInteger left = new AtomicInteger(names.size());
        try {
            site.displays(names).reportingTo(new SiteListener() {
                @Override
                public void warning(Row row, String text) {
                    site.log(row.place() + ": warning: " + text);
                }

                @Override
                public void finished(Result<?> result) {
                    left.decrementAndGet();
                    underWay.decrementAndGet();
                    take(result);
                }
            }).status();
        } finally {
            underWay.addAndGet(-left.get());
        }
    }

    private void take(Result<?> result) {
        site.record(result.row().name()).filter(record -> result.isDone()).ifPresent(record -> {
            asked.computeIfPresent(record, (unused, last) -> new Asked(last.time(), last.returns(), last.whileOn(), true));
            if (result.dialects().size() == 1) {
                record.abilities = site.abilitiesOf(result.detected());
            }
            site.displayChanged(result.row().name());
        });
    }
}
