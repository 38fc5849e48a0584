package dev.panelwire.serve;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.panelwire.simulator.SimulatedDisplay;
import dev.panelwire.site.text.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertTest {
    private final List<Map<String, Object>> taken = new CopyOnWriteArrayList<>();
    private final List<Map<String, Object>> turnedDown = new CopyOnWriteArrayList<>();
    private volatile int status = 200;
    private HttpServer receiver;
    private TestSite site;
    private SimulatedDisplay display;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", request -> {
            int answer = status;
            (answer == 200 ? taken : turnedDown)
                    .add(Json.parse(new String(request.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
            request.sendResponseHeaders(answer, -1);
            request.close();
        });
        receiver.start();
        site = new TestSite(folder);
        display = site.add("a", "sicp-2.10", "").display();
        site.start("alerts: {temperature: 60, webhook: 'http://127.0.0.1:"
                        + receiver.getAddress().getPort() + "/'}")
                .await("a", "health", List.of());
    }

    @AfterEach
    void stop() {
        site.close();
        receiver.stop(0);
    }

    @Test
    void aLossIsToldOnceAfterTheGraceAndOnceWhenItEndsAlsoAcrossARestart() {
        lose();
        pass(59);
        assertThat(site.get("/api/alerts").list()).isEmpty();
        pass(1);
        assertThat(site.get("/api/alerts").list()).extracting("alert").containsExactly("lost");
        eventually(() -> assertThat(taken).hasSize(1));
        pass(120);

        site.restart().await("a", "presence", "lost");
        pass(120);
        display.plugIn();

        eventually(() -> assertThat(taken).extracting("event").containsExactly("alert", "alert-ended"));
        assertThat(site.get("/api/alerts").list()).isEmpty();
        assertThat(site.history("lost")).hasSize(1);
        assertThat(site.history("back")).hasSize(1);
    }

    @Test
    void troubleThatEndsWithinTheGraceIsNoAlertButIsInTheReport() {
        pass(540);
        lose();
        pass(36);
        display.plugIn();
        site.await("a", "reachable", true);
        eventually(() -> assertThat(site.history("back")).hasSize(1));
        pass(324);
        site.send("PATCH", "/api/displays/a", "{'power': 'off'}");
        pass(360);

        assertThat(site.get("/api/reports/2027-03.csv").text())
                .isEqualTo(
                        "\uFEFFname,on-hours,watched-hours,outages,outage-hours,faults,alerts,hottest\r\na,0.24,0.35,1,0.01,0,0,32\r\n");
        assertThat(site.get("/api/reports/2027-02").list().get(0)).containsEntry("on-hours", 0.0);
        assertThat(taken).isEmpty();
    }

    @Test
    void heatAtTheLimitIsOneAlertAndAFaultIsAnother() {
        for (int degrees : List.of(60, 61, 60, 61, 59, 58)) {
            display.preset("temperature", Map.of("sensor-1", degrees));
            site.await("a", "temperature", degrees);
            pass(60);
        }
        display.presetHealth("no-signal");
        site.await("a", "health", List.of("no-signal"));
        pass(60);

        eventually(() -> assertThat(taken)
                .extracting("text")
                .containsExactly(
                        "a: It is at 61 C, and the limit is 60 C.",
                        "a: the alert too-hot is over.",
                        "a: It reports no-signal."));
        assertThat(site.get("/api/reports/2027-03").list().get(0))
                .containsAllEntriesOf(Map.of("faults", 1, "alerts", 2, "hottest", 61));
    }

    @Test
    void aWebhookThatIsDownGetsEveryMessageInOrderLater() {
        status = 500;
        lose();
        pass(60);
        display.plugIn();
        site.await("a", "alerts", List.of());
        eventually(() -> assertThat(turnedDown).hasSizeGreaterThan(1));
        assertThat(site.get("/api/site").text()).contains("The webhook answers with the status 500");

        site.stop();
        status = 200;
        site.restart();

        eventually(() -> assertThat(taken).extracting("event").containsExactly("alert", "alert-ended"));
        assertThat(turnedDown).containsOnly(taken.get(0));
    }

    private void lose() {
        display.unplug();
        eventually(() -> assertThat(site.history("lost")).hasSize(1));
    }

    private void pass(int seconds) {
        site.settle();
        site.clock.advance(Duration.ofSeconds(seconds));
        site.settle();
    }
}
