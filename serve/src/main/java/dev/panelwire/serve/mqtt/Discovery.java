package dev.panelwire.serve.mqtt;

import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.portable.Feature;
import dev.panelwire.serve.state.Abilities;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.command.FeatureText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Describes a display to Home Assistant as a device. The templates hold no text from a sheet or a spec. They give {@code None}, which
 * is shown as unknown, for a value that is missing, stale or not one that the entity can show.
 *
 * @param mayChange whether commands are taken. If not, each entity is a sensor
 */
record Discovery(Topics topics, String display, boolean mayChange) {
    static final String PLATFORM = "platform";

    private static final String POWER_TEMPLATE = "{{ 'off' if value_json.presence == 'asleep'"
            + " else 'on' if value_json.get('power') == 'starting'"
            + " else value_json.power if not value_json.stale and value_json.get('power') in ['on', 'off']"
            + " else 'None' }}";

    /** Returns the whole message. */
    Map<String, Object> message(String area, Map<String, Object> components) {
        Map<String, Object> device = sorted(Map.of("identifiers", List.of(topics.deviceId(display)), "name", display));
        if (!area.isEmpty()) {
            device.put("suggested_area", area);
        }
        return sorted(Map.of(
                "device",
                device,
                "origin",
                sorted(Map.of("name", "Panelwire", "sw_version", ServedSite.VERSION)),
                "state_topic",
                topics.state(display),
                "qos",
                1,
                "components",
                components));
    }

    /** Returns the entities of a display whose dialect was never known. Its power can be tried, which may wake it. */
    Map<String, Object> leastComponents() {
        Map<String, Object> components = reachable();
        components.put(Features.POWER, entity(Feature.POWER, mayChange, List.of()));
        return components;
    }

    /** Returns an entity for each feature that the display has and the site polls. */
    Map<String, Object> components(Abilities abilities, Set<Feature> polled) {
        Map<String, Object> components = reachable();
        for (Feature feature : abilities.features()) {
            if (polled.contains(feature)) {
                boolean settable = mayChange && hasSet(abilities.dialect(), feature);
                components.put(FeatureText.name(feature), entity(feature, settable, abilities.inputs()));
            }
        }
        return components;
    }

    private static boolean hasSet(Dialect dialect, Feature feature) {
        return dialect.portable(FeatureText.key(feature))
                .flatMap(path -> dialect.command(path.command()).set())
                .isPresent();
    }

    private Map<String, Object> reachable() {
        Map<String, Object> entity = onOff("binary_sensor", "{{ 'on' if value_json.reachable else 'off' }}");
        entity.putAll(Map.of("device_class", "connectivity", "entity_category", "diagnostic"));
        return new LinkedHashMap<>(Map.of("reachable", named("reachable", entity, false)));
    }

    private Map<String, Object> entity(Feature feature, boolean settable, List<String> inputs) {
        String key = FeatureText.name(feature);
        Map<String, Object> entity;
        if (Features.SWITCHES.contains(key)) {
            entity = onOff(
                    settable ? "switch" : "binary_sensor",
                    feature == Feature.POWER ? POWER_TEMPLATE : template(key, "v", "v in ['on', 'off']"));
        } else if (Features.LEVELS.contains(key)) {
            entity = of(settable ? "number" : "sensor", template(key, "v", "v is number and 0 <= v <= 100"));
            entity.put("unit_of_measurement", "%");
            entity.putAll(settable ? Map.of("min", 0, "max", 100, "step", 1) : Map.of());
        } else if (feature == Feature.INPUT && settable && !inputs.isEmpty()) {
            entity = of("select", template(key, "v", "v in value_json.get('inputs', [])"));
            entity.put("options", inputs);
        } else {
            entity = sensor(feature, key);
        }
        if (!String.valueOf(entity.get(PLATFORM)).endsWith("sensor")) {
            entity.put("command_topic", topics.command(display, key));
        }
        // Some displays leave the network in standby, and must still be offered a power-on.
        return named(key, entity, feature != Feature.POWER);
    }

    private static Map<String, Object> sensor(Feature feature, String key) {
        Map<String, Object> entity = switch (feature) {
            case HEALTH -> onOff("binary_sensor", template(key, "('on' if v else 'off')", "v is not none"));
            case TEMPERATURE, OPERATING_HOURS -> of("sensor", template(key, "v", "v is number"));
            case TILING -> of("sensor", template(key, "(v.position if v is mapping else v)", "v is not none"));
            default -> of("sensor", template(key, "v", "v is not none"));
        };
        entity.putAll(
                switch (feature) {
                    case HEALTH -> Map.of("device_class", "problem");
                    case TEMPERATURE ->
                        Map.of(
                                "device_class",
                                "temperature",
                                "unit_of_measurement",
                                "°C",
                                "state_class",
                                "measurement");
                    case OPERATING_HOURS -> Map.of("device_class", "duration", "unit_of_measurement", "h");
                    default -> Map.<String, Object>of();
                });
        if (feature != Feature.INPUT) {
            entity.put("entity_category", "diagnostic");
        }
        return entity;
    }

    private Map<String, Object> named(String key, Map<String, Object> entity, boolean needsDisplay) {
        Map<String, String> server = Map.of("topic", topics.serverAvailability());
        entity.put(
                "name",
                key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('-', ' '));
        entity.put("unique_id", topics.deviceId(display) + "__" + key);
        entity.put(
                "availability",
                needsDisplay ? List.of(server, Map.of("topic", topics.availability(display))) : List.of(server));
        entity.put("availability_mode", "all");
        return entity;
    }

    private static String template(String key, String shown, String condition) {
        return "{% set v = value_json.get('" + key + "') %}{{ " + shown + " if not value_json.stale and " + condition
                + " else 'None' }}";
    }

    private static Map<String, Object> onOff(String platform, String template) {
        Map<String, Object> entity = of(platform, template);
        entity.putAll(Map.of("payload_on", "on", "payload_off", "off"));
        return entity;
    }

    private static Map<String, Object> of(String platform, String template) {
        return sorted(Map.of(PLATFORM, platform, "value_template", template));
    }

    private static Map<String, Object> sorted(Map<String, ?> members) {
        return new TreeMap<>(members);
    }
}
