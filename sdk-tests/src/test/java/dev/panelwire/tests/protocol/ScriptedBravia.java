package dev.panelwire.tests.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A BRAVIA on loopback that is written from the manual, with none of our codecs. */
final class ScriptedBravia implements AutoCloseable {
    static final String ZERO = "0000000000000000";
    static final String ONE = "0000000000000001";

    private static final Set<String> NOTIFIED = Set.of("POWR", "VOLU", "AMUT", "INPT", "PMUT", "CHNN", "PIPI");
    private static final String ERROR = "FFFFFFFFFFFFFFFF";

    /** Each well-formed request, without its line end. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    /** The 16 characters that it reports for each function. It refuses any other function but a key. */
    final Map<String, String> held = new ConcurrentHashMap<>(
            Map.of("POWR", ONE, "VOLU", "0000000000000020", "AMUT", ZERO, "INPT", "0000000100000001", "PMUT", ZERO));

    /** Requests that it meets with just these bytes, and does not carry out. */
    final Map<String, String> instead = new ConcurrentHashMap<>();

    /** How many more sets, other than of the power, it refuses as if it were starting. */
    final AtomicInteger refusals = new AtomicInteger();

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    private final List<Socket> connections = new CopyOnWriteArrayList<>();

    ScriptedBravia() throws IOException {
        inBackground(() -> {
            while (true) {
                Socket socket = server.accept();
                connections.add(socket);
                inBackground(() -> serve(socket));
            }
        });
    }

    String target() {
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }

    List<String> sets() {
        return requests.stream().filter(request -> request.startsWith("*SC")).toList();
    }

    /** Changes a value as the remote control would, and tells every connection. */
    void change(String function, String data) throws IOException {
        held.put(function, data);
        for (Socket socket : NOTIFIED.contains(function) ? connections : List.<Socket>of()) {
            say(socket, "*SN" + function + data + "\n");
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket socket : connections) {
            socket.close();
        }
    }

    private void serve(Socket socket) throws IOException {
        try (socket) {
            StringBuilder line = new StringBuilder();
            for (int next; (next = socket.getInputStream().read()) >= 0; ) {
                if (next != '\n') {
                    line.append((char) next);
                    continue;
                }
                if (line.toString().matches("\\*S[CE][A-Z]{4}.{16}")) {
                    answer(socket, line.toString());
                }
                line.setLength(0);
            }
        } finally {
            connections.remove(socket);
        }
    }

    private void answer(Socket socket, String request) throws IOException {
        requests.add(request);
        String function = request.substring(3, 7);
        String scripted = instead.get(request);
        boolean takes = held.containsKey(function) && (function.equals("POWR") || ONE.equals(held.get("POWR")));
        if (scripted != null) {
            say(socket, scripted);
        } else if (request.charAt(2) == 'E') {
            say(socket, "*SA" + function + (takes ? held.get(function) : ERROR) + "\n");
        } else if (!function.equals("POWR") && refusals.getAndDecrement() > 0) {
            say(socket, "*SA" + function + ERROR + "\n");
        } else {
            say(socket, "*SA" + function + (takes || function.equals("IRCC") ? ZERO : ERROR) + "\n");
            if (takes) {
                change(function, request.substring(7));
            }
        }
    }

    private static void say(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    private interface Job {
        void run() throws IOException;
    }

    private static void inBackground(Job job) {
        Thread thread = new Thread(() -> {
            try {
                job.run();
            } catch (IOException closed) {
                // The test or the controller is done with it.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
