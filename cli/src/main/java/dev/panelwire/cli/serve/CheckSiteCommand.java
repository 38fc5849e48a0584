package dev.panelwire.cli.serve;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.config.SiteSource;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;

/** What {@code check} does with a site file or an inventory: it reads them as a server would, and sends nothing. */
public final class CheckSiteCommand implements Subcommand {
    /** Returns whether the operand of {@code check} is a site's file, and not a dialect's. */
    public static boolean takes(CliArguments arguments) {
        return arguments.operand(0).matches("(?is).*\\.csv") || SiteSource.isSiteFile(SiteArguments.fileOf(arguments));
    }

    @Override
    public Syntax syntax() {
        return new Syntax("PATH", 1, 1)
                .withOptions(Option.STRICT, Option.SPEC, Option.JAR, Option.PASSWORD_FILE, Option.SECRETS);
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Path file = SiteArguments.fileOf(arguments);
        SiteConfig config =
                SiteArguments.sourceOf(file, arguments).read(Clock.system(ZoneId.systemDefault()), unused -> {});
        if (arguments.has(Option.STRICT) && !config.warnings().isEmpty()) {
            throw SiteErrors.of(SiteException.Kind.BAD_INPUT, config.warnings());
        }
        config.warnings().forEach(terminal::note);
        terminal.print(
                file + " is valid, with " + count(config.inventory().rows().size(), "display", "displays") + ", "
                        + count(config.scenes().size(), "scene", "scenes") + " and "
                        + count(config.timetable().entries().size(), "entry", "entries") + " in its schedule.");
        return ExitStatus.DONE;
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
