package dev.panelwire.yaml;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises {@code range:0..100}, which YAML takes for one word. */
public final class MissingSpace {
    private static final Pattern KEY_AND_VALUE = Pattern.compile("[ -]*+([a-z][a-z0-9.-]{0,60}):([^\\s,}]{1,40}).*");

    private MissingSpace() {}

    /** Returns what to mend, if a text starts with a key whose colon has no space after it. */
    public static Optional<String> in(String text) {
        Matcher joined = KEY_AND_VALUE.matcher(text);
        return joined.matches()
                ? Optional.of(
                        "YAML needs a space after a key's colon. Write " + joined.group(1) + ": " + joined.group(2))
                : Optional.empty();
    }
}
