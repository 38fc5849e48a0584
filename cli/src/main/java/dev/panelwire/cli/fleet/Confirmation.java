package dev.panelwire.cli.fleet;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;

/** Stands between the user and a command that can cut the link or lose data. */
public final class Confirmation {
    private Confirmation() {}

    /** Returns if a person agrees. With nobody to ask, it throws the failure that stopped the command. */
    public static void ask(SiteException unsent, String whom, Terminal terminal) {
        if (!terminal.isInteractive()) {
            throw unsent;
        }
        if (!terminal.confirm(unsent.getMessage() + " Send it to " + whom + "?")) {
            throw SiteErrors.badInput("Nothing was changed.");
        }
    }

    /** Does the same for a frame to one target, unless {@code --yes} is given. */
    public static void require(String what, Listing to, CliArguments arguments, Terminal terminal) {
        if (!arguments.has(Option.YES)) {
            ask(SiteErrors.disruptive(what), whom(to.addressing(), to.name()), terminal);
        }
    }

    static String whom(Addressing to, String name) {
        if (to.dialect() != null && to.isAnswered()) {
            return name;
        }
        if (to.group() != null && to.group() > 0) {
            return "group " + to.group() + " on " + name;
        }
        return (to.isBroadcast() ? "every display on " : "") + name;
    }
}
