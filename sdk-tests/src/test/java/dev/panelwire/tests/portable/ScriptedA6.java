package dev.panelwire.tests.portable;

import dev.panelwire.value.Hex;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** An A6 display on loopback that answers from a table and refuses the rest. It shares no code with the SDK. */
final class ScriptedA6 implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final Map<String, byte[]> reports = new HashMap<>();

    /** Takes entries such as {@code AD=FD 04; A2 01='BDM4065UC}, where a quote starts text. */
    ScriptedA6(String table) throws IOException {
        for (String entry : table.split(";", -1)) {
            String[] parts = entry.strip().split("=", 2);
            reports.put(
                    parts[0],
                    parts[1].startsWith("'")
                            ? parts[1].substring(1).getBytes(StandardCharsets.ISO_8859_1)
                            : Hex.parse(parts[1]));
        }
        Thread thread = new Thread(this::serve);
        thread.setDaemon(true);
        thread.start();
    }

    String target() {
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                InputStream in = socket.getInputStream();
                for (int next = in.read(); next >= 0; next = in.read()) {
                    if (next == 0xA6) {
                        byte[] body = in.readNBytes(in.readNBytes(5)[4]);
                        socket.getOutputStream().write(answer(Arrays.copyOfRange(body, 1, body.length - 1)));
                    }
                }
            } catch (IOException closed) {
                // The loop's test tells a lost connection from the end.
            }
        }
    }

    private byte[] answer(byte[] request) {
        byte[] data = reports.getOrDefault(Hex.format(request), new byte[] {3});
        byte[] reply = Arrays.copyOf(new byte[] {0x21, 1, 0, 0, (byte) (data.length + 3), 1}, data.length + 8);
        reply[6] = reports.containsKey(Hex.format(request)) ? request[0] : 0;
        System.arraycopy(data, 0, reply, 7, data.length);
        for (int i = 0; i < reply.length - 1; i++) {
            reply[reply.length - 1] ^= reply[i];
        }
        return reply;
    }
}
