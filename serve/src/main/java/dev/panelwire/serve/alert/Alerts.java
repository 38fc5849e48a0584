package dev.panelwire.serve.alert;

import dev.panelwire.portable.Feature;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.history.Event;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.DisplayState;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows each display's troubles, and tells when one has outlasted the grace time and when it is over. */
public final class Alerts {
    private static final String TOPIC = "alert";

    private record Key(String display, Trouble trouble) {
        String text() {
            return trouble.word() + " " + display;
        }
    }

    private final ServedSite site;
    private final Webhook webhook;
    private final Map<Key, Instant> since = new HashMap<>();
    private final Map<Key, Map<String, Object>> open = Collections.synchronizedMap(new LinkedHashMap<>());

    public Alerts(ServedSite site, Webhook webhook) {
        this.site = site;
        this.webhook = webhook;
        for (String stored : site.journal().keys(TOPIC)) {
            for (Trouble trouble : Trouble.values()) {
                if (stored.startsWith(trouble.word() + " ")) {
                    open.put(
                            new Key(stored.substring(trouble.word().length() + 1), trouble),
                            site.journal().recall(TOPIC, stored).orElseThrow());
                }
            }
        }
    }

    /** Returns the open alerts. */
    public List<Map<String, Object>> json() {
        synchronized (open) {
            return List.copyOf(open.values());
        }
    }

    public void tick(List<DisplayState> states) {
        SiteConfig config = site.config();
        Set<String> names = new HashSet<>();
        for (DisplayState state : states) {
            String name = state.row().name();
            names.add(name);
            site.record(name).ifPresent(record -> {
                for (Trouble trouble : Trouble.values()) {
                    Key key = new Key(name, trouble);
                    boolean unwatched =
                            trouble == Trouble.UNHEALTHY && !config.features().contains(Feature.HEALTH);
                    follow(
                            key,
                            unwatched
                                    ? ""
                                    : trouble.in(state, record, config.alerts().temperature()),
                            config.alerts().grace());
                    if (open.containsKey(key)
                            ? record.alerts.add(trouble.word())
                            : record.alerts.remove(trouble.word())) {
                        site.displayChanged(name);
                    }
                }
            });
        }
        since.keySet().removeIf(key -> !names.contains(key.display()));
        for (Key key : new ArrayList<>(open.keySet())) {
            if (!names.contains(key.display())) {
                end(key, "it has left the inventory");
            }
        }
    }

    private void follow(Key key, @Nullable String wrong, Duration grace) {
        Instant now = site.now();
        if (wrong == null || wrong.isEmpty()) {
            since.remove(key);
            if (wrong != null && open.containsKey(key)) {
                end(key, "the alert " + key.trouble().word() + " is over");
            }
        } else if (!open.containsKey(key)) {
            Instant begun = since.merge(key, now, (first, later) -> first.isAfter(later) ? later : first);
            if (!now.minus(grace).isBefore(begun)) {
                raise(key, wrong.strip(), begun);
            }
        }
    }

    private void raise(Key key, String wrong, Instant begun) {
        Map<String, Object> alert = new LinkedHashMap<>();
        alert.put("name", key.display());
        alert.put("alert", key.trouble().word());
        alert.put("since", begun.truncatedTo(ChronoUnit.MILLIS).toString());
        alert.put("text", key.display() + ": " + wrong);
        open.put(key, alert);
        announce("alert", key, alert, alert);
    }

    private void end(Key key, String why) {
        Map<String, Object> alert = new LinkedHashMap<>(Objects.requireNonNull(open.remove(key)));
        alert.put("text", key.display() + ": " + why + ".");
        announce("alert-ended", key, alert, null);
    }

    private void announce(String kind, Key key, Map<String, Object> alert, @Nullable Map<String, Object> remembered) {
        Map<String, Object> facts = new LinkedHashMap<>(alert);
        facts.remove("name");
        Event event = new Event(site.now(), kind, key.display(), facts);
        site.journal().together(() -> {
            site.journal().remember(TOPIC, key.text(), remembered);
            site.journal().record(event);
            webhook.post(event);
        });
        site.log(String.valueOf(alert.get("text")));
    }
}
