package dev.panelwire.tests.android;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp188.Power;
import dev.panelwire.dialect.sicp188.PowerState;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.dialect.sicp188.Sicp188Requests;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.value.Hex;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Calls {@code sendAsync} on an open connection while the loop is held up, and says who wrote how many bytes. */
final class MainThreadProbe {
    private static final int REQUEST_BYTES = 5;
    private static final byte[] POWER_IS_ON = Hex.parse("06 01 00 19 02 1C");

    private MainThreadProbe() {}

    public static void main(String[] arguments) throws Exception {
        System.setProperty("java.vm.name", arguments[0]);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            server.setSoTimeout(20_000);
            Link link = Link.open("127.0.0.1:" + server.getLocalPort());
            Sicp188 client = Sicp188.on(link).timeout(Duration.ofSeconds(20)).build();
            CompletableFuture<?> first = client.sendAsync(Sicp188Requests.getPower());
            Socket display = server.accept();
            display.setSoTimeout(20_000);
            InputStream in = display.getInputStream();
            in.readNBytes(REQUEST_BYTES);
            display.getOutputStream().write(POWER_IS_ON);
            first.join();

            CompletableFuture<Void> held = new CompletableFuture<>();
            CompletableFuture<Void> released = new CompletableFuture<>();
            IoLoop.acquire().at(0, () -> {
                held.complete(null);
                released.join();
            });
            IoLoop.release();
            held.join();
            CompletableFuture<Power> second = client.sendAsync(Sicp188Requests.getPower());
            int byCaller = in.readNBytes(arguments[0].equals("Dalvik") ? in.available() : REQUEST_BYTES).length;
            released.complete(null);
            int byLoop = in.readNBytes(REQUEST_BYTES - byCaller).length;
            display.getOutputStream().write(POWER_IS_ON);
            boolean on = second.join().state() == PowerState.ON;
            link.close();
            System.out.println(
                    "by the caller: " + byCaller + ", by the loop: " + byLoop + ", on: " + on + ", then: " + in.read());
        }
    }
}
