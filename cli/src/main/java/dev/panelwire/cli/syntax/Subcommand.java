package dev.panelwire.cli.syntax;

import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;

/** One thing that the command can do. */
public interface Subcommand {
    Syntax syntax();

    /** Does it. Whatever it throws becomes an error message and an exit status. */
    ExitStatus run(CliArguments arguments, Terminal terminal);
}
