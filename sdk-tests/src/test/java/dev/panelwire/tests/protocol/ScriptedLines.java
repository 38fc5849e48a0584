package dev.panelwire.tests.protocol;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;

/** A display on loopback that greets, and then answers each line. It shares no code with ours. */
final class ScriptedLines implements AutoCloseable {
    final List<String> heard = new CopyOnWriteArrayList<>();

    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** The script gets each line with its number on that connection, from 0. */
    ScriptedLines(String greeting, BiFunction<Integer, String, String> script) throws IOException {
        threads.execute(() -> {
            try {
                while (true) {
                    Socket socket = server.accept();
                    threads.execute(() -> serve(socket, greeting, script));
                }
            } catch (IOException closed) {
                threads.shutdown();
            }
        });
    }

    String target() {
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve(Socket socket, String greeting, BiFunction<Integer, String, String> script) {
        try (socket) {
            BufferedReader lines =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            socket.getOutputStream().write(greeting.getBytes(StandardCharsets.UTF_8));
            int count = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                heard.add(line);
                socket.getOutputStream().write(script.apply(count++, line).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException hungUp) {
            // The controller may leave at any time.
        }
    }
}
