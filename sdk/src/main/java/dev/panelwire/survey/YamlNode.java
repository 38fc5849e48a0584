package dev.panelwire.survey;

import dev.panelwire.error.InvalidValueException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a survey's file, with its place. It is one of a text, a list and a map, and every scalar is text.
 *
 * @param at the file and the line, as an error names them
 */
record YamlNode(
        String at,
        @Nullable String scalar,
        @Nullable List<YamlNode> sequence,
        @Nullable Map<String, YamlNode> mapping) {
    private static final int LONGEST_TEXT = 10_000;
    private static final int LONGEST_EXCERPT = 40;

    static YamlNode ofText(String at, String text) {
        return new YamlNode(at, text, null, null);
    }

    /** Returns text from a file in a form that is safe in a message. */
    static String excerpt(String text) {
        String start = text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
        return "'" + start.replaceAll("\\p{C}", "?") + "'";
    }

    String text() {
        if (scalar == null) {
            throw error("expected a single value here. Put text that starts with { or [ in quotes.");
        }
        if (scalar.length() > LONGEST_TEXT) {
            throw error("this text is longer than the limit of " + LONGEST_TEXT + " characters.");
        }
        return scalar;
    }

    /** Returns the items of a list. A single value counts as a list of one. */
    List<YamlNode> items() {
        if (sequence != null) {
            return sequence;
        }
        return "".equals(scalar) ? List.of() : List.of(this);
    }

    /** Returns the entries of a map that have a value, if it has only the allowed keys. */
    Map<String, YamlNode> entries(List<String> allowed) {
        if (mapping == null) {
            throw error("expected keys with values here, such as '" + allowed.get(0) + ":'.");
        }
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        mapping.forEach((key, value) -> {
            if (!allowed.contains(key)) {
                throw value.error(
                        "there is no key " + excerpt(key) + " here. The keys are " + String.join(", ", allowed) + ".");
            }
            if (!"".equals(value.scalar())) {
                entries.put(key, value);
            }
        });
        return entries;
    }

    InvalidValueException error(String problem) {
        return new InvalidValueException(at + ": " + problem);
    }
}
