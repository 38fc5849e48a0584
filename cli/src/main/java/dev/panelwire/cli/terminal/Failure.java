package dev.panelwire.cli.terminal;

import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkBusyException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.WrongEchoException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Ends a command, with the sentences for the user and the exit status. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitStatus status;
    private final transient List<String> lines;

    public Failure(ExitStatus status, List<String> lines) {
        super(Remedies.withOptions(String.join(" ", lines)), null, false, false);
        this.status = status;
        this.lines = lines.stream().map(Remedies::withOptions).toList();
    }

    public static Failure badInput(String message) {
        return new Failure(ExitStatus.BAD_INPUT, List.of(message));
    }

    /** Returns the failure for a refusal. A status cannot tell a command that is missing from one that came too early. */
    public static Failure refused(String message) {
        return new Failure(
                ExitStatus.REFUSED,
                List.of(message + " A display also refuses while it boots and in standby, so if it was just switched"
                        + " on, try again, or switch it on with 'set TARGET power on --wait 60s'."));
    }

    /** Returns the failure for a refusal by a display that says that it is on. */
    public static Failure refusedWhileOn(String message) {
        return new Failure(
                ExitStatus.REFUSED,
                List.of(message + " The display says that it is on. It may still refuse while it boots, so if it was"
                        + " just switched on, try again."));
    }

    /** Returns the failure for a message of several lines, such as the problems of a spec. */
    public static Failure badFile(RuntimeException problems) {
        return new Failure(
                ExitStatus.BAD_INPUT,
                String.valueOf(problems.getMessage()).lines().toList());
    }

    /** Returns the failure to read or write a file. */
    public static Failure ofFile(String verb, Object file, IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = "there is no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission is denied";
        } else {
            cause = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        }
        return badInput("Cannot " + verb + " " + file + ": " + cause + ".");
    }

    /** Returns whatever was thrown as the user should see it. */
    public static Failure of(Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        if (thrown instanceof RefusedException) {
            return refused(String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof PanelwireException) {
            return new Failure(statusOf(thrown), List.of(String.valueOf(thrown.getMessage())));
        }
        return badInput("Something unforeseen went wrong (" + thrown + "). Please report it with the command line.");
    }

    public ExitStatus status() {
        return status;
    }

    public List<String> lines() {
        return lines;
    }

    /** Returns the lines as one. */
    public String text() {
        return String.join(" ", lines);
    }

    private static ExitStatus statusOf(Throwable thrown) {
        if (thrown instanceof WrongEchoException) {
            return ExitStatus.REFUSED;
        }
        boolean unanswered = thrown instanceof NoReplyException
                || thrown instanceof LinkLostException
                || thrown instanceof LinkBusyException
                || thrown instanceof CallInterruptedException;
        return unanswered ? ExitStatus.NO_REPLY : ExitStatus.BAD_INPUT;
    }
}
