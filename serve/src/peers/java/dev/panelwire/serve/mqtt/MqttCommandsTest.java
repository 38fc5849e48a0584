package dev.panelwire.serve.mqtt;

import static dev.panelwire.serve.TestSite.eventually;
import static dev.panelwire.serve.TestSite.setsOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.hivemq.client.mqtt.mqtt5.Mqtt5BlockingClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.text.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MqttCommandsTest extends BrokerFixture {
    private static final String RESULT = "panelwire/hall/result";

    @Test
    void aCommandIsCarriedOutAnsweredAndRecorded() {
        site.add("hall", SAMSUNG, "");
        serve("");
        assertThat(send("set", "{\"volume\": 30, \"mute\": \"on\"}"))
                .isEqualTo(Map.of("command", Map.of("volume", "30", "mute", "on"), "done", true, "confirmed", true));
        broker.await("panelwire/hall", "mute", "on");
        assertThat(send("set/volume", "31")).containsEntry("done", true);
        broker.await("panelwire/hall", "volume", 31);
        assertThat(site.history("action")).hasSize(2).allMatch(action -> "mqtt".equals(action.get("by")));
        assertThat(broker.retained()).doesNotContainKey(RESULT);
    }

    @Test
    void aBadCommandIsAnsweredWithItsCause() {
        Simulator hall = site.add("hall", "sicp-2.10", "");
        serve("");
        refused("set", "on", "JSON");
        refused("set", "{}", "no setting");
        refused("set/volume", "", "empty");
        refused("set/volume", "101", "100");
        refused("set/volme", "1", "volume");
        refused("set/model", "x", "model");
        refused("set", "{\"volume\": 1}" + " ".repeat(Commands.LARGEST), "4096 bytes");
        refused("set", "{\"sicp-2.10\": {\"monitor-id\": 7}}", "administers");
        broker.publish("panelwire/hal/set/power", "off");
        broker.await("panelwire/hal/result", "done", false);
        assertThat(setsOf(hall)).isEmpty();
    }

    @Test
    void aBrokerThatMayOnlyLookChangesNothing() {
        Simulator hall = site.add("hall", SAMSUNG, "");
        serve(", role: look");
        refused("set/power", "off", "may only look");
        assertThat(setsOf(hall)).isEmpty();
    }

    @Test
    void aCommandThatIsRetainedOrCameWhileTheServerWasAwayIsNeverCarriedOut() {
        Simulator hall = site.add("hall", SAMSUNG, "");
        broker.publish("panelwire/hall/set", "{\"volume\": 1}", "-r");
        serve("");
        broker.publish("panelwire/hall/set/volume", "2", "-r");
        broker.await(RESULT, "done", false);
        site.stop();
        broker.await(SERVER, "offline");
        broker.publish("panelwire/hall/set/volume", "3");
        site.restart();
        broker.await(SERVER, "online");
        // A client with the server's id makes the broker drop the server, and send its will.
        broker.publish("other", "", "-i", "panelwire-panelwire");
        eventually(() ->
                assertThat(broker.heard(SERVER)).containsExactly("online", "offline", "online", "offline", "online"));
        assertThat(send("set/volume", "4")).containsEntry("done", true);
        assertThat(setsOf(hall)).singleElement().asString().endsWith("4");
    }

    @Test
    void theCommandsOfOneDisplayKeepTheirOrder() throws IOException {
        Simulator hall = site.add("hall", SAMSUNG, "");
        serve("");
        List<String> volumes =
                IntStream.range(0, 200).mapToObj(i -> "" + (i * 7 % 100)).toList();
        broker.publishLines("panelwire/hall/set/volume", volumes);
        eventually(() -> assertThat(broker.heard(RESULT)).hasSize(200));
        assertThat(broker.heard(RESULT)).allMatch(result -> result.contains("\"done\":true"));
        assertThat(setsOf(hall)).map(set -> set.replaceAll("\\D", "")).isEqualTo(volumes);
    }

    @Test
    void aFloodForADeadDisplayIsRefusedOrExpiresAndHoldsUpNoOther() throws IOException {
        site.add("hall", SAMSUNG, "").display().unplug();
        site.add("shop", SAMSUNG, "");
        serve("");
        broker.publishLines(
                "panelwire/hall/set/volume",
                IntStream.range(0, 400).mapToObj(i -> "5").toList());
        eventually(() -> assertThat(broker.heard(RESULT)).anyMatch(result -> result.contains("256 commands wait")));
        broker.publish("panelwire/shop/set/volume", "6");
        broker.await("panelwire/shop/result", "done", true);
        assertThat(broker.heard(RESULT)).noneMatch(result -> result.contains("\"done\":true"));

        site.clock.advance(Duration.ofMinutes(3));
        eventually(() -> assertThat(broker.heard(RESULT))
                .hasSize(400)
                .anyMatch(result -> result.contains("waited for two minutes")));
    }

    @Test
    void aGroupOf200IsCarriedOutAndLeavesRoomForHttp() {
        List<Simulator> group = IntStream.range(0, 200)
                .mapToObj(i -> site.add(
                        "d" + i,
                        Simulator.builder(SAMSUNG)
                                .replyDelay(Duration.ofMillis(100))
                                .start(),
                        SAMSUNG,
                        ""))
                .toList();
        site.add("hall", SAMSUNG, "");
        site.edit("");
        site.write("site.yaml", "format: 1\ninventory: site.csv\nevery: 1m\nfeatures: [power]\n" + broker.yaml(""));
        site.restart();
        broker.await(SERVER, "online");
        Mqtt5BlockingClient client = Mqtt5Client.builder()
                .serverHost("127.0.0.1")
                .serverPort(broker.port())
                .buildBlocking();
        client.connect();
        for (int i = 0; i < group.size(); i++) {
            client.publishWith()
                    .topic("panelwire/d" + i + "/set/volume")
                    .payload("77".getBytes(UTF_8))
                    .send();
        }
        assertThat(site.send("PATCH", "/api/displays/hall", "{'volume': 9}").status())
                .isEqualTo(200);
        for (int i = 0; i < group.size(); i++) {
            broker.await("panelwire/d" + i + "/result", "done", true);
            assertThat(setsOf(group.get(i))).isNotEmpty().allMatch(set -> set.endsWith("77"));
        }
        client.disconnect();
    }

    private void refused(String topic, String payload, String cause) {
        Map<String, Object> result = send(topic, payload);
        assertThat(result).containsEntry("done", false);
        assertThat((String) result.get("error")).contains(cause);
    }

    private Map<String, Object> send(String topic, String payload) {
        int before = broker.heard(RESULT).size();
        broker.publish("panelwire/hall/" + topic, payload);
        eventually(() -> assertThat(broker.heard(RESULT)).hasSize(before + 1));
        return Json.parse(broker.heard(RESULT).get(before));
    }
}
