package dev.panelwire.serve.history;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that happened.
 *
 * @param kind its word, such as {@code changed} or {@code alert}
 * @param display the display's name, or nothing where it is about the site
 * @param facts the other members of its JSON
 */
public record Event(Instant time, String kind, String display, Map<String, Object> facts) {
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("time", time.truncatedTo(ChronoUnit.MILLIS).toString());
        if (!display.isEmpty()) {
            json.put("name", display);
        }
        json.put("event", kind);
        json.putAll(facts);
        return json;
    }
}
