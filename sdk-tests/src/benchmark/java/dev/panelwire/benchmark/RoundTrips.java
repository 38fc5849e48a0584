package dev.panelwire.benchmark;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.dialect.sicp188.Sicp188Requests;
import java.io.IOException;
import java.net.Socket;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Round trips on one TCP link, one at a time, against a bare blocking socket. */
final class RoundTrips {
    private static final int TRIPS = 10_000;

    private RoundTrips() {}

    static void run() throws Exception {
        try (Jvm server = new Jvm(PowerServer.class);
                Socket socket = new Socket(
                        server.address().getAddress(), server.address().getPort());
                Link link = Link.open(server.target())) {
            socket.setTcpNoDelay(true);
            Sicp188 display = Sicp188.on(link).build();
            double[] millis = Figures.medians(
                    5,
                    15,
                    Figures.millis(() -> bare(socket)),
                    Figures.millis(() -> chained(display)),
                    Figures.millis(() -> IntStream.range(0, TRIPS).forEach(trip -> display.getPower())));
            double[] rates =
                    Arrays.stream(millis).map(each -> TRIPS * 1000 / each).toArray();
            Figures.atLeast(
                    "futures / bare socket", rates[1] / rates[0], 0.8, Figures.against(rates[1], rates[0], "a second"));
            Figures.report(
                    "blocking calls / bare socket",
                    rates[2] / rates[0],
                    Figures.against(rates[2], rates[0], "a second"));
        }
    }

    private static void bare(Socket socket) throws IOException {
        byte[] reply = new byte[PowerServer.REPORT.length];
        for (int trip = 0; trip < TRIPS; trip++) {
            socket.getOutputStream().write(PowerServer.GET);
            if (socket.getInputStream().readNBytes(reply, 0, reply.length) < reply.length) {
                throw new IOException("The server hung up.");
            }
        }
    }

    /** Sends each request from the callback of the one before. */
    private static void chained(Sicp188 display) {
        CompletableFuture<?> last = CompletableFuture.completedFuture(null);
        for (int trip = 0; trip < TRIPS; trip++) {
            last = last.thenCompose(previous -> display.sendAsync(Sicp188Requests.getPower()));
        }
        last.join();
    }
}
