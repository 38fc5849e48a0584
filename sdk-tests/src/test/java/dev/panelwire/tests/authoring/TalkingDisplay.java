package dev.panelwire.tests.authoring;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** A display on loopback that follows a script on each connection, and shares no code with ours. */
final class TalkingDisplay implements AutoCloseable {
    interface Script {
        void play(Talk talk) throws Exception;
    }

    /** All that it has read, after any decryption. */
    final StringBuffer heard = new StringBuffer();

    final AtomicInteger connections = new AtomicInteger();
    final AtomicInteger ended = new AtomicInteger();

    private final ServerSocket server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    TalkingDisplay(Script script) throws IOException {
        this("127.0.0.1", 0, script);
    }

    TalkingDisplay(String address, int port, Script script) throws IOException {
        server = new ServerSocket(port, 50, InetAddress.getByName(address));
        threads.execute(() -> {
            try {
                while (true) {
                    Socket socket = server.accept();
                    connections.incrementAndGet();
                    threads.execute(() -> serve(socket, script));
                }
            } catch (IOException closed) {
                threads.shutdownNow();
            }
        });
    }

    String target() {
        return "tcp://" + server.getInetAddress().getHostAddress() + ":" + server.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve(Socket socket, Script script) {
        try (socket) {
            socket.setTcpNoDelay(true);
            script.play(new Talk(socket));
        } catch (Exception hungUp) {
            ended.incrementAndGet();
        }
    }

    /** One connection. */
    final class Talk {
        private Socket socket;

        Talk(Socket socket) {
            this.socket = socket;
        }

        void say(String text) throws IOException {
            socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
        }

        void spell(String text) throws IOException, InterruptedException {
            for (char next : text.toCharArray()) {
                say(String.valueOf(next));
                Thread.sleep(2);
            }
        }

        String read(int length) throws IOException {
            String text = new String(socket.getInputStream().readNBytes(length), StandardCharsets.ISO_8859_1);
            heard.append(text);
            if (text.length() < length) {
                throw new EOFException();
            }
            return text;
        }

        String line() throws IOException {
            StringBuilder line = new StringBuilder();
            for (String next = read(1); !next.equals("\r"); next = read(1)) {
                line.append(next);
            }
            return line.toString();
        }

        void startTls(SSLContext context) throws IOException {
            SSLSocket secured =
                    (SSLSocket) context.getSocketFactory().createSocket(socket, null, socket.getPort(), true);
            secured.setUseClientMode(false);
            socket = secured;
        }

        /** Says that the power is on, to each line, until the controller hangs up. */
        void serve() throws IOException {
            while (true) {
                say(line().equals("%1POWR ?") ? "%1POWR=1\r" : "%1POWR=ERR1\r");
            }
        }
    }
}
