package dev.panelwire.cli.serve;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.serve.config.SiteSource;
import dev.panelwire.site.text.FileNames;
import java.nio.file.Path;
import java.time.Duration;

/** What the command line says about a site beside its files. */
final class SiteArguments {
    private SiteArguments() {}

    /** An inventory may have the @ that it has elsewhere. */
    static Path fileOf(CliArguments arguments) {
        return FileNames.path(arguments.operand(0).replaceFirst("^@", ""));
    }

    static SiteSource sourceOf(Path file, CliArguments arguments) {
        Duration every = arguments.has(Option.EVERY) ? arguments.interval() : null;
        return new SiteSource(
                file,
                arguments.dialects(),
                arguments.text(Option.SECRETS).map(FileNames::path).orElse(null),
                arguments.credentials(),
                every);
    }
}
