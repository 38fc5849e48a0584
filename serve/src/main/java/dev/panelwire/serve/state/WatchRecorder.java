package dev.panelwire.serve.state;

import dev.panelwire.portable.Feature;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.serve.history.Event;
import dev.panelwire.serve.history.Journal;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Row;
import dev.panelwire.site.SiteJson;
import dev.panelwire.site.command.FeatureText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each event of the watch on, and stores those that are news to the history. A restart makes none news again. */
record WatchRecorder(ServedSite site) implements Consumer<WatchEvent> {
    /** The journal's topic for what the history last said of each display. */
    static final String SEEN = "seen";

    private static final String LOST = "lost";
    private static final String ASLEEP = "asleep";

    /** These creep all day, and are kept by the hour. */
    private static final Set<Feature> MEASURED = Set.of(Feature.TEMPERATURE, Feature.OPERATING_HOURS);

    @Override
    public void accept(WatchEvent watched) {
        String name = watched.member().name();
        DisplayRecord record = site.record(name).orElse(null);
        if (record == null) {
            return;
        }
        Map<String, Object> facts = SiteJson.of(watched);
        String kind = String.valueOf(facts.get("event"));
        facts.keySet().removeAll(Set.of("time", "name", "event"));
        if (watched.kind() == WatchEvent.Kind.LOST && record.isAsleep()) {
            facts.put(ASLEEP, true);
        }
        Journal journal = site.journal();
        journal.together(() -> {
            Map<String, Object> seen = journal.recall(SEEN, name).orElseGet(LinkedHashMap::new);
            boolean answers =
                    watched.kind() == WatchEvent.Kind.CHANGED || watched.kind() == WatchEvent.Kind.UNAVAILABLE;
            // A watch that has just begun does not know that the display was lost.
            if (answers && seen.remove(LOST) != null) {
                site.note(
                        "back",
                        name,
                        Map.of(
                                "target",
                                watched.member().target(),
                                "id",
                                watched.member().id()));
                record.returns.incrementAndGet();
            }
            boolean news = isNews(watched, facts, seen);
            Event event = new Event(site.now(), kind, name, facts);
            journal.remember(SEEN, name, seen);
            keepLatest(record, watched, event);
            if (news) {
                journal.record(event);
            } else {
                journal.tell(event);
            }
        });
        if (watched.kind() == WatchEvent.Kind.BACK) {
            record.returns.incrementAndGet();
        }
        site.displayChanged(name);
    }

    /** Records that a display's silence, which passed for sleep, is an outage from now on. */
    void failedToWake(DisplayState state) {
        Row row = state.row();
        Journal journal = site.journal();
        journal.together(() -> journal.recall(SEEN, row.name())
                .filter(seen -> seen.replace(LOST, ASLEEP, true))
                .ifPresent(seen -> {
                    journal.remember(SEEN, row.name(), seen);
                    site.note(
                            LOST,
                            row.name(),
                            Map.of(
                                    "target",
                                    row.target(),
                                    "id",
                                    row.id(),
                                    "error",
                                    state.problem().orElse("")));
                }));
    }

    private static boolean isNews(WatchEvent watched, Map<String, Object> facts, Map<String, Object> seen) {
        if (watched.kind() == WatchEvent.Kind.LOST) {
            return seen.putIfAbsent(LOST, facts.containsKey(ASLEEP) ? ASLEEP : true) == null;
        }
        if (watched.kind() == WatchEvent.Kind.BACK) {
            return seen.remove(LOST) != null;
        }
        if (watched.kind() != WatchEvent.Kind.CHANGED
                || MEASURED.contains(watched.feature().orElseThrow())) {
            return false;
        }
        Object value = Objects.requireNonNull(facts.get("value"));
        Object before = seen.put(String.valueOf(facts.get("feature")), value);
        if (before != null && !before.equals(value)) {
            facts.put("previous", before);
        }
        return !value.equals(before);
    }

    private static void keepLatest(DisplayRecord record, WatchEvent watched, Event event) {
        record.latest.remove("");
        if (watched.kind() != WatchEvent.Kind.BACK) {
            Map<String, Object> facts = new LinkedHashMap<>(event.facts());
            facts.remove("previous");
            record.latest.put(
                    watched.feature().map(FeatureText::name).orElse(""),
                    new Event(event.time(), event.kind(), event.display(), facts));
        }
    }
}
