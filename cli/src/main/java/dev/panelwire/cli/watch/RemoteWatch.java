package dev.panelwire.cli.watch;

import dev.panelwire.cli.remote.ServerLink;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.command.MeaningJson;
import dev.panelwire.site.text.SiteErrors;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A watch that reads a server's stream, and so shares the server's polls. */
final class RemoteWatch implements AutoCloseable {
    private static final Set<String> EVENTS =
            Stream.of(WatchEvent.Kind.values()).map(MeaningJson::word).collect(Collectors.toSet());

    private final Set<Feature> features;
    private final Consumer<Map<String, Object>> events;
    private final Map<String, LiveTable.Seen> displays = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Thread thread;

    /** Starts to read. The events have the form of {@code watch --json}, and whatever ends the stream goes to {@code failure}. */
    RemoteWatch(
            ServerLink server,
            CliArguments arguments,
            Set<Feature> features,
            Consumer<Map<String, Object>> events,
            Consumer<RuntimeException> failure) {
        this.features = features;
        this.events = events;
        StringBuilder route = new StringBuilder("/api/events?replay=true");
        for (Option option : List.of(Option.NAME, Option.TAG, Option.WHERE)) {
            arguments
                    .all(option)
                    .forEach(value -> route.append('&')
                            .append(MeaningJson.word(option))
                            .append('=')
                            .append(URLEncoder.encode(value, StandardCharsets.UTF_8)));
        }
        thread = new Thread(
                () -> {
                    try {
                        server.stream(route.toString(), this::take);
                    } catch (RuntimeException ended) {
                        failure.accept(ended);
                    }
                },
                "panelwire-watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns those of some features that a server polls. It fails if the user has named another. */
    static Set<Feature> polledOf(ServerLink server, Set<Feature> features, boolean named) {
        List<?> polled = server.ask("/api/site", null).get("features") instanceof List<?> list ? list : List.of();
        Set<Feature> missing = EnumSet.copyOf(features);
        missing.removeIf(feature -> polled.contains(FeatureText.name(feature)));
        if (named && !missing.isEmpty()) {
            throw SiteErrors.badInput("The server does not poll "
                    + FeatureText.name(missing.iterator().next()) + ". Add it to 'features' in its site file.");
        }
        Set<Feature> shown = EnumSet.copyOf(features);
        shown.removeAll(missing);
        return shown;
    }

    List<LiveTable.Seen> states() {
        return new ArrayList<>(displays.values());
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void take(String type, Map<String, Object> json) {
        if (type.equals("site") && json.get("displays") instanceof List<?> names) {
            displays.keySet().retainAll(new HashSet<>(names));
        } else if (type.equals("display")) {
            Map<Feature, Object> values = new EnumMap<>(Feature.class);
            features.forEach(feature -> Optional.ofNullable(json.get(FeatureText.name(feature)))
                    .ifPresent(value -> values.put(feature, value)));
            DisplayState.Presence presence = Stream.of(DisplayState.Presence.values())
                    .filter(known -> MeaningJson.word(known).equals(json.get("presence")))
                    .findFirst()
                    .orElse(DisplayState.Presence.LOST);
            String name = String.valueOf(json.get("name"));
            displays.put(
                    name, new LiveTable.Seen(name, presence, values, String.valueOf(json.getOrDefault("problem", ""))));
        } else if (type.equals("event")
                && EVENTS.contains(json.get("event"))
                && (!json.containsKey("feature")
                        || FeatureText.named(json.get("feature").toString())
                                .filter(features::contains)
                                .isPresent())) {
            events.accept(json);
        }
    }
}
