package dev.panelwire.cli.frames;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.command.MeaningJson;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON object of one frame, in both directions. */
public final class FrameJson {
    private static final List<String> KEYS =
            List.of("direction", "id", "group", "command", "action", "fields", "status", "dialects");

    private FrameJson() {}

    public static Map<String, Object> of(int id, int group, Meaning meaning) {
        return MeaningJson.of(id, group, meaning);
    }

    static Meaning meaningOf(Map<String, Object> json) {
        if (json.containsKey("error")) {
            throw SiteErrors.badInput("This line holds an error, not a frame: " + json.get("error"));
        }
        for (String key : json.keySet()) {
            if (!KEYS.contains(key)) {
                throw SiteErrors.badInput(Suggestions.unknown("key", key, KEYS));
            }
        }
        Meaning meaning = json.containsKey("status")
                ? Meaning.ofStatus(text(json, "status"), json.containsKey("command") ? text(json, "command") : null)
                : Meaning.of(action(text(json, "action")), text(json, "command"), fields(json));
        String direction = MeaningJson.word(meaning.action().direction());
        if (json.containsKey("direction") && !text(json, "direction").equalsIgnoreCase(direction)) {
            throw SiteErrors.badInput("The direction of a " + MeaningJson.word(meaning.action()) + " is " + direction
                    + ", not " + text(json, "direction") + ".");
        }
        return meaning;
    }

    /** Returns the address in a line. What the line leaves out comes from the options. */
    static Addressing addressOf(Map<String, Object> json, Addressing options, DialectSet dialects) {
        return new Addressing(
                options.dialect(),
                options.platforms(),
                options.protocol(),
                json.containsKey("id") ? Ids.any("id", text(json, "id"), options.dialect(), dialects) : options.id(),
                json.containsKey("group") && !options.isGroupOff()
                        ? Integer.valueOf(Parsing.number("group", text(json, "group"), 0, 255))
                        : options.group());
    }

    private static Meaning.Action action(String word) {
        for (Meaning.Action action : Meaning.Action.values()) {
            if (action != Meaning.Action.STATUS && action.name().equalsIgnoreCase(word)) {
                return action;
            }
        }
        throw SiteErrors.badInput("The action is '" + word + "', but must be get, set, report or echo.");
    }

    private static Map<String, Object> fields(Map<String, Object> json) {
        if (!(json.getOrDefault("fields", Map.of()) instanceof Map<?, ?> members)) {
            throw SiteErrors.badInput("\"fields\" must be an object.");
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        members.forEach((name, value) -> fields.put(name.toString(), value));
        return fields;
    }

    private static String text(Map<String, Object> json, String key) {
        if (json.get(key) instanceof String text) {
            return text;
        }
        throw SiteErrors.badInput("\"" + key + "\" needs a single value.");
    }
}
