package dev.panelwire.tests.portable;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import java.time.Duration;
import java.util.List;

/** A simulator in memory, with a client that knows its profile. */
record Rig(Simulator simulator, Link link, Client client) implements AutoCloseable {
    static Rig of(String dialect) {
        return of(Simulator.builder(dialect));
    }

    static Rig of(SimulatorBuilder builder) {
        Simulator simulator = builder.build();
        Link link = Link.open(simulator, LinkOptions.defaults().withGap(Duration.ZERO));
        Client.Builder client = Client.on(link, simulator.dialect())
                .platforms(simulator.profile().platforms());
        simulator.profile().protocol().ifPresent(version -> client.protocol(version.toString()));
        return new Rig(simulator, link, client.id(simulator.display().id()).build());
    }

    Display display() {
        return Display.of(client);
    }

    Controls controls() {
        return Controls.of(client);
    }

    List<String> frames() {
        return simulator.receivedFrames();
    }

    @Override
    public void close() {
        link.close();
        simulator.close();
    }
}
