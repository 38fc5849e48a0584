package dev.panelwire.serve.mqtt;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.serve.TestSite;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MqttStateTest extends BrokerFixture {
    private static final String CONFIG = "homeassistant/device/panelwire-panelwire/hall/config";

    @Test
    void stateAndAvailabilityAreRetainedAndFollowTheDisplay() {
        Simulator hall = site.add("hall", SAMSUNG, "");
        serve("");
        broker.await("panelwire/hall/availability", "online");
        hall.display().unplug();
        broker.await("panelwire/hall/availability", "offline");
        site.stop();
        broker.await(SERVER, "offline");
        Map<String, String> retained = broker.retained();
        assertThat(retained)
                .containsOnlyKeys(SERVER, CONFIG, "panelwire/hall", "panelwire/hall/availability")
                .containsEntry(SERVER, "offline");
        assertThat(Json.parse(retained.get("panelwire/hall"))).containsEntry("reachable", false);
    }

    @Test
    void aDisplayThatIsAsleepCanBeSwitchedOn() {
        site.add("hall", Simulator.builder(SAMSUNG).silentStandby().start(), SAMSUNG, "");
        serve("");
        broker.await("panelwire/hall", "power", "on");
        broker.publish("panelwire/hall/set/power", "off");
        broker.await("panelwire/hall", "presence", "asleep");
        broker.await("panelwire/hall/result", "confirmed", false);
        broker.publish("panelwire/hall/set/power", "ON");
        broker.await("panelwire/hall/result", "confirmed", true);
        broker.await("panelwire/hall/availability", "online");
    }

    @Test
    void anyNameHasItsOwnTopics() {
        Map<String, String> levels = Map.of(
                "a/b", "a%2Fb", "a%2Fb", "a%252Fb", "+", "%2B", "#", "%23", "$SYS x", "%24SYS x", "server", "%73erver");
        levels.keySet().forEach(name -> site.add(name, SAMSUNG, ""));
        serve("");
        int volume = 60;
        for (Map.Entry<String, String> display : levels.entrySet()) {
            broker.publish("panelwire/" + display.getValue() + "/set/volume", "" + ++volume);
            broker.await("panelwire/" + display.getValue(), "volume", volume);
            broker.await("panelwire/" + display.getValue(), "name", display.getKey());
        }
        assertThat(broker.heard(SERVER)).containsExactly("online");
    }

    @Test
    void discoveryAndStateAreSentAgainOnTheBirthMessage() {
        site.add("hall", SAMSUNG, "");
        serve("");
        broker.await("panelwire/hall/availability", "online");
        int configs = broker.heard(CONFIG).size();
        broker.publish("homeassistant/status", "online");
        eventually(() -> assertThat(broker.heard(CONFIG)).hasSizeGreaterThan(configs));
        eventually(() -> assertThat(broker.heard("panelwire/hall/availability")).endsWith("online", "online"));
    }

    @Test
    void anEntityThatIsNoLongerPolledIsRemovedInTwoSteps() {
        site.add("hall", SAMSUNG, "");
        serve("");
        site.stop();
        site.start(broker.yaml("") + "features: [power]\n");
        eventually(() -> assertThat(broker.heard(CONFIG)).last().asString().doesNotContain("volume"));
        List<String> configs = broker.heard(CONFIG);
        assertThat(configs.get(configs.size() - 2)).contains("\"volume\":{\"platform\":\"number\"}");
    }

    @Test
    void aDisplayThatCannotBeDetectedAfterARestartKeepsItsEntities() {
        Simulator hall = site.add("hall", Simulator.start(SAMSUNG), "", "");
        serve("");
        eventually(() -> assertThat(broker.heard(CONFIG)).last().asString().contains("set/volume"));
        site.stop();
        broker.await(SERVER, "offline");
        String before = broker.retained().get(CONFIG);
        hall.display().unplug();
        serve("");
        assertThat(broker.retained()).containsEntry(CONFIG, before);
    }

    @Test
    void whatLeavesTheSiteIsClearedWhetherTheServerRunsOrNot() {
        List.of("hall", "shop", "cafe").forEach(name -> site.add(name, SAMSUNG, ""));
        serve("");
        site.remove("shop");
        site.edit(broker.yaml(""));
        eventually(() -> assertThat(broker.retained().keySet()).hasSize(7).noneMatch(topic -> topic.contains("shop")));
        site.stop();
        site.remove("cafe");
        site.start(broker.yaml(", prefix: east"));
        broker.await("east/server/availability", "online");
        assertThat(broker.retained())
                .containsOnlyKeys(
                        "east/server/availability",
                        "east/hall",
                        "east/hall/availability",
                        "homeassistant/device/panelwire-east/hall/config");
        site.edit(broker.yaml(", prefix: west, discovery: off"));
        broker.await("west/server/availability", "online");
        assertThat(broker.retained())
                .containsOnlyKeys("west/server/availability", "west/hall", "west/hall/availability");
    }

    @Test
    void twoSitesShareABroker() throws IOException {
        Simulator ours = site.add("hall", SAMSUNG, "");
        serve("");
        try (TestSite other = new TestSite(Files.createDirectory(folder.resolve("other")))) {
            other.add("hall", SAMSUNG, "");
            other.start(broker.yaml(", prefix: panelwire/hall"));
            broker.await("panelwire/hall/server/availability", "online");
            broker.publish("panelwire/hall/hall/set/volume", "71");
            broker.await("panelwire/hall/hall", "volume", 71);
            assertThat(broker.retained()).hasSize(8);
        }
        assertThat(TestSite.setsOf(ours)).isEmpty();
        assertThat(broker.heard(SERVER)).containsExactly("online");
    }
}
