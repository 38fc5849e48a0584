package dev.panelwire.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;

/** Answers display 1's power get and nothing else, with less work than the simulator, so that the client is what is measured. */
public final class PowerServer {
    static final byte[] GET = {0x05, 0x01, 0x00, 0x19, 0x1D};
    static final byte[] REPORT = {0x06, 0x01, 0x01, 0x19, 0x02, 0x1D};

    private static final ByteBuffer IN = ByteBuffer.allocateDirect(256);
    private static final ByteBuffer OUT =
            ByteBuffer.allocateDirect(REPORT.length).put(REPORT);

    private PowerServer() {}

    public static void main(String[] arguments) throws IOException {
        ServerSocketChannel server =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 4096);
        Selector selector = Selector.open();
        server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
        new Thread(() -> loop(selector)).start();
        Jvm.serve("tcp://127.0.0.1:" + server.socket().getLocalPort());
    }

    private static void loop(Selector selector) {
        try {
            while (selector.isOpen()) {
                selector.select(PowerServer::handle);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void handle(SelectionKey key) {
        try {
            if (key.channel() instanceof ServerSocketChannel server) {
                for (SocketChannel client = server.accept(); client != null; client = server.accept()) {
                    client.setOption(StandardSocketOptions.TCP_NODELAY, true)
                            .configureBlocking(false)
                            .register(key.selector(), SelectionKey.OP_READ);
                }
            } else if (key.channel() instanceof SocketChannel client) {
                int length = client.read(IN.clear());
                if (length < 0) {
                    client.close();
                } else if (length == GET.length && IN.get(1) == GET[1] && IN.get(3) == GET[3]) {
                    client.write(OUT.clear());
                }
            }
        } catch (IOException reset) {
            key.cancel();
        }
    }
}
