package dev.panelwire.site;

import dev.panelwire.convert.Page;
import dev.panelwire.site.error.SiteException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a display reports for one command or feature. It is immutable. */
public final class Readout {
    private final String command;
    private final Map<String, Object> arguments;
    private final Map<String, Object> fields;
    private final @Nullable Object value;
    private final @Nullable SiteException failure;

    Readout(
            String command,
            Map<String, Object> arguments,
            Map<String, Object> fields,
            @Nullable Object value,
            @Nullable SiteException failure) {
        this.command = command;
        this.arguments = Collections.unmodifiableMap(arguments);
        this.fields = Collections.unmodifiableMap(fields);
        this.value = value;
        this.failure = failure;
    }

    /** Returns the command that was read, or the name of a feature that several commands make up. */
    public String command() {
        return command;
    }

    /** Returns the arguments that picked a page, a window or a label. */
    public Map<String, Object> arguments() {
        return arguments;
    }

    /** Returns the values by field, in the dialect's own names and ranges. */
    public Map<String, Object> fields() {
        return fields;
    }

    /** Returns the value of a feature that was asked for by its name: a word that all makes share, or a level in the display's own range. */
    public Optional<Object> value() {
        return Optional.ofNullable(value);
    }

    /** Returns why {@link Displays#readAll} has no fields here. Its cause is the SDK's exception, if there is one. */
    public Optional<SiteException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public String toString() {
        return new Page(command, arguments) + ": "
                + (failure != null ? failure.getMessage() : value != null ? value : fields);
    }
}
