package dev.panelwire.generator.resolve;

import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something inherited that a child goes without, since it does not hold beside what the child says.
 *
 * @param owner the name of the command or the enum, or the key of {@code dialect.yaml}
 * @param part the rest of its path, or nothing for the owner as a whole
 * @param winner the place that it gave way to, if the cause names one
 */
public record Omission(
        Kind kind,
        String owner,
        List<String> part,
        Problem cause,
        Location at,
        @Nullable Location winner) {
    /** What is left out. */
    public enum Kind {
        /** A command, or its get or set. */
        COMMAND,
        /** A field, a rule or the like. */
        DETAIL,
        /** What only a simulated display acts on, or what only points to something that is gone. */
        BEHAVIOUR,
        /** An enum, or one of its values. */
        ENUM,
        /** An entry of {@code dialect.yaml}. */
        HEADER,
        /** The child's own example of a command that it has not changed. */
        EXAMPLE
    }
}
