package dev.panelwire.descriptor;

import java.util.List;
import java.util.regex.Pattern;

/** A family of models within a dialect that differs from the rest in its commands or ranges. */
public final class PlatformDescriptor {
    private final String name;
    private final String doc;
    private final List<String> models;

    PlatformDescriptor(String name, String doc, List<String> models) {
        this.name = name;
        this.doc = doc;
        this.models = models;
    }

    /** Returns the name in the spec, such as {@code phoenix-2.0}. */
    public String name() {
        return name;
    }

    /** Returns the description, which may be empty. */
    public String doc() {
        return doc;
    }

    /** Returns the model patterns, in which {@code x} is any one character and {@code *} any run. */
    public List<String> models() {
        return models;
    }

    /** Returns whether a model is of this platform. Letter case and a suffix such as {@code /00} are ignored. */
    public boolean includes(String model) {
        for (String pattern : models) {
            StringBuilder regex = new StringBuilder();
            for (int i = 0; i < pattern.length(); i++) {
                char next = pattern.charAt(i);
                regex.append(
                        switch (next) {
                            case 'x' -> ".";
                            case '*' -> ".*";
                            default -> Pattern.quote(String.valueOf(next));
                        });
            }
            if (model.strip().matches("(?i)" + regex + "(/.*)?")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return name;
    }
}
