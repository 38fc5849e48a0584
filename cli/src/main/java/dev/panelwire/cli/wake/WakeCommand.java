package dev.panelwire.cli.wake;

import dev.panelwire.WakeOnLan;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.MacAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;

/** Sends Wake-on-LAN to one address, or to those of an inventory. */
public final class WakeCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("MAC|@inventory.csv", 1, 1)
                .withDetails("Nothing answers it, so ask the display afterwards whether it is on. Rows with no mac are"
                        + " skipped.")
                .withOptions(Option.TO, Option.TAG, Option.SPEC, Option.JAR)
                .withExamples("00:00:5E:00:53:01", "@site.csv --tag lobby --to 192.0.2.255");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        InetSocketAddress destination = destination(arguments);
        Selection selection = Selection.toWake(arguments, terminal);
        if (selection.isInventory() && selection.rows().stream().allMatch(row -> row.mac() == null)) {
            throw SiteErrors.badInput("No row has a mac. Add that column to the inventory.");
        }
        List<String> sent = new ArrayList<>();
        for (Listing row : selection.rows()) {
            MacAddress mac = selection.isInventory() ? row.mac() : MacAddress.parse(row.target());
            if (mac == null) {
                terminal.note(row.name() + " has no mac, so it is skipped.");
            } else {
                WakeOnLan.wake(mac, destination);
                sent.add("Sent Wake-on-LAN for " + (selection.isInventory() ? row.name() : mac) + ".");
            }
        }
        terminal.print(sent);
        return ExitStatus.DONE;
    }

    public static InetSocketAddress destination(CliArguments arguments) {
        String text = arguments.text(Option.TO).orElse("255.255.255.255");
        try {
            URI uri = new URI("udp://" + text).parseServerAuthority();
            if (uri.getHost() != null && uri.getPath().isEmpty() && uri.getPort() != 0) {
                return new InetSocketAddress(uri.getHost(), uri.getPort() < 0 ? WakeOnLan.DEFAULT_PORT : uri.getPort());
            }
        } catch (URISyntaxException | IllegalArgumentException wrong) {
            throw notADestination(text);
        }
        throw notADestination(text);
    }

    private static SiteException notADestination(String text) {
        return SiteErrors.badInput("--to is '" + text + "', but takes a host and perhaps a port, like 192.0.2.255:9.");
    }
}
