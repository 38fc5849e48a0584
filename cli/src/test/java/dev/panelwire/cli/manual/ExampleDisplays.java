package dev.panelwire.cli.manual;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The displays that the manual speaks of, each on its own loopback address and its dialect's port. */
final class ExampleDisplays implements AutoCloseable {
    /** Stands for the serial port. No dialect has it, so a scan does not find the chain. */
    static final int CHAIN_PORT = 4001;

    private final List<Simulator> simulators = new ArrayList<>();
    private final String network;

    ExampleDisplays(String network) throws IOException {
        this.network = network;
        start(1, CHAIN_PORT, philips().ids(1, 2));
        start(10, 5000, philips());
        start(11, 1515, Simulator.builder("samsung-mdc"));
        start(20, 5000, Simulator.builder("sicp-2.10").model("55BDL4050D").ids(1, 2));
        start(60, 5000, philips());
        start(70, 4352, Simulator.builder("pjlink").password("sesame"));
        Simulator odd = start(80, 5000, Simulator.builder("philips-a6"));
        odd.display().preset("volume", Map.of("speaker", 80));
    }

    /**
     * Returns whether this system has that network on loopback, with nothing on the ports that detection tries. A server
     * that listens on all addresses would get the manual's commands, and also keeps us from binding its port.
     */
    static boolean canUse(String network) {
        List<Integer> ports = new ArrayList<>(List.of(CHAIN_PORT));
        Dialects.all().stream().map(Dialect::port).filter(port -> port >= 1024).forEach(ports::add);
        try {
            for (int port : ports) {
                new ServerSocket(port, 1, InetAddress.getByName(network + 1)).close();
            }
            return true;
        } catch (IOException notOurs) {
            return false;
        }
    }

    @Override
    public void close() {
        simulators.forEach(Simulator::close);
    }

    private Simulator start(int host, int port, SimulatorBuilder display) throws IOException {
        Simulator simulator = display.bindAddress(InetAddress.getByName(network + host))
                .port(port)
                .start();
        simulators.add(simulator);
        return simulator;
    }

    private static SimulatorBuilder philips() {
        return Simulator.builder("sicp-1.88").platforms("phoenix-2.0").model("BDL4370EL");
    }
}
