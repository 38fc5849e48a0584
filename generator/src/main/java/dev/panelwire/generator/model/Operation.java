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
 * @param after the command whose set goes before this get, with its arguments
 * @param spelling its messages, in a dialect that has templates. Its one code is then 0, with the text of the spec
 */
public record Operation(
        Location at,
        Kind kind,
        List<Code> codes,
        Layout layout,
        boolean broadcast,
        boolean exactEcho,
        @Nullable Integer statusUnder,
        @Nullable Reference followedBy,
        boolean answered,
        @Nullable Reference after,
        @Nullable Spelling spelling) {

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

    /** Returns this with its messages. */
    public Operation spelled(Spelling messages) {
        return new Operation(
                at, kind, codes, layout, broadcast, exactEcho, statusUnder, followedBy, answered, after, messages);
    }
}
