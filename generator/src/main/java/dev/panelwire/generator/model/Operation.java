package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The get or the set of a command.
 *
 * @param codes every request code, the usual one first
 * @param exactEcho whether an echo has to repeat the data
 * @param statusUnder the code of its acknowledgement, where that is not the dialect's
 * @param followedBy the command whose report comes after the reply
 */
public record Operation(
        Location at,
        Kind kind,
        List<Code> codes,
        Layout layout,
        boolean broadcast,
        boolean exactEcho,
        @Nullable Integer statusUnder,
        @Nullable Reference followedBy) {

    /** What an operation does. */
    public enum Kind {
        GET,
        SET,
        /** A set that is not safe to repeat. */
        DO
    }

    /**
     * A request code.
     *
     * @param subCommand the byte that leads the data
     * @param text both, as the manual writes them
     */
    public record Code(Location at, int value, @Nullable Integer subCommand, String text) {}

    /** Returns the byte that leads the data of the request and of its answer. */
    public @Nullable Integer subCommand() {
        return codes.get(0).subCommand();
    }
}
