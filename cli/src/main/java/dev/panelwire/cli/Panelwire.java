package dev.panelwire.cli;

import dev.panelwire.cli.remote.RemoteCommand;
import dev.panelwire.cli.remote.ServerLink;
import dev.panelwire.cli.serve.CheckSiteCommand;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.cli.watch.WatchCommand;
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
        Subcommand named = entry.create();
        CliArguments arguments = new Parser(entry.word(), named.syntax()).parse(words);
        if (arguments.has(Option.HELP)) {
            terminal.print(Help.of(entry));
            return ExitStatus.DONE;
        }
        Subcommand subcommand =
                entry == Catalog.CHECK && CheckSiteCommand.takes(arguments) ? new CheckSiteCommand() : named;
        for (Option idle : new Parser(entry.word(), subcommand.syntax()).withoutEffect(arguments)) {
            terminal.note("panelwire: " + idle + " has no effect on " + entry.word() + ".");
        }
        if (subcommand.syntax().operands().startsWith("TARGET")
                && !arguments.operandsFrom(0).isEmpty()
                && ServerLink.isUrl(arguments.operand(0))) {
            return throughServer(entry, subcommand, arguments);
        }
        Function<CliArguments, ExitStatus> command = given -> DialectJars.run(
                subcommand.syntax(), loaded -> subcommand.run(loaded, terminal), given, environment, terminal);
        return subcommand.syntax().uses(Option.PASSWORD_FILE)
                ? new Passwords(arguments, environment, terminal).run(command)
                : command.apply(arguments);
    }

    private ExitStatus throughServer(Catalog entry, Subcommand subcommand, CliArguments arguments) {
        if (entry != Catalog.WATCH && !RemoteCommand.NAMES.contains(entry.word())) {
            throw SiteErrors.badInput("Only get, set, status, watch and apply work through a server. For "
                    + entry.word() + ", stop the server and give the display or the inventory.");
        }
        RemoteCommand.checkOptions(arguments, terminal);
        ServerLink server = new ServerLink(arguments, environment);
        if (subcommand instanceof WatchCommand watch) {
            return watch.run(server, arguments, terminal);
        }
        RemoteCommand remote = new RemoteCommand(entry.word(), server);
        // A scene's file is checked here, which takes the dialects that it names.
        return entry == Catalog.APPLY
                ? DialectJars.run(
                        subcommand.syntax(), given -> remote.run(given, terminal), arguments, environment, terminal)
                : remote.run(arguments, terminal);
    }
}
