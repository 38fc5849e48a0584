package dev.panelwire.tests.scan;

import static dev.panelwire.tests.scan.LoopbackSite.PREFIX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.scan.FoundDisplay;
import dev.panelwire.scan.NetworkScanner;
import dev.panelwire.scan.ScanListener;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(120)
@EnabledOnOs(value = OS.LINUX, disabledReason = "Not every system has all of 127.0.0.0/8.")
class NetworkScannerTest {
    private final LoopbackSite site = new LoopbackSite();

    NetworkScannerTest() throws IOException {}

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void itFindsADisplayOfEachDialectAndOnlyReads() throws IOException {
        List<Dialect> dialects = Dialects.all().stream()
                .filter(dialect -> !dialect.signs().isEmpty())
                .toList();
        List<Simulator> displays = new ArrayList<>();
        for (Dialect dialect : dialects) {
            displays.add(site.start(1 + 9 * displays.size(), Simulator.builder(dialect)));
        }

        List<FoundDisplay> found = scanner("0/24").scan();

        assertThat(found).map(each -> each.detection().requireDialect()).isEqualTo(dialects);
        for (int i = 0; i < dialects.size(); i++) {
            assertThat(found.get(i).detection().target())
                    .isEqualTo(displays.get(i).target());
            assertThat(displays.get(i).receivedRequests()).map(Meaning::action).doesNotContain(Meaning.Action.SET);
            // A Sharp prompts for a login even if it has no account, and a scan never logs in.
            boolean prompts = dialects.get(i).name().equals("sharp-pn");
            assertThat(found.get(i).detection().needsLogin()).isEqualTo(prompts);
            try (Link link = Link.open(displays.get(i))) {
                Display display = Display.of(Client.on(link, dialects.get(i)).build());
                assertThat(found.get(i).serialNumber())
                        .isEqualTo(
                                display.supports(Feature.SERIAL_NUMBER) && !prompts
                                        ? Optional.of(display.getSerialNumber())
                                        : Optional.empty());
            }
        }
    }

    @Test
    void itLeavesTheNeighboursOfARangeAlone() throws IOException {
        try (ServerSocket network = listen(8);
                ServerSocket broadcast = listen(11);
                ServerSocket next = listen(12)) {
            site.start(10, Simulator.builder("sicp-2.10"));

            assertThat(scanner("8/30").scan()).map(FoundDisplay::host).containsExactly(PREFIX + 10);

            for (ServerSocket neighbour : List.of(network, broadcast, next)) {
                neighbour.setSoTimeout(1);
                assertThatThrownBy(neighbour::accept).isInstanceOf(SocketTimeoutException.class);
            }
        }
    }

    @Test
    void itFindsAChainThatTakesOneConnectionAndHidesItsSerialNumbers() throws IOException {
        site.start(
                3,
                Simulator.builder("sicp-2.10")
                        .ids(2, 3)
                        .singleConnection(Duration.ofMillis(100))
                        .refusing(List.of("serial-number")));

        List<FoundDisplay> found = scanner("3")
                .withDetector(Detector.defaults().withIds(List.of(2, 3)))
                .scan();

        assertThat(found).map(each -> each.detection().id()).containsExactly(2, 3);
        assertThat(found)
                .allMatch(each -> each.serialNumber().isEmpty() && each.model().isPresent());
    }

    @Test
    void theListenerHearsOfAPortThatIsNoDisplayAndOfTheEnd() throws IOException {
        List<String> heard = new ArrayList<>();
        try (ServerSocket silent = listen(5)) {
            List<FoundDisplay> found = scanner("1-9")
                    .withDetector(Detector.defaults().withTimeout(Duration.ofMillis(20)))
                    .scan(new ScanListener() {
                        @Override
                        public void unidentified(String target, PanelwireException cause) {
                            heard.add(target);
                        }

                        @Override
                        public void progress(int done, int total) {
                            heard.add(done + "/" + total);
                        }
                    });

            assertThat(found).isEmpty();
            assertThat(heard)
                    .containsOnlyOnce("tcp://" + PREFIX + "5:" + silent.getLocalPort())
                    .endsWith("9/9");
        }
    }

    @Test
    void itNeverGoesFasterThanItsRate() {
        long start = System.nanoTime();

        scanner("1-21").withRate(50).scan();

        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(390));
    }

    @Test
    void anInterruptEndsItAndKeepsWhatWasFound() throws IOException {
        site.start(1, Simulator.builder("sicp-2.10"));
        List<FoundDisplay> found = new ArrayList<>();

        assertThatThrownBy(() -> scanner("0/24").withRate(1).scan(new ScanListener() {
                    @Override
                    public void found(FoundDisplay display) {
                        found.add(display);
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CallInterruptedException.class)
                .hasMessageContaining("of 254 targets");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(found).hasSize(1);
    }

    @Test
    void theDefaultPortsAreTheDialects() {
        assertThat(NetworkScanner.of(PREFIX + 1).ports())
                .contains(
                        Dialects.named("sicp-2.10").port(),
                        Dialects.named("planar-ps5580").port())
                .doesNotHaveDuplicates();
    }

    private NetworkScanner scanner(String hosts) {
        return NetworkScanner.of(PREFIX + hosts).withPorts(List.of(site.port()));
    }

    private ServerSocket listen(int host) throws IOException {
        return new ServerSocket(site.port(), 50, InetAddress.getByName(PREFIX + host));
    }
}
