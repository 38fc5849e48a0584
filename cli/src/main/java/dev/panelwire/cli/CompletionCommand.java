package dev.panelwire.cli;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Prints the script that completes subcommands, options and dialects. */
final class CompletionCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("", 0, 0)
                .withDetails("To have it in every shell, put the example's line in ~/.bashrc or ~/.zshrc.")
                .withOptions(Option.SPEC, Option.JAR)
                .withExamples("> ~/.panelwire-completion && . ~/.panelwire-completion");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        CommandSpec root = CommandSpec.create().name("panelwire");
        for (Catalog entry : Catalog.values()) {
            CommandSpec spec = Help.specOf(entry);
            CommandLine.Model.OptionSpec dialect = spec.findOption(Option.DIALECT.toString());
            spec.remove(dialect);
            spec.addOption(dialect.toBuilder()
                    .completionCandidates(arguments.dialectNames())
                    .build());
            root.addSubcommand(entry.word(), spec);
        }
        terminal.print(
                AutoComplete.bash("panelwire", new CommandLine(root)).lines().toList());
        return ExitStatus.DONE;
    }
}
