package dev.panelwire.serve.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.hivemq.client.mqtt.datatypes.MqttTopic;
import com.hivemq.client.mqtt.datatypes.MqttTopicFilter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TopicsTest {
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "/",
            "+",
            "#",
            "$",
            " ",
            "%",
            "_",
            "-",
            "2F",
            "5F",
            "\0",
            "\n",
            "\u0085",
            "\uFFFF",
            "é",
            "😀",
            "set",
            "server",
            "result",
            "availability",
            "x".repeat(99));

    @Test
    void aNameStaysReadable() {
        Topics topics = new Topics("museum/east", "homeassistant");
        assertThat(topics.state("Café left")).isEqualTo("museum/east/Café left");
        assertThat(topics.state("$1/2 + #3\t9%")).isEqualTo("museum/east/%241%2F2 %2B %233%099%25");
        assertThat(topics.availability("server")).isEqualTo("museum/east/%73erver/availability");
        assertThat(topics.discovery("Café left-1"))
                .contains("homeassistant/device/panelwire-museum_2Feast/Caf_C3_A9_20left-1/config");
    }

    @Test
    void noTwoNamesOrSitesShareATopicOrAnId() {
        List<Topics> sites = List.of("a", "a/b", "a_b", "a.b", "a-b", "a/server", "a/b/result").stream()
                .map(prefix -> new Topics(prefix, "homeassistant"))
                .toList();
        List<String> topics = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (Topics site : sites) {
            topics.add(site.serverAvailability());
            ids.add(site.siteId());
            for (String name : names()) {
                topics.addAll(List.of(site.state(name), site.availability(name), site.state(name) + "/result"));
                topics.add(site.discovery(name).orElseThrow());
                ids.addAll(List.of(site.deviceId(name), site.deviceId(name) + "__power"));
            }
        }
        assertThat(Set.copyOf(topics)).hasSameSizeAs(topics);
        assertThat(Set.copyOf(ids)).hasSameSizeAs(ids).allMatch(id -> id.matches("[\\w-]+"));
        List<MqttTopicFilter> commands = sites.stream()
                .flatMap(site -> site.commandFilters().stream())
                .map(MqttTopicFilter::of)
                .toList();
        assertThat(topics)
                .noneMatch(topic -> topic.chars().anyMatch(c -> Character.isISOControl(c) || c == 0xFFFF))
                .map(MqttTopic::of)
                .noneMatch(topic -> commands.stream().anyMatch(filter -> filter.matches(topic)));
    }

    @Test
    void anEndlessNameStillFitsATopic() {
        assertThat(Topics.level("/".repeat(100_000))).hasSizeLessThan(400);
    }

    private static Set<String> names() {
        Random random = new Random(1);
        Set<String> names = new LinkedHashSet<>(PIECES);
        while (names.size() < 1000) {
            StringBuilder name = new StringBuilder();
            random.ints(1 + random.nextInt(4), 0, PIECES.size()).forEach(piece -> name.append(PIECES.get(piece)));
            names.add(name.toString());
        }
        return names;
    }
}
