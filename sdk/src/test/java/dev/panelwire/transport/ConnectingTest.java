package dev.panelwire.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.value.Hex;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.channels.Selector;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConnectingTest {
    private static final String OPENED = "opened";

    private final Consumer<Thread> starter = Threads.starter;
    private final CompletableFuture<Void> end = new CompletableFuture<>();
    private ServerSocket server;
    private IoLoop loop;

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 50, loopback(1));
        loop = IoLoop.acquire();
    }

    @AfterEach
    void close() throws IOException {
        Threads.starter = starter;
        IoLoop.selection = new IoLoop.Selection();
        end.complete(null);
        IoLoop.release();
        server.close();
    }

    @Test
    void everyAddressOfANameIsTried() {
        assertThat(open(named(name -> new InetAddress[] {loopback(2), loopback(3), loopback(1)}))
                        .join())
                .isEqualTo(OPENED);
        assertThat(open(named(name -> new InetAddress[] {loopback(2), loopback(3)}))
                        .join())
                .contains("Cannot connect", "refused");
    }

    @Test
    void stuckLookupsHoldUpNoOther() {
        for (int i = 0; i < 40; i++) {
            open(named(this::hang));
        }

        assertThat(open(named(name -> new InetAddress[] {loopback(1)})).join()).isEqualTo(OPENED);
    }

    @Test
    void aNameThatWasFoundOnceSurvivesAFailedAndAStuckLookup() {
        int[] lookups = {0};
        HostAddresses addresses = named(name -> switch (lookups[0]++) {
            case 0 -> new InetAddress[] {loopback(1)};
            case 1 -> throw new UnknownHostException(name);
            default -> hang(name);
        });

        for (int i = 0; i < 3; i++) {
            assertThat(open(addresses).join()).isEqualTo(OPENED);
        }
    }

    @Test
    void aLoopThatCouldNotStartIsStartedAnewLater() throws IOException {
        IoLoop.release();
        Threads.starter = ConnectingTest::refuse;
        assertThatThrownBy(IoLoop::acquire).hasMessageContaining("thread");

        Threads.starter = starter;
        loop = IoLoop.acquire();
        assertThat(open(named(name -> new InetAddress[] {loopback(1)})).join()).isEqualTo(OPENED);
    }

    @Test
    void alarmsRingBehindAStuckCallbackWithNoThreadToSpare() {
        Threads.starter = ConnectingTest::refuse;
        CompletableFuture<Void> stuck = new CompletableFuture<>();
        CompletableFuture<Void> rung = new CompletableFuture<>();
        CompletableFuture<Void> calledBack = new CompletableFuture<>();
        loop.callBack(() -> {
            loop.beforeBlocking();
            loop.at(IoLoop.now(), () -> rung.complete(null));
            stuck.join();
        });

        assertThat(rung.join()).isNull();
        loop.callBack(() -> calledBack.complete(null));
        stuck.complete(null);
        assertThat(calledBack.join()).isNull();
    }

    @Test
    void aLookupWhoseThreadCouldNotStartGetsOneLater() {
        AtomicBoolean first = new AtomicBoolean(true);
        Threads.starter =
                thread -> (first.getAndSet(false) ? (Consumer<Thread>) ConnectingTest::refuse : starter).accept(thread);

        assertThat(open(named(name -> new InetAddress[] {loopback(1)})).join()).isEqualTo(OPENED);
    }

    @Test
    void socketsAndAlarmsAreServedWhileTheSelectorFails() throws IOException {
        CompletableFuture<Void> failed = new CompletableFuture<>();
        IoLoop.selection = new IoLoop.Selection() {
            @Override
            void select(Selector selector, long nanos) throws IOException {
                failed.complete(null);
                throw new IOException("a failure that this test plays");
            }
        };
        loop.wake();
        failed.join();

        try (Link link = Link.open("127.0.0.1:" + server.getLocalPort())) {
            Dialect sicp = Dialects.named("sicp-1.88");
            Request<Map<String, Object>> get =
                    sicp.command("power").get().orElseThrow().requestOf(Map.of());
            Client.Builder client = Client.on(link, sicp).retries(0);
            CompletableFuture<Map<String, Object>> power =
                    client.timeout(Duration.ofSeconds(30)).build().sendAsync(get);
            try (Socket display = server.accept()) {
                assertThat(Hex.format(display.getInputStream().readNBytes(5))).isEqualTo("05 01 00 19 1D");
                display.getOutputStream().write(Hex.parse("06 01 00 19 02 1C"));

                assertThat(power.join()).containsEntry("state", "on");
                assertThatThrownBy(() ->
                                client.timeout(Duration.ofMillis(50)).build().send(get))
                        .isInstanceOf(NoReplyException.class);
            }
        }
    }

    private static void refuse(Thread thread) {
        throw new OutOfMemoryError("unable to create native thread");
    }

    private InetAddress[] hang(String name) throws UnknownHostException {
        end.join();
        throw new UnknownHostException(name);
    }

    private static InetAddress loopback(int last) throws UnknownHostException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, (byte) last});
    }

    private HostAddresses named(HostAddresses.Resolver resolver) {
        return new HostAddresses(target(), resolver);
    }

    private Target target() {
        return Target.parse("lobby.example:" + server.getLocalPort());
    }

    private CompletableFuture<String> open(HostAddresses addresses) {
        CompletableFuture<String> outcome = new CompletableFuture<>();
        new TcpConnection(target(), addresses, loop, new Connection.Events() {
                    @Override
                    public void opened(Connection connection) {
                        connection.close();
                        outcome.complete(OPENED);
                    }

                    @Override
                    public void received(Connection connection, byte[] bytes, int length) {}

                    @Override
                    public void written(Connection connection) {}

                    @Override
                    public void lost(Connection connection, String problem, Throwable cause) {
                        outcome.complete(problem);
                    }
                })
                .open();
        return outcome;
    }
}
