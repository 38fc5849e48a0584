package dev.panelwire.cli.fleet;

import dev.panelwire.LinkOptions;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;

/** Makes the link options that the user asked for. */
public final class Tracing {
    private Tracing() {}

    public static LinkOptions linkOptions(CliArguments arguments, Terminal terminal) {
        LinkOptions paced = arguments
                .duration(Option.GAP)
                .map(LinkOptions.defaults()::withGap)
                .orElse(LinkOptions.defaults())
                .withCredentials(arguments.credentials());
        return arguments.has(Option.TRACE)
                ? paced.withListener(new Trace(terminal::note, arguments.dialects()))
                : paced;
    }
}
