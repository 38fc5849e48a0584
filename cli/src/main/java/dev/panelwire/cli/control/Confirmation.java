package dev.panelwire.cli.control;

import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;

/** Stands between the user and a command that can cut the link or lose data. */
final class Confirmation {
    private Confirmation() {}

    static void require(String command, Selection selection, CliArguments arguments, Terminal terminal) {
        if (arguments.has(Option.YES)) {
            return;
        }
        String warning = command + " is disruptive: it can cut the link or lose data.";
        if (!terminal.isInteractive()) {
            throw SiteErrors.badInput(warning + " Add --yes to send it.");
        }
        Listing first = selection.rows().get(0);
        int count = selection.rows().size();
        String whom = count > 1 ? count + " displays" : reach(first.addressing()) + first.name();
        if (!terminal.confirm(warning + " Send it to " + whom + "?")) {
            throw SiteErrors.badInput("Nothing was changed.");
        }
    }

    private static String reach(Addressing to) {
        if (to.dialect() != null && to.isAnswered()) {
            return "";
        }
        if (to.group() != null && to.group() > 0) {
            return "group " + to.group() + " on ";
        }
        return to.isBroadcast() ? "every display on " : "";
    }
}
