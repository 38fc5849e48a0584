package dev.panelwire.cli.spec;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.generator.output.JavaOutput;
import dev.panelwire.generator.output.YamlOutput;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.util.List;

/** Writes a spec's Java, for builds that cannot run the Maven plugin. */
public final class GenerateCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("PATH --out DIR --package NAME", 1, 1)
                .withDetails("PATH is a dialect's file or folder, or a folder of such folders. Compile the Java in DIR"
                        + " against panelwire-sdk, and add DIR/META-INF to your resources. Only what has changed is"
                        + " written, and no file of yours is touched." + Syntax.PARENTS)
                .withOptions(Option.OUT, Option.PACKAGE)
                .withYaml()
                .withExamples("lobby.yaml --out build/generated/panelwire --package com.example");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        String basePackage = arguments
                .text(Option.PACKAGE)
                .orElseThrow(() -> SiteErrors.badInput("Give the Java package, as in --package com.example."));
        OutputArguments given = OutputArguments.read(arguments, basePackage, terminal);
        try {
            List<String> changes =
                    JavaOutput.write(given.dialects(), basePackage, given.source(), given.out(), given.out());
            YamlOutput.write(given.dialects(), given.source(), given.out());
            terminal.print(given.summary(changes));
            return ExitStatus.DONE;
        } catch (IOException failure) {
            throw SiteErrors.ofFile("write to", given.out(), failure);
        }
    }
}
