package dev.panelwire.serve.page;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** Passes connections on to a server on loopback. It keeps its port when the server gets another, and can fall silent. */
final class Relay implements AutoCloseable {
    volatile int serverPort;
    volatile boolean silent;
    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

    Relay() throws IOException {
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket browser = listener.accept();
                inBackground(() -> {
                    try (browser;
                            Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
                        inBackground(() -> copy(browser, server));
                        copy(server, browser);
                    }
                });
            }
        });
    }

    String url() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void copy(Socket from, Socket to) throws IOException {
        try (to) {
            byte[] bytes = new byte[8192];
            for (int length = from.getInputStream().read(bytes);
                    length > 0;
                    length = from.getInputStream().read(bytes)) {
                to.getOutputStream().write(bytes, 0, silent ? 0 : length);
            }
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // Either side may hang up at any time.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
