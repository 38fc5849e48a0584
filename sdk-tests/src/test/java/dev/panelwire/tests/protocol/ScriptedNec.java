package dev.panelwire.tests.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An NEC display with id 1 on loopback that is written from the manuals, with none of our codecs. A message here is the
 * type letter and the body.
 */
final class ScriptedNec implements AutoCloseable {
    private static final String NULL_MESSAGE = "BBE";

    /** The message of each well-formed request. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    /** The maximum and the value of each parameter that it has, as eight digits. */
    final Map<String, String> held = new ConcurrentHashMap<>(Map.of(
            "0010", "00640032",
            "0012", "00640032",
            "0060", "00110003",
            "0062", "00640048",
            "008D", "00020002",
            "10B6", "00020002",
            "0278", "00030001"));

    /** The reading of each sensor that it has, by the value of 0278. */
    final Map<String, String> sensors = new ConcurrentHashMap<>(Map.of("0001", "0032"));

    /** Requests that it meets with just this reply, and does not carry out. */
    final Map<String, String> instead = new ConcurrentHashMap<>(
            Map.of("AC217", "BC31750343033", "AC216", "BC31631323334", "ACA0200", "BCB020000R1.000AB", "AB1", "BA100"));

    /** How many requests get the null message after each change of the power. */
    volatile int busyFor;

    volatile String power = "0001";
    volatile String clock = "180301050C0001";

    private final AtomicInteger busy = new AtomicInteger();
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));

    ScriptedNec() throws IOException {
        inBackground(() -> {
            while (true) {
                Socket socket = server.accept();
                inBackground(() -> serve(socket));
            }
        });
    }

    String target() {
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }

    List<String> sets() {
        return requests.stream()
                .filter(request -> request.matches("(E|AC203|AC212).*"))
                .toList();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve(Socket socket) throws IOException {
        try (socket) {
            InputStream in = socket.getInputStream();
            for (int next; (next = in.read()) >= 0; ) {
                String header = next == 1 ? new String(in.readNBytes(6), ISO_8859_1) : "";
                if (!header.matches("0A0[ACE][0-9A-F]{2}")) {
                    continue;
                }
                String body = new String(in.readNBytes(Integer.parseInt(header.substring(4), 16)), ISO_8859_1);
                if (body.matches("\2[0-9A-F]+\3") && in.read() == check(header + body) && in.read() == '\r') {
                    String reply = answer(header.charAt(3) + body.substring(1, body.length() - 1));
                    String checked =
                            "00A%c%02X\2%s\3".formatted(reply.charAt(0), reply.length() + 1, reply.substring(1));
                    socket.getOutputStream().write(("\1" + checked + check(checked) + "\r").getBytes(ISO_8859_1));
                }
            }
        }
    }

    private String answer(String request) {
        requests.add(request);
        if (busy.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
            return NULL_MESSAGE;
        }
        if (instead.containsKey(request)) {
            return instead.get(request);
        }
        return request.startsWith("A") ? command(request.substring(1)) : parameter(request);
    }

    private String command(String body) {
        if (body.startsWith("C203D6")) {
            power = body.substring(6);
            busy.set(busyFor);
            return "B00" + body;
        }
        if (body.startsWith("C212")) {
            clock = body.substring(4);
            return "BC31200" + clock;
        }
        return switch (body) {
            case "01D6" -> "B0200D6000004" + power;
            case "C211" -> "BC311" + clock;
            default -> NULL_MESSAGE;
        };
    }

    private String parameter(String request) {
        String code = request.substring(1, 5);
        boolean isGet = request.startsWith("C");
        String type = isGet ? "D" : "F";
        if (code.equals("0279")) {
            return "D00027900FFFF" + sensors.get(held.get("0278").substring(4));
        }
        boolean lacksSensor = code.equals("0278") && !sensors.containsKey(request.substring(5));
        if (!held.containsKey(code) || lacksSensor || !power.equals("0001")) {
            return type + "01" + code + "0000000000";
        }
        if (!isGet) {
            held.put(code, held.get(code).substring(0, 4) + request.substring(5));
        }
        return type + "00" + code + "00" + held.get(code);
    }

    private static char check(String text) {
        return (char) text.chars().reduce(0, (sum, next) -> sum ^ next);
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
