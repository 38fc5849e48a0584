package dev.panelwire.cli;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.LoginException;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.SheetText;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Credentials;
import java.util.Map;
import java.util.function.Function;

/** Takes a password from the environment, a file or a person. It never comes as an argument, which others can see. */
final class Passwords {
    private final CliArguments arguments;
    private final Map<String, String> environment;
    private final Terminal terminal;

    Passwords(CliArguments arguments, Map<String, String> environment, Terminal terminal) {
        this.arguments = arguments;
        this.environment = environment;
        this.terminal = terminal;
    }

    /** Runs a command. One that a display has turned away for want of a password has sent nothing, so it runs again with one. */
    ExitStatus run(Function<CliArguments, ExitStatus> command) {
        String given = arguments
                .text(Option.PASSWORD_FILE)
                .map(this::read)
                .orElse(environment.getOrDefault("PANELWIRE_PASSWORD", ""));
        try {
            return command.apply(with(given));
        } catch (LinkLostException | SiteException failure) {
            Throwable cause = failure instanceof SiteException ? failure.getCause() : failure;
            boolean needed = cause instanceof LinkLostException loss
                    && loss.loginFailure().orElse(null) == LoginException.Reason.NEEDS_PASSWORD;
            String typed =
                    needed && given.isEmpty() && terminal.isInteractive() ? terminal.askSecret("Password: ") : "";
            if (typed.isEmpty()) {
                throw failure;
            }
            return command.apply(with(typed));
        }
    }

    private CliArguments with(String password) {
        Credentials credentials =
                Credentials.ofPassword(password).withUser(environment.getOrDefault("PANELWIRE_USER", ""));
        return arguments
                .withPathList(Option.SECRETS, environment.getOrDefault("PANELWIRE_SECRETS", ""))
                .withCredentials(arguments
                        .text(Option.FINGERPRINT)
                        .map(credentials::withFingerprint)
                        .orElse(credentials));
    }

    private String read(String file) {
        // The name is not shown, since someone may have given the password in its place.
        String password = file.equals("-")
                ? terminal.askSecret("Password: ")
                : SheetText.read(FileNames.path(file), "the file of --password-file", warning -> {})
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .findFirst()
                        .orElse("");
        if (password.isEmpty()) {
            throw SiteErrors.badInput("--password-file gives no password.");
        }
        return password;
    }
}
