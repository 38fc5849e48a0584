package dev.panelwire.site.text;

import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.error.SiteException.Remedy;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Words what went wrong, as a {@link SiteException}. */
public final class SiteErrors {
    private SiteErrors() {}

    public static SiteException of(Kind kind, List<String> lines) {
        return new SiteException(kind, lines, null, null);
    }

    /** Returns whatever was thrown as a person should see it. */
    public static SiteException of(Throwable thrown) {
        if (thrown instanceof SiteException worded) {
            return worded;
        }
        if (thrown instanceof RefusedException) {
            return refused(String.valueOf(thrown.getMessage()), thrown);
        }
        return thrown instanceof PanelwireException
                ? new SiteException(kindOf(thrown), List.of(String.valueOf(thrown.getMessage())), null, thrown)
                : new SiteException(
                        Kind.INTERNAL,
                        List.of("Something unforeseen went wrong (" + thrown + "). Please report it."),
                        null,
                        thrown);
    }

    /** Runs some work, and words whatever it throws. */
    public static <T> T worded(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException thrown) {
            throw of(thrown);
        }
    }

    public static SiteException badInput(String message) {
        return of(Kind.BAD_INPUT, List.of(message));
    }

    public static SiteException badInput(String message, Remedy remedy) {
        return new SiteException(Kind.BAD_INPUT, List.of(message), remedy, null);
    }

    /** Returns the failure for a request that needs consent and has none. */
    public static SiteException disruptive(String what) {
        return badInput(what + " is disruptive: it can cut the link or lose data.", Remedy.ALLOW_DISRUPTIVE);
    }

    /** Returns the failure for a refusal. A status cannot tell a command that is missing from one that came too early. */
    public static SiteException refused(String message, @Nullable Throwable cause) {
        return new SiteException(
                Kind.REFUSED,
                List.of(
                        message
                                + " A display also refuses while it boots and in standby, so if it was just switched on, try again."),
                Remedy.SWITCH_ON,
                cause);
    }

    /** Returns the failure for a refusal by a display that says that it is on. */
    public static SiteException refusedWhileOn(RefusedException refusal) {
        return new SiteException(
                Kind.REFUSED,
                List.of(refusal.getMessage()
                        + " The display says that it is on. It may still refuse while it boots, so if it was"
                        + " just switched on, try again."),
                null,
                refusal);
    }

    /** Returns the failure for a message of several lines, such as the problems of a spec. */
    public static SiteException badFile(RuntimeException problems) {
        return of(Kind.BAD_INPUT, String.valueOf(problems.getMessage()).lines().toList());
    }

    /** Returns the failure to read or write a file. */
    public static SiteException ofFile(String verb, Object file, IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = "there is no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission is denied";
        } else {
            cause = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        }
        return new SiteException(
                Kind.BAD_INPUT, List.of("Cannot " + verb + " " + file + ": " + cause + "."), null, failure);
    }

    /** Returns whether a failure says that a display does not have a command, a field or a value. */
    public static boolean isLack(Throwable failure) {
        Throwable cause = failure instanceof SiteException ? failure.getCause() : failure;
        return cause instanceof UnsupportedException || cause instanceof InvalidValueException;
    }

    private static Kind kindOf(Throwable thrown) {
        if (thrown instanceof WrongEchoException) {
            return Kind.REFUSED;
        }
        boolean unanswered = thrown instanceof NoReplyException
                || thrown instanceof LinkLostException
                || thrown instanceof LinkBusyException
                || thrown instanceof CallInterruptedException;
        return unanswered ? Kind.NO_REPLY : Kind.BAD_INPUT;
    }
}
