package dev.panelwire.cli.terminal;

import dev.panelwire.site.error.SiteException;

/** How a command ends. */
public enum ExitStatus {
    DONE(0),
    /** The display refused, or some of several failed. */
    REFUSED(1),
    /** Bad usage, or a bad value, frame or file. */
    BAD_INPUT(2),
    /** No reply, or no connection. */
    NO_REPLY(3);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static ExitStatus of(SiteException failure) {
        return switch (failure.kind()) {
            case REFUSED -> REFUSED;
            case NO_REPLY -> NO_REPLY;
            case BAD_INPUT, INTERNAL -> BAD_INPUT;
        };
    }
}
