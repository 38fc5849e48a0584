package dev.panelwire.serve.state;

import dev.panelwire.convert.Features;
import dev.panelwire.portable.Feature;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Displays;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.SiteListener;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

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
        Map<Boolean, Set<String>> due = Map.of(true, new HashSet<>(), false, new HashSet<>());
        for (DisplayState state : states) {
            DisplayRecord record = site.record(state.row().name()).orElse(null);
            boolean on = !Objects.equals(state.values().get(Feature.POWER), false);
            if (record != null
                    && underWay.get() < MOST_AT_ONCE
                    && state.presence() == DisplayState.Presence.ANSWERING
                    && isDue(record, on)) {
                asked.put(record, new Asked(site.now(), record.returns.get(), on, false));
                Objects.requireNonNull(due.get(on)).add(state.row().name());
                underWay.incrementAndGet();
            }
        }
        due.forEach((on, names) -> {
            if (!names.isEmpty()) {
                threads.execute(() -> ask(names, on));
            }
        });
    }

    private boolean isDue(DisplayRecord record, boolean on) {
        Asked last = asked.get(record);
        if (!record.pending.isEmpty() || (!on && record.abilities != null)) {
            return false;
        }
        if (last == null || (on && !last.whileOn())) {
            return true;
        }
        boolean inDoubt = !last.answered() || last.returns() != record.returns.get();
        return (on || !last.answered())
                && Duration.between(last.time(), site.now()).abs().compareTo(inDoubt ? LEAST_PAUSE : AGAIN_AFTER) >= 0;
    }

    private void ask(Set<String> names, boolean on) {
        AtomicInteger left = new AtomicInteger(names.size());
        try {
            Displays displays = site.displays(names).reportingTo(new SiteListener() {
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
            });
            // Some displays wake when they are asked for more than their power.
            if (on) {
                displays.status();
            } else {
                displays.get(Features.POWER);
            }
        } finally {
            underWay.addAndGet(-left.get());
        }
    }

    private void take(Result<?> result) {
        site.record(result.row().name()).filter(record -> result.isDone()).ifPresent(record -> {
            asked.computeIfPresent(
                    record, (unused, last) -> new Asked(last.time(), last.returns(), last.whileOn(), true));
            if (result.dialects().size() == 1) {
                record.abilities = site.abilitiesOf(result.detected());
            }
            site.displayChanged(result.row().name());
        });
    }
}
