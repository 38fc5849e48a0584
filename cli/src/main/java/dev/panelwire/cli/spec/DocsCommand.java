package dev.panelwire.cli.spec;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.generator.docs.DocsEmitter;
import dev.panelwire.generator.output.OutputFolder;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Writes a spec's reference, for builds that cannot run the Maven plugin. */
public final class DocsCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("PATH --out DIR", 1, 1)
                .withDetails("PATH is a dialect's file or folder, or a folder of such folders. The reference starts at"
                        + " DIR/index.html, and the same pages as Markdown at DIR/README.md. Without --package, their"
                        + " Java is in com.example." + Syntax.PARENTS)
                .withOptions(Option.OUT, Option.PACKAGE)
                .withYaml()
                .withExamples("lobby.yaml --out reference");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        OutputArguments given =
                OutputArguments.read(arguments, arguments.text(Option.PACKAGE).orElse("com.example"), terminal);
        Map<String, String> pages = new HashMap<>(DocsEmitter.markdown(given.dialects(), given.basePackage()));
        pages.putAll(DocsEmitter.html(given.dialects(), given.basePackage()));
        try {
            terminal.print(given.summary(
                    OutputFolder.forReference(given.out(), given.source()).write(pages)));
            return ExitStatus.DONE;
        } catch (IOException failure) {
            throw SiteErrors.ofFile("write to", given.out(), failure);
        }
    }
}
