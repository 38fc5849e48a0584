package dev.panelwire.cli.fleet;

import dev.panelwire.LinkOptions;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Makes the link options that the user asked for. */
public final class Tracing {
    private final @Nullable Trace trace;
    private final LinkOptions options;

    public Tracing(Arguments arguments, Terminal terminal) {
        trace = arguments.has(Option.TRACE) ? new Trace(terminal::note) : null;
        LinkOptions paced =
                LinkOptions.defaults().withGap(arguments.duration(Option.GAP).orElse(Duration.ZERO));
        options = trace == null ? paced : paced.withListener(trace);
    }

    public LinkOptions options() {
        return options;
    }

    void explainAs(Addressing addressing) {
        if (trace != null) {
            trace.explainAs(addressing);
        }
    }
}
