package dev.panelwire.cli.wake;

import dev.panelwire.WakeOnLan;
import dev.panelwire.cli.fleet.OpenSite;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.Result;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.MacAddress;
import java.util.List;

/** Sends Wake-on-LAN to one address, or to those of an inventory. */
public final class WakeCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("MAC|@inventory.csv", 1, 1)
                .withDetails("Nothing answers it, so ask the display afterwards whether it is on. Rows with no mac are"
                        + " skipped.")
                .withRows()
                .withOptions(Option.TO, Option.SPEC, Option.JAR)
                .withExamples("00:00:5E:00:53:01", "@site.csv --tag lobby --to 192.0.2.255");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        if (!arguments.operand(0).startsWith("@")) {
            MacAddress mac =
                    MacAddress.parse(Selection.single(arguments, "wake").target());
            WakeOnLan.wake(mac, arguments.wakeDestination());
            terminal.print("Sent Wake-on-LAN for " + mac + ".");
            return ExitStatus.DONE;
        }
        try (OpenSite site = new OpenSite(Selection.of(arguments, terminal), arguments, terminal)) {
            List<Result<MacAddress>> results = site.displays().wake();
            if (results.stream().allMatch(result -> result.skipped().isPresent())) {
                throw SiteErrors.badInput("No row has a mac. Add that column to the inventory.");
            }
            for (Result<MacAddress> result : results) {
                result.skipped().ifPresent(terminal::note);
                result.value().ifPresent(mac -> terminal.print("Sent Wake-on-LAN for " + result.row() + "."));
            }
            results.forEach(result -> result.failure().ifPresent(unsent -> {
                throw unsent;
            }));
            return ExitStatus.DONE;
        }
    }
}
