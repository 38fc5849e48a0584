package dev.panelwire.site.command;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.framing.Direction;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** The JSON object of what a frame says. A get and a set are told in these terms too. */
public final class MeaningJson {
    private MeaningJson() {}

    public static Map<String, Object> of(int id, int group, Meaning meaning) {
        Map<String, Object> json = addressed(meaning.action().direction(), id, group);
        meaning.command().ifPresent(command -> json.put("command", command));
        if (meaning.status().isPresent()) {
            json.put("status", meaning.status().get());
        } else {
            json.put("action", word(meaning.action()));
            json.put("fields", meaning.values());
        }
        return json;
    }

    /** Returns the members that every frame has. */
    public static Map<String, Object> addressed(Direction direction, int id, int group) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("direction", word(direction));
        json.put("id", id);
        json.put("group", group);
        return json;
    }

    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
