package dev.panelwire.benchmark;

import dev.panelwire.Peer;
import dev.panelwire.simulator.SimulatedDisplay;
import dev.panelwire.simulator.Simulator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Serves many simulators from one thread, each on a loopback address of its own. A line of input, such as
 * {@code 17 40} or {@code 17 unplug}, sets one's volume or cuts its power, and {@code 17 plug} gives that back.
 */
public final class SimulatedSite {
    static final String DIALECT = "sicp-2.10";

    private static final ByteBuffer IN = ByteBuffer.allocate(256);

    private SimulatedSite() {}

    /** Takes the number of the first display and how many there are. */
    public static void main(String[] arguments) throws IOException {
        int first = Integer.parseInt(arguments[0]);
        Map<Integer, Simulator> simulators = new HashMap<>();
        Selector selector = Selector.open();
        int port = 0;
        for (int number = first; number < first + Integer.parseInt(arguments[1]); number++) {
            Simulator simulator = Simulator.builder(DIALECT).build();
            simulators.put(number, simulator);
            ServerSocketChannel server = ServerSocketChannel.open().bind(new InetSocketAddress(hostOf(number), port));
            server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT, simulator);
            port = server.socket().getLocalPort();
        }
        new Thread(() -> loop(selector)).start();
        System.out.println("tcp://" + hostOf(first) + ":" + port);
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String order = orders.readLine(); order != null; order = orders.readLine()) {
            String[] words = order.split(" ", 2);
            Simulator simulator = simulators.get(Integer.parseInt(words[0]));
            simulator.clearReceived();
            obey(simulator.display(), words[1]);
        }
        System.exit(0);
    }

    static String hostOf(int number) {
        return "127.19." + number / 250 + "." + (number % 250 + 1);
    }

    private static void obey(SimulatedDisplay display, String order) {
        if (order.equals("unplug")) {
            display.unplug();
        } else if (order.equals("plug")) {
            display.plugIn();
        } else {
            display.preset("volume", Map.of("speaker", Integer.parseInt(order)));
        }
    }

    private static void loop(Selector selector) {
        try {
            while (selector.isOpen()) {
                selector.select(SimulatedSite::handle);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void handle(SelectionKey key) {
        try {
            if (key.channel() instanceof ServerSocketChannel server) {
                SocketChannel client = server.accept();
                Peer.Pipe requests = ((Simulator) key.attachment()).connect(new Replies(client));
                client.configureBlocking(false).register(key.selector(), SelectionKey.OP_READ, requests);
            } else if (key.channel() instanceof SocketChannel client) {
                Peer.Pipe requests = (Peer.Pipe) key.attachment();
                if (client.read(IN.clear()) < 0) {
                    client.close();
                    requests.close();
                } else {
                    requests.write(Arrays.copyOf(IN.array(), IN.position()));
                }
            }
        } catch (IOException | UncheckedIOException reset) {
            key.cancel();
        }
    }

    private record Replies(SocketChannel client) implements Peer.Pipe {
        @Override
        public void write(byte[] bytes) {
            try {
                client.write(ByteBuffer.wrap(bytes));
            } catch (IOException reset) {
                throw new UncheckedIOException(reset);
            }
        }

        @Override
        public void close() {}
    }
}
