package dev.panelwire.poll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Credentials;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The polls are on the fake clock, and go over a real link to a display that refuses every login. */
class RefusedLoginTest {
    private final AtomicInteger attempts = new AtomicInteger();
    private final AtomicInteger polls = new AtomicInteger();

    @Test
    void tenMinutesOfWatchingTryAWrongPinOnce() throws IOException {
        LinkOptions options = LinkOptions.defaults().withCredentials(Credentials.ofPassword("000000"));
        try (ServerSocket server = new ServerSocket(0, 10, InetAddress.getByName("127.0.0.1"));
                Link link = Link.open("127.0.0.1:" + server.getLocalPort(), options)) {
            new Thread(() -> refuseAll(server)).start();
            FakeWatch watch = new FakeWatch();
            watch.start(
                    Duration.ofSeconds(5),
                    List.of("power"),
                    waitingFor(Client.on(link, Dialects.named("sharp-pn")).build()));

            assertThat(watch.run(600)).containsExactly("lost");
            assertThat(polls).hasValueGreaterThan(10);
            assertThat(attempts).hasValue(1);
        }
    }

    /** Lets no fake time pass while a call is under way. */
    private PolledDisplay waitingFor(Client client) {
        return new PolledDisplay() {
            @Override
            public List<Client> beginPoll() {
                polls.incrementAndGet();
                return List.of(client);
            }

            @Override
            public CompletableFuture<Frame> send(Client asker, Request<Frame> get) {
                try {
                    return CompletableFuture.completedFuture(asker.send(get));
                } catch (LinkLostException lost) {
                    return CompletableFuture.failedFuture(lost);
                }
            }
        };
    }

    private void refuseAll(ServerSocket server) {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                BufferedReader in =
                        new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII));
                socket.getOutputStream().write("Login:".getBytes(StandardCharsets.US_ASCII));
                in.readLine();
                socket.getOutputStream().write("Password:".getBytes(StandardCharsets.US_ASCII));
                attempts.addAndGet(in.readLine() == null ? 0 : 1);
                socket.getOutputStream().write("Login incorrect\r\n".getBytes(StandardCharsets.US_ASCII));
            } catch (IOException hungUp) {
                continue;
            }
        }
    }
}
