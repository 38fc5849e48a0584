package dev.panelwire.cli;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A daisy chain on a loopback port that shares no code with Panelwire. It keeps the data of each set and reports it, and
 * refuses a get that it has no data for, unless a script answers otherwise. Codes and data are in hex, LG's codes as letters.
 */
final class ScriptedDisplay implements AutoCloseable {
    static final String SILENCE = "silence";
    static final String REFUSAL = "refusal";
    static final String IDLE_ACK = "idle ack";

    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final Map<String, String> SICP_GETS =
            Map.of("18", "19", "44", "45", "22", "23", "5A", "5B", "86", "87", "96", "95");

    /** The protocols, by their dialects. */
    enum Make {
        SAMSUNG("samsung-mdc"),
        LG("lg-signage"),
        PHILIPS("sicp-2.10 --protocol 2.10 --platform ql3");

        final String dialect;

        Make(String dialect) {
            this.dialect = dialect;
        }
    }

    /** A request. The code of a SICP set is that of its get. */
    record Asked(int id, String code, String data, boolean isSet) {
        boolean sets(String other) {
            return isSet && code.equals(other);
        }

        boolean gets(String other) {
            return !isSet && code.equals(other);
        }
    }

    final List<Asked> requests = new CopyOnWriteArrayList<>();
    private final Make make;
    private final ServerSocket server;
    private final Map<String, String> values = new ConcurrentHashMap<>();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    /** Gives one of the three constants, other data to answer with, or null for the usual answer. */
    private volatile Function<Asked, String> script = asked -> null;

    /** Takes the data of every id, in the form {@code 11=01}. */
    ScriptedDisplay(Make make, String... data) throws IOException {
        this.make = make;
        Stream.of(data).map(one -> one.split("=", 2)).forEach(one -> values.put(one[0], one[1]));
        server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
        start(() -> {
            while (true) {
                Socket socket = server.accept();
                sockets.add(socket);
                start(() -> serve(socket));
            }
        });
    }

    ScriptedDisplay script(Function<Asked, String> other) {
        script = other;
        return this;
    }

    String target() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    /** Runs a line in which the first placeholder is the target, with the dialect named. */
    Run run(String line, Object... more) {
        return Run.of(
                line + " --dialect " + make.dialect,
                Stream.concat(Stream.of(target()), Stream.of(more)).toArray());
    }

    String value(int id, String code) {
        return values.getOrDefault(id + " " + code, values.get(code));
    }

    void put(int id, String code, String data) {
        values.put(id + " " + code, data);
    }

    /** Returns the sets so far, in the form {@code 11=01}. */
    List<String> sets() {
        return requests.stream()
                .filter(Asked::isSet)
                .map(set -> set.code() + "=" + set.data())
                .toList();
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private Void serve(Socket socket) throws IOException {
        DataInputStream in = new DataInputStream(socket.getInputStream());
        while (true) {
            Asked asked = read(in);
            requests.add(asked);
            String answer = script.apply(asked);
            if (answer == null && asked.isSet()) {
                put(asked.id(), asked.code(), asked.data());
            }
            if (answer == null || answer.equals(IDLE_ACK)) {
                answer = asked.isSet()
                        ? asked.data()
                        : Objects.requireNonNullElse(value(asked.id(), asked.code()), REFUSAL);
            }
            if (!answer.equals(SILENCE)) {
                socket.getOutputStream().write(reply(asked, answer));
            }
        }
    }

    private Asked read(DataInputStream in) throws IOException {
        if (make == Make.LG) {
            StringBuilder line = new StringBuilder();
            for (int next = in.readUnsignedByte(); next != '\r'; next = in.readUnsignedByte()) {
                line.append((char) next);
            }
            String[] words = line.toString().split(" ", 3);
            return new Asked(
                    Integer.parseInt(words[1], 16),
                    words[0],
                    words[2].toUpperCase(Locale.ROOT),
                    !words[2].endsWith("ff"));
        }
        byte[] head = new byte[4];
        in.readFully(head);
        byte[] data = in.readNBytes(make == Make.SAMSUNG ? head[3] & 0xFF : head[0] - 5);
        in.readByte();
        if (make == Make.SAMSUNG) {
            String code = HEX.toHexDigits(head[1]);
            // These have a sub-command, which a get carries too.
            boolean isSet = data.length
                    > (List.of("1A", "1B", "1C", "50", "C0", "C6", "C7", "C8", "CA", "FE")
                                    .contains(code)
                            ? 1
                            : 0);
            return new Asked(head[2] & 0xFF, code, HEX.formatHex(data), isSet);
        }
        String code = HEX.toHexDigits(head[3]);
        return new Asked(head[1], SICP_GETS.getOrDefault(code, code), HEX.formatHex(data), SICP_GETS.containsKey(code));
    }

    private byte[] reply(Asked asked, String answer) {
        boolean refuses = answer.equals(REFUSAL);
        if (make == Make.LG) {
            String data = (refuses ? asked.data() : answer).replace(" ", "").toLowerCase(Locale.ROOT);
            return "%s %02x %s%sx"
                    .formatted(asked.code().substring(1), asked.id(), refuses ? "NG" : "OK", data)
                    .getBytes(StandardCharsets.US_ASCII);
        }
        String body;
        if (make == Make.SAMSUNG) {
            body = (refuses ? "4E " : "41 ") + asked.code() + " " + (refuses ? "01" : answer);
        } else {
            body = refuses ? "00 18" : asked.isSet() ? "00 06" : asked.code() + " " + answer;
        }
        int length = HEX.parseHex(body).length;
        byte[] frame = HEX.parseHex(
                make == Make.SAMSUNG
                        ? "AA FF %02X %02X %s 00".formatted(asked.id(), length, body)
                        : "%02X %02X 01 %s 00".formatted(length + 4, asked.id(), body));
        int check = 0;
        for (int i = 0; i < frame.length - 1; i++) {
            check = make == Make.SAMSUNG ? check + (i == 0 ? 0 : frame[i]) : check ^ frame[i];
        }
        frame[frame.length - 1] = (byte) check;
        return frame;
    }

    private static void start(Callable<Void> untilClosed) {
        Thread thread = new Thread(new FutureTask<>(untilClosed));
        thread.setDaemon(true);
        thread.start();
    }
}
