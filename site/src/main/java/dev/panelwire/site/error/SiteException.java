package dev.panelwire.site.error;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why something could not be done at a site, in sentences for a person and as a kind for a program. */
public final class SiteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where the cause lies. More may be added. */
    public enum Kind {
        /** A value, a row or a file is wrong, or asks for what a display does not have. */
        BAD_INPUT,
        /** A display answers, but refused, did not keep a value, or did only a part. */
        REFUSED,
        /** A display does not answer or cannot be connected to, or the time ran out. */
        NO_REPLY,
        /** Panelwire has a bug. The cause says where. */
        INTERNAL
    }

    /** What would let the work go on. A front end words it in its own terms. More may be added. */
    public enum Remedy {
        /** Consent to a disruptive command. */
        ALLOW_DISRUPTIVE,
        /** Serve the displays that have a setting, and skip the others. */
        SKIP_UNSUPPORTED,
        /** Let a file be replaced, though something in it is lost. */
        OVERWRITE,
        /** Switch the display on, and wait until it has started. */
        SWITCH_ON
    }

    private final Kind kind;
    private final String[] lines;
    private final @Nullable Remedy remedy;

    /** Creates an exception whose message is the lines joined by spaces. */
    public SiteException(Kind kind, List<String> lines, @Nullable Remedy remedy, @Nullable Throwable cause) {
        super(String.join(" ", lines), cause);
        this.kind = kind;
        this.lines = lines.toArray(new String[0]);
        this.remedy = remedy;
    }

    /** Returns where the cause lies. */
    public Kind kind() {
        return kind;
    }

    /** Returns the message as lines, such as one for each bad row of a file. */
    public List<String> lines() {
        return List.of(lines);
    }

    /** Returns what would let the work go on, if a choice of the caller's would. */
    public Optional<Remedy> remedy() {
        return Optional.ofNullable(remedy);
    }

    @Override
    public String getMessage() {
        return String.join(" ", lines);
    }
}
