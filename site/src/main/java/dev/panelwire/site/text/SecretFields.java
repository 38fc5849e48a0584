package dev.panelwire.site.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Keeps a password that a user sets on a display out of what is printed. The field's name tells that it is one. */
public final class SecretFields {
    public static final String HIDDEN = "(hidden)";

    private static final Pattern NAME = Pattern.compile("(.*-)?(password|passcode|secret|pin)");

    private SecretFields() {}

    /** Returns whether a field holds a password or a PIN. */
    public static boolean isSecret(String name) {
        return NAME.matcher(name).matches();
    }

    public static Map<String, Object> masked(Map<String, Object> values) {
        Map<String, Object> masked = new LinkedHashMap<>(values);
        masked.replaceAll((name, value) -> isSecret(name) && value instanceof String ? HIDDEN : value);
        return masked;
    }
}
