package dev.panelwire.cli;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Runs one command line. */
final class Panelwire {
    private final Terminal terminal;
    private final Map<String, String> environment;

    Panelwire(Terminal terminal, Map<String, String> environment) {
        this.terminal = terminal;
        this.environment = environment;
    }

    /** Returns the exit status. It throws nothing. */
    int run(String... words) {
        try {
            return dispatch(List.of(words)).code();
        } catch (RuntimeException | Error thrown) {
            SiteException failure = SiteErrors.of(thrown);
            terminal.complain(failure);
            return ExitStatus.of(failure).code();
        }
    }

    private ExitStatus dispatch(List<String> words) {
        if (words.isEmpty()) {
            Catalog.overview().forEach(terminal::note);
            return ExitStatus.BAD_INPUT;
        }
        List<String> rest = words.subList(1, words.size());
        switch (words.get(0)) {
            case "help", "--help", "-h" -> {
                if (!rest.isEmpty()) {
                    return start(Catalog.named(rest.get(0)), List.of("--help"));
                }
                terminal.print(Catalog.overview());
            }
            case "--version", "-V" ->
                terminal.print("panelwire "
                        + Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unpackaged"));
            default -> {
                return start(Catalog.named(words.get(0)), rest);
            }
        }
        return ExitStatus.DONE;
    }

    private ExitStatus start(Catalog entry, List<String> words) {
        Subcommand subcommand = entry.create();
        Parser parser = new Parser(entry.word(), subcommand.syntax());
        CliArguments arguments = parser.parse(words);
        if (arguments.has(Option.HELP)) {
            terminal.print(Help.of(entry));
            return ExitStatus.DONE;
        }
        for (Option idle : parser.withoutEffect(arguments)) {
            terminal.note("panelwire: " + idle + " has no effect on " + entry.word() + ".");
        }
        Function<CliArguments, ExitStatus> command = given -> DialectJars.run(subcommand, given, environment, terminal);
        return subcommand.syntax().uses(Option.PASSWORD_FILE)
                ? new Passwords(arguments, environment, terminal).run(command)
                : command.apply(arguments);
    }
}
