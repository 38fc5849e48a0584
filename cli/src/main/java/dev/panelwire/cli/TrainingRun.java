package dev.panelwire.cli;

import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.simulator.Simulator;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** Runs everyday commands against a simulator, so that a launcher can archive the classes that they load. */
public final class TrainingRun {
    private TrainingRun() {}

    /** Takes no arguments. It ends as a real run does, by printing the version. */
    public static void main(String[] none) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Panelwire panelwire =
                new Panelwire(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, () -> false), Map.of());
        for (Dialect dialect : Dialects.all()) {
            try (Simulator simulator = Simulator.builder(dialect).start()) {
                panelwire.run("get", simulator.target(), "power", "--dialect", dialect.name());
            }
        }
        // The other dialects would add few classes, and some seconds.
        try (Simulator simulator = Simulator.start("sicp-1.88")) {
            panelwire.run("set", simulator.target(), "power", "on", "--timeout", "1s", "--json");
            panelwire.run("status", simulator.target(), "--dialect", "sicp-1.88");
        }
        panelwire.run("get", "--help");
        Main.main(new String[] {"--version"});
    }
}
