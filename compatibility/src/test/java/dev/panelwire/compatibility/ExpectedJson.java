package dev.panelwire.compatibility;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;

/**
 * Matches JSON with what a script relies on. An object may have more keys, {@code "*"} stands for any text and
 * {@code "#"} for any number, and an array that ends in {@code "..."} may have more items, anywhere.
 */
final class ExpectedJson {
    private static final JsonElement ANY_TEXT = new JsonPrimitive("*");
    private static final JsonElement ANY_NUMBER = new JsonPrimitive("#");
    private static final JsonElement MORE = new JsonPrimitive("...");

    private ExpectedJson() {}

    static List<String> mismatches(String path, JsonElement expected, JsonElement actual) {
        List<String> found = new ArrayList<>();
        if (expected instanceof JsonObject wanted && actual instanceof JsonObject object) {
            for (String key : wanted.keySet()) {
                found.addAll(
                        object.has(key)
                                ? mismatches(path + "." + key, wanted.get(key), object.get(key))
                                : List.of("the key " + path + "." + key + " is missing"));
            }
        } else if (expected instanceof JsonArray wanted && actual instanceof JsonArray array && wanted.contains(MORE)) {
            for (JsonElement item : wanted.asList().subList(0, wanted.size() - 1)) {
                if (array.asList().stream()
                        .noneMatch(other -> mismatches(path, item, other).isEmpty())) {
                    found.add(path + " has no item " + item);
                }
            }
        } else if (expected instanceof JsonArray wanted
                && actual instanceof JsonArray array
                && wanted.size() == array.size()) {
            for (int i = 0; i < wanted.size(); i++) {
                found.addAll(mismatches(path + "[" + i + "]", wanted.get(i), array.get(i)));
            }
        } else if (!expected.equals(actual) && !standsFor(expected, actual)) {
            found.add(path + " is " + actual + " and not " + expected);
        }
        return found;
    }

    private static boolean standsFor(JsonElement wildcard, JsonElement actual) {
        return actual instanceof JsonPrimitive value
                && (wildcard.equals(ANY_TEXT) ? value.isString() : wildcard.equals(ANY_NUMBER) && value.isNumber());
    }
}
