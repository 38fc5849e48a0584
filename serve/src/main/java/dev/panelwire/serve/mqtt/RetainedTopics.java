package dev.panelwire.serve.mqtt;

import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.config.SiteConfig.Broker;
import dev.panelwire.serve.state.DisplayRecord;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.Row;
import dev.panelwire.site.text.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the broker's retained topics like the site, over one connection. The journal has each topic that was ever set and not yet
 * cleared, so what went while the server was stopped is cleared too. For a discovery topic it has the entities.
 */
final class RetainedTopics {
    private static final String MEMORY = "mqtt";

    private final ServedSite site;
    private final Topics topics;
    private final boolean mayChange;
    private final Connection connection;
    private final Map<String, String> sent = new HashMap<>();

    RetainedTopics(ServedSite site, Broker broker, Topics topics, Connection connection) {
        this.site = site;
        this.topics = topics;
        this.connection = connection;
        mayChange = broker.role() != Caller.Role.LOOK;
    }

    void update(Outbox.Due due) throws IOException, InterruptedException {
        if (due.again()) {
            sent.clear();
        }
        List<String> names = due.displays();
        if (due.wholeSite()) {
            names = site.config().inventory().rows().stream().map(Row::name).toList();
            clearAllBut(names);
        }
        for (String name : names) {
            show(name);
        }
        // This goes last, so that no state from before a stop passes for a live one.
        put(topics.serverAvailability(), Topics.ONLINE, Map.of());
    }

    private void show(String name) throws IOException, InterruptedException {
        Map<String, Object> json = site.json(name).orElse(null);
        if (json == null || !name.equals(json.get("name"))) {
            return;
        }
        if (topics.discovery(name).isPresent()) {
            describe(topics.discovery(name).get(), name, String.valueOf(json.get("area")));
        }
        put(topics.state(name), Json.write(json), Map.of());
        boolean reachable = Boolean.TRUE.equals(json.get("reachable"));
        put(topics.availability(name), reachable ? Topics.ONLINE : Topics.OFFLINE, Map.of());
    }

    private void describe(String topic, String name, String area) throws IOException, InterruptedException {
        Discovery discovery = new Discovery(topics, name, mayChange);
        Map<String, Object> before = site.journal().recall(MEMORY, topic).orElse(Map.of());
        // A display that has not been detected since the start keeps the entities that it had.
        Map<String, Object> now = site.record(name)
                .flatMap(DisplayRecord::abilities)
                .map(abilities -> discovery.components(abilities, site.config().features()))
                .orElseGet(() -> before.isEmpty() ? discovery.leastComponents() : before);
        // Home Assistant removes an entity only when it is first sent with nothing but its platform.
        Map<String, Object> removing = new LinkedHashMap<>(now);
        before.forEach((key, entity) -> {
            if (!platformOf(entity).equals(platformOf(now.getOrDefault(key, Map.of())))) {
                removing.put(key, Map.of(Discovery.PLATFORM, platformOf(entity)));
            }
        });
        if (!removing.equals(now)) {
            put(topic, Json.write(discovery.message(area, removing)), before);
            connection.drain();
        }
        put(topic, Json.write(discovery.message(area, now)), now);
    }

    private static String platformOf(Object entity) {
        return String.valueOf(((Map<?, ?>) entity).get(Discovery.PLATFORM));
    }

    private void put(String topic, String payload, Map<String, Object> memory)
            throws IOException, InterruptedException {
        if (!payload.equals(sent.put(topic, payload))) {
            site.journal().remember(MEMORY, topic, memory);
            connection.publish(topic, payload, true);
        }
    }

    private void clearAllBut(List<String> names) throws IOException, InterruptedException {
        Set<String> gone = new HashSet<>(site.journal().keys(MEMORY));
        gone.remove(topics.serverAvailability());
        for (String name : names) {
            gone.remove(topics.state(name));
            gone.remove(topics.availability(name));
            topics.discovery(name).ifPresent(gone::remove);
        }
        for (String topic : gone) {
            sent.remove(topic);
            connection.publish(topic, "", true);
        }
        connection.drain();
        gone.forEach(topic -> site.journal().remember(MEMORY, topic, null));
    }
}
