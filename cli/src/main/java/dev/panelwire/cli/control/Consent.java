package dev.panelwire.cli.control;

import dev.panelwire.cli.inventory.Roster;
import dev.panelwire.cli.inventory.Row;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.cli.terminal.Terminal;

/** Stands between the user and a command that can cut the link or lose data. */
final class Consent {
    private Consent() {}

    static void require(String command, Roster roster, Arguments arguments, Terminal terminal) {
        if (arguments.has(Option.YES)) {
            return;
        }
        String warning = command + " is disruptive: it can cut the link or lose data.";
        if (!terminal.isInteractive()) {
            throw Failure.badInput(warning + " Add --yes to send it.");
        }
        Row first = roster.rows().get(0);
        int count = roster.rows().size();
        String whom = count > 1
                ? count + " displays"
                : (first.addressing().id() == 0 ? "every display on " : "") + first.name();
        if (!terminal.confirm(warning + " Send it to " + whom + "?")) {
            throw Failure.badInput("Nothing was changed.");
        }
    }
}
