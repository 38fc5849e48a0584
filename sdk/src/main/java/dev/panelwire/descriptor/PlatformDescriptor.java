package dev.panelwire.descriptor;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A family of models within a dialect that differs from the rest in its commands or ranges. */
public final class PlatformDescriptor {
    private final String name;
    private final String doc;
    private final List<String> models;

    // Made at first use: most programs never ask, and a watch asks for every display.
    private volatile @Nullable Pattern anyModel;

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
        Pattern known = anyModel;
        if (known == null) {
            known = compileModels();
            anyModel = known;
        }
        return !models.isEmpty() && known.matcher(model.strip()).matches();
    }

    private Pattern compileModels() {
        StringJoiner regex = new StringJoiner("|", "(?:", ")(?:/.*)?");
        for (String pattern : models) {
            StringBuilder model = new StringBuilder();
            for (int i = 0; i < pattern.length(); i++) {
                char next = pattern.charAt(i);
                model.append(
                        switch (next) {
                            case 'x' -> ".";
                            case '*' -> ".*";
                            default -> Pattern.quote(String.valueOf(next));
                        });
            }
            regex.add(model);
        }
        return Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
    }

    @Override
    public String toString() {
        return name;
    }
}
