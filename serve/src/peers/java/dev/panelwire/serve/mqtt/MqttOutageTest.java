package dev.panelwire.serve.mqtt;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class MqttOutageTest extends BrokerFixture {
    private static final String WELL = "mqtt: all is well again.";

    @Test
    void aRestartedBrokerGetsEverythingAgainAndIsReportedOnce() throws IOException {
        site.add("hall", "sicp-2.10", "");
        serve("");
        broker.stop();
        eventually(() -> assertThat(reports()).isNotEmpty());
        assertThat(site.send("PATCH", "/api/displays/hall", "{'volume': 12}").status())
                .isEqualTo(200);
        broker.start();
        broker.await(SERVER, "online");
        broker.await("panelwire/hall", "volume", 12);
        assertThat(broker.retained()).hasSize(4).containsKey("homeassistant/device/panelwire-panelwire/hall/config");
        broker.publish("panelwire/hall/set/volume", "13");
        broker.await("panelwire/hall", "volume", 13);
        eventually(() -> assertThat(site.log).contains(WELL));
        assertThat(reports()).singleElement().asString().contains("cannot be reached");
    }

    @Test
    void aFrozenBrokerHoldsUpNothingAndThenGetsTheLatestState() {
        site.add("hall", SAMSUNG, "");
        serve("");
        broker.signal("STOP");
        for (int volume = 1; volume <= 40; volume++) {
            assertThat(site.send("PATCH", "/api/displays/hall", "{'volume': " + volume + "}")
                            .status())
                    .isEqualTo(200);
        }
        broker.signal("CONT");
        broker.await("panelwire/hall", "volume", 40);
        assertThat(broker.heard("panelwire/hall")).hasSizeLessThan(30);
        broker.signal("STOP");
        site.stop();
        broker.signal("CONT");
        broker.await(SERVER, "offline");
    }

    @Test
    void aRefusedLoginIsReportedWithoutItsPasswordUntilAnEditMendsIt() {
        site.add("hall", SAMSUNG, "");
        site.write(
                "secrets.txt",
                "bad = not-the-word\nbad.user = %s\ngood = %s\ngood.user = %1$s\n"
                        .formatted(Mosquitto.USER, Mosquitto.PASSWORD));
        site.start("secrets: secrets.txt\n" + broker.yaml(", secret: bad"));
        eventually(() -> assertThat(reports()).isNotEmpty());
        site.await("hall", "reachable", true);
        site.edit("secrets: secrets.txt\n" + broker.yaml(", secret: good"));
        broker.await(SERVER, "online");
        eventually(() -> assertThat(site.log).contains(WELL));
        assertThat(reports()).singleElement().asString().contains("refused the login");
        assertThat(site.log + site.get("/api/history").text()).doesNotContain("not-the-word", Mosquitto.PASSWORD);
    }

    @Test
    void aTopicThatTheBrokerForbidsIsReportedAndTheOthersWork() throws IOException {
        broker.stop();
        Path rules = Files.writeString(folder.resolve("acl"), "topic readwrite panelwire/#\ntopic readwrite mark\n");
        broker.start("acl_file " + rules);
        site.add("hall", SAMSUNG, "");
        serve("");
        broker.publish("panelwire/hall/set/volume", "13");
        broker.await("panelwire/hall", "volume", 13);
        assertThat(reports()).singleElement().asString().contains("homeassistant/device", "not authorized");
    }

    @Test
    void theBrokerCanBeAddedAndTakenAwayWhileTheServerRuns() {
        site.add("hall", SAMSUNG, "");
        site.start("");
        site.edit(broker.yaml(""));
        broker.await(SERVER, "online");
        site.edit("");
        broker.await(SERVER, "offline");
        site.edit(broker.yaml(""));
        broker.await(SERVER, "online");
        assertThat(reports()).isEmpty();
    }

    private List<String> reports() {
        return site.log.stream().filter(line -> line.contains("MQTT broker")).toList();
    }
}
