package dev.panelwire.serve;

import dev.panelwire.site.text.Json;
import java.util.List;
import java.util.Map;

/** A reply of the server. */
public record Answer(int status, String text, java.net.http.HttpHeaders headers) {
    public Map<String, Object> json() {
        return Json.parse(text);
    }

    /** Returns a reply that is an array of objects. */
    @SuppressWarnings("unchecked")
    public List<Map<String, Object>> list() {
        return (List<Map<String, Object>>) Json.parse("{\"list\":" + text + "}").get("list");
    }
}
