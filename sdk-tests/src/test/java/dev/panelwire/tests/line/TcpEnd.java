package dev.panelwire.tests.line;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;

/** A loopback server that accepts a connection whenever it has none. */
final class TcpEnd extends FarEnd {
    private final ServerSocket server = new ServerSocket();
    private Socket socket;

    TcpEnd(int port) throws IOException {
        server.setReuseAddress(true);
        server.setReceiveBufferSize(4096);
        server.bind(new InetSocketAddress("127.0.0.1", port));
        server.setSoTimeout(PATIENCE_MILLIS);
    }

    int port() {
        return server.getLocalPort();
    }

    @Override
    String target() {
        return "tcp://127.0.0.1:" + port();
    }

    @Override
    byte[] read(int most) throws IOException {
        byte[] buffer = new byte[most];
        return Arrays.copyOf(buffer, Math.max(0, socket().getInputStream().read(buffer)));
    }

    @Override
    void write(byte[] bytes) throws IOException {
        socket().getOutputStream().write(bytes);
    }

    void hangUp() throws IOException {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }

    @Override
    public void close() throws IOException {
        hangUp();
        server.close();
    }

    private Socket socket() throws IOException {
        if (socket == null) {
            socket = server.accept();
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(PATIENCE_MILLIS);
        }
        return socket;
    }
}
