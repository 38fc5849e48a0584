package dev.panelwire.convert;

import dev.panelwire.descriptor.FieldPath;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A command, with the arguments that pick one of its pages, windows or labels. */
public record Page(String command, Map<String, Object> arguments) {
    public Page {
        arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    }

    public static Page of(FieldPath path) {
        return new Page(path.command(), path.arguments());
    }

    /** Returns the page in the form {@code schedule page=1}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(command);
        arguments.forEach(
                (name, value) -> text.append(' ').append(name).append('=').append(value));
        return text.toString();
    }
}
