package dev.panelwire.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ServingTest {
    private static Socket connect(Simulator simulator) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), simulator.port());
        socket.setSoTimeout(20_000);
        return socket;
    }

    private static String askPower(OutputStream out, InputStream in) throws IOException {
        out.write(Hex.parse(Sicp.GET_POWER));
        return Hex.format(in.readNBytes(6));
    }

    private static Stream<String> simulatorThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("panelwire-simulator"));
    }

    @Test
    void servesManyConnectionsOnOneThreadAndClosesThemAll() throws IOException {
        List<Socket> sockets = new ArrayList<>();
        try (Simulator simulator = Simulator.start("sicp-1.88")) {
            assertThat(simulator.target()).isEqualTo("tcp://127.0.0.1:" + simulator.port());
            for (int i = 0; i < 100; i++) {
                sockets.add(connect(simulator));
            }
            for (Socket socket : sockets) {
                assertThat(askPower(socket.getOutputStream(), socket.getInputStream()))
                        .isEqualTo(Sicp.IS_ON);
            }
            assertThat(simulator.connections()).isEqualTo(100);
            assertThat(simulatorThreads()).hasSize(1);
        }
        for (Socket socket : sockets) {
            try (socket) {
                assertThat(socket.getInputStream().read()).isEqualTo(-1);
            }
        }
        assertThat(simulatorThreads()).isEmpty();
    }

    @Test
    void aControllerThatReadsLateGetsEveryReply() throws IOException {
        int count = 50_000;
        try (Simulator simulator = Simulator.start("sicp-1.88");
                Socket socket = connect(simulator)) {
            OutputStream out = socket.getOutputStream();
            CompletableFuture<Void> flood = CompletableFuture.runAsync(() -> {
                try {
                    out.write(Hex.parse(Sicp.GET_POWER.repeat(count)));
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });

            assertThat(socket.getInputStream().readNBytes(6 * count)).isEqualTo(Hex.parse(Sicp.IS_ON.repeat(count)));
            flood.join();
            assertThat(simulator.receivedFrames()).hasSize(10_000);
        }
    }

    @Test
    void aTakenPortIsNamedAndIsFreeAgainAfterClosing() {
        int port;
        try (Simulator first = Simulator.start("sicp-1.88")) {
            port = first.port();
            assertThatThrownBy(() -> Sicp.display().port(first.port()).start())
                    .isInstanceOf(InvalidValueException.class)
                    .hasMessageContaining("port " + port);
        }
        try (Simulator second = Sicp.display().port(port).start()) {
            assertThat(second.port()).isEqualTo(port);
        }
    }

    @Test
    void servesStreamsAndClosesThem() throws IOException {
        Pipe requests = Pipe.open();
        Pipe replies = Pipe.open();
        try (OutputStream out = Channels.newOutputStream(requests.sink());
                InputStream in = Channels.newInputStream(replies.source())) {
            try (Simulator simulator =
                    Sicp.display().replyDelay(Duration.ofMillis(1)).build()) {
                simulator.serve(Channels.newInputStream(requests.source()), Channels.newOutputStream(replies.sink()));
                assertThat(askPower(out, in)).isEqualTo(Sicp.IS_ON);
                simulator.disconnect();
                assertThat(askPower(out, in)).isEqualTo(Sicp.IS_ON);
            }
            assertThat(in.read()).isEqualTo(-1);
            assertThat(simulatorThreads()).isEmpty();
        }
    }
}
