package dev.panelwire.tests.scan;

import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;

/** A /24 of loopback, with a port on which nothing but the site's own simulators listens. */
public final class LoopbackSite implements AutoCloseable {
    /** What goes before a host's number. */
    public static final String PREFIX = "127.77.19.";

    private final List<Simulator> simulators = new ArrayList<>();
    private final int port;

    public LoopbackSite() throws IOException {
        // A port that the wildcard address can have is free on every address.
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
    }

    public int port() {
        return port;
    }

    public Simulator start(int host, SimulatorBuilder builder) throws IOException {
        Simulator simulator = builder.bindAddress(InetAddress.getByName(PREFIX + host))
                .port(port)
                .start();
        simulators.add(simulator);
        return simulator;
    }

    @Override
    public void close() {
        simulators.forEach(Simulator::close);
    }
}
