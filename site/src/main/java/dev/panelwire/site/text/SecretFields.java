package dev.panelwire.site.text;

import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps a password that a user sets on a display out of what is printed. The field's name tells that it is one. */
public final class SecretFields {
    public static final String HIDDEN = "(hidden)";

    private SecretFields() {}

    public static Map<String, Object> masked(Map<String, Object> values) {
        Map<String, Object> masked = new LinkedHashMap<>(values);
        masked.replaceAll((name, value) ->
                name.matches("(.*-)?(password|passcode|secret)") && value instanceof String ? HIDDEN : value);
        return masked;
    }
}
