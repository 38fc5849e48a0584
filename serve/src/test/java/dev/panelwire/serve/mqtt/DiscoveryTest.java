package dev.panelwire.serve.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Feature;
import dev.panelwire.serve.config.Settings;
import dev.panelwire.serve.state.Abilities;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.text.Json;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the messages against the keys that Home Assistant documents. Home Assistant itself is not run. */
@SuppressWarnings("unchecked")
class DiscoveryTest {
    private static final DialectSet DIALECTS = DialectSet.load();
    private static final Topics TOPICS = new Topics("panelwire", "homeassistant");
    private static final String NAME = "{{ 1/0 }} 'hall'";
    private static final Set<Feature> ALL = EnumSet.allOf(Feature.class);
    private static final List<String> COMMON = List.of(
            "platform", "unique_id", "name", "entity_category", "availability", "availability_mode", "value_template");
    private static final Map<String, List<String>> REQUIRED = Map.of(
            "switch", List.of("command_topic", "payload_on", "payload_off"),
            "number", List.of("command_topic", "min", "max"),
            "select", List.of("command_topic", "options"),
            "sensor", List.of(),
            "binary_sensor", List.of("payload_on", "payload_off"));
    private static final Map<String, List<String>> OPTIONAL = Map.of(
            "number", List.of("step", "unit_of_measurement"),
            "sensor", List.of("device_class", "state_class", "unit_of_measurement"),
            "binary_sensor", List.of("device_class"));

    static List<Dialect> dialects() {
        return DIALECTS.all();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void eachEntityHasTheKeysOfItsPlatform(Dialect dialect) {
        Map<String, Map<String, Object>> entities = entitiesOf(dialect, ALL, true);
        assertThat(entities)
                .containsKeys("power", "reachable")
                .hasSize(abilitiesOf(dialect).features().size() + 1);
        assertThat(entities.values()).map(entity -> entity.get("unique_id")).doesNotHaveDuplicates();
        entities.forEach((key, entity) -> {
            List<String> required = REQUIRED.get(entity.get("platform"));
            Set<String> others = new HashSet<>(entity.keySet());
            others.removeAll(COMMON);
            assertThat(others).containsAll(required);
            others.removeAll(required);
            assertThat(others).isSubsetOf(OPTIONAL.getOrDefault(entity.get("platform"), List.of()));
            assertThat((String) entity.get("unique_id")).matches("[\\w-]+");
            assertThat((String) entity.get("value_template")).contains(key).doesNotContain("hall");
        });
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void whatAnEntitySendsIsACommand(Dialect dialect) {
        entitiesOf(dialect, ALL, true).forEach((key, entity) -> {
            if (entity.containsKey("command_topic")) {
                assertThat(entity).containsEntry("command_topic", "panelwire/{{ 1%2F0 }} 'hall'/set/" + key);
                List<Object> values = switch ((String) entity.get("platform")) {
                    case "select" -> (List<Object>) entity.get("options");
                    case "number" -> List.of(entity.get("min"), entity.get("max"));
                    default -> List.of(entity.get("payload_on"), entity.get("payload_off"));
                };
                assertThat(values)
                        .isNotEmpty()
                        .allSatisfy(value -> assertThat(Settings.of(Map.of(key, value.toString()), DIALECTS)
                                        .toScene(DIALECTS)
                                        .features())
                                .containsOnlyKeys(FeatureText.named(key).orElseThrow()));
            }
        });
    }

    @Test
    void theRootNamesTheDeviceAndItsState() {
        Discovery discovery = new Discovery(TOPICS, NAME, true);
        Map<String, Object> root = Json.parse(Json.write(discovery.message("Egypt", discovery.leastComponents())));
        assertThat(root).containsOnlyKeys("device", "origin", "components", "state_topic", "qos");
        assertThat(root).containsEntry("state_topic", TOPICS.state(NAME));
        assertThat((Map<String, Object>) root.get("origin")).containsEntry("name", "Panelwire");
        assertThat(root.get("device"))
                .isEqualTo(
                        Map.of("name", NAME, "suggested_area", "Egypt", "identifiers", List.of(TOPICS.deviceId(NAME))));
    }

    @Test
    void onlyWhatIsPolledGetsAnEntityAndThePowerNeedsOnlyTheServer() {
        Map<String, Map<String, Object>> entities =
                entitiesOf(DIALECTS.named("samsung-mdc"), Set.of(Feature.POWER, Feature.VOLUME), true);
        assertThat(entities).containsOnlyKeys("reachable", "power", "volume");
        Map<String, String> server = Map.of("topic", "panelwire/server/availability");
        assertThat(entities.get("power")).containsEntry("availability", List.of(server));
        assertThat(entities.get("volume"))
                .containsEntry("availability", List.of(server, Map.of("topic", TOPICS.availability(NAME))))
                .containsEntry("availability_mode", "all")
                .containsEntry("min", 0);
    }

    @Test
    void aBrokerThatMayOnlyLookGetsOnlySensors() {
        assertThat(entitiesOf(DIALECTS.named("samsung-mdc"), ALL, false).values())
                .isNotEmpty()
                .allSatisfy(
                        entity -> assertThat((String) entity.get("platform")).endsWith("sensor"))
                .noneMatch(entity -> entity.containsKey("command_topic"));
    }

    private static Abilities abilitiesOf(Dialect dialect) {
        return Abilities.of(Addressing.UNKNOWN.withDialect(dialect));
    }

    private static Map<String, Map<String, Object>> entitiesOf(
            Dialect dialect, Set<Feature> polled, boolean mayChange) {
        Discovery discovery = new Discovery(TOPICS, NAME, mayChange);
        String message = Json.write(discovery.message("", discovery.components(abilitiesOf(dialect), polled)));
        return (Map<String, Map<String, Object>>) Json.parse(message).get("components");
    }
}
