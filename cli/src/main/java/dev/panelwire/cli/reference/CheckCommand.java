package dev.panelwire.cli.reference;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.generator.LoadedSpec;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.InvalidFileException;
import java.util.List;

/** Validates a dialect's folder as the build would. */
public final class CheckCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("PATH", 1, 1)
                .withDetails(
                        "PATH is a site file, an inventory, a dialect's file or folder, or a folder of such folders. Every problem is shown with its"
                                + " file, line and column. A warning is about something that loads, but is probably not meant."
                                + Syntax.PARENTS)
                .withYaml()
                .withExamples("src/main/panelwire");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        try {
            LoadedSpec spec = SpecLoader.loadWithWarnings(
                    List.of(FileNames.path(arguments.operand(0))), arguments.specs(), arguments::jars);
            if (arguments.has(Option.STRICT)) {
                spec.requireNoWarnings();
            }
            spec.renderWarnings().lines().forEach(terminal::note);
            for (Dialect dialect : spec.dialects()) {
                int count = dialect.commands().size();
                terminal.print(dialect.name() + " is valid, with " + count + (count == 1 ? " command." : " commands."));
            }
            return ExitStatus.DONE;
        } catch (InvalidFileException problems) {
            throw SiteErrors.badFile(problems);
        }
    }
}
