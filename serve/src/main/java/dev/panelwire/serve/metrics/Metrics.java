package dev.panelwire.serve.metrics;

import dev.panelwire.portable.Feature;
import dev.panelwire.serve.history.Event;
import dev.panelwire.serve.state.DisplayRecord;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.serve.state.SiteObserver;
import dev.panelwire.site.DisplayState;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The metrics. A display whose value is not known, or may no longer hold, has no sample of it. */
public final class Metrics implements SiteObserver {
    public static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

    private final ServedSite site;
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Counter events = Counter.builder()
            .name("panelwire_events_total")
            .help("Events since the start, by kind.")
            .labelNames("event")
            .withoutExemplars()
            .register(registry);
    private final Counter actions = Counter.builder()
            .name("panelwire_actions_total")
            .help("Changes of one display since the start, by outcome.")
            .labelNames("outcome")
            .withoutExemplars()
            .register(registry);
    private List<DisplayState> states = List.of();

    public Metrics(ServedSite site) {
        this.site = site;
        perDisplay("reachable", "1 if it answers or is starting.", state -> switch (state.presence()) {
            case ANSWERING, STARTING -> 1;
            case LOST -> 0;
            case UNKNOWN -> null;
        });
        perDisplay("power_on", "1 if it is on, and 0 in standby.", state -> value(state, Feature.POWER));
        perDisplay("muted", "1 if its sound is off.", state -> value(state, Feature.MUTE));
        perDisplay(
                "volume_ratio",
                "Its volume as a share of its range.",
                state -> value(state, Feature.VOLUME) instanceof Integer percent ? percent / 100.0 : null);
        perDisplay(
                "temperature_celsius",
                "The temperature at its hottest sensor.",
                state -> value(state, Feature.TEMPERATURE));
        perDisplay(
                "faults",
                "How many troubles it reports.",
                state -> value(state, Feature.HEALTH) instanceof List<?> faults ? faults.size() : null);
        perDisplay(
                "last_read_timestamp_seconds",
                "When it last told its power.",
                state ->
                        state.readAt(Feature.POWER).map(Instant::getEpochSecond).orElse(null));
        gauge(
                "display_info",
                "What a display is, in its labels.",
                List.of("name", "area", "dialect", "model", "input"),
                samples -> states.forEach(state -> samples.call(
                        1,
                        state.row().name(),
                        site.config().areaOf(state.row()),
                        site.record(state.row().name())
                                .flatMap(DisplayRecord::abilities)
                                .map(known -> known.dialect().name())
                                .orElse(""),
                        Objects.toString(state.values().get(Feature.MODEL), ""),
                        Objects.toString(value(state, Feature.INPUT), ""))));
        gauge(
                "alert",
                "1 for each open alert.",
                List.of("name", "alert"),
                samples -> states.forEach(state -> site.record(state.row().name())
                        .ifPresent(record -> record.alerts.forEach(
                                alert -> samples.call(1, state.row().name(), alert)))));
        gauge(
                "problem",
                "1 for each part of the server that has a problem.",
                List.of("part"),
                samples -> site.problems().keySet().forEach(part -> samples.call(1, part)));
    }

    @Override
    public void happened(Event event) {
        events.labelValues(event.kind()).inc();
        if (event.kind().equals("action")) {
            actions.labelValues(String.valueOf(event.facts().get("outcome"))).inc();
        }
    }

    public synchronized byte[] scrape() throws IOException {
        states = site.states();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, registry.scrape());
        return text.toByteArray();
    }

    private void perDisplay(String name, String help, Function<DisplayState, @Nullable Object> sample) {
        gauge(
                "display_" + name,
                help,
                List.of("name"),
                samples -> states.forEach(state -> {
                    Object value = sample.apply(state);
                    if (value != null) {
                        samples.call(
                                value instanceof Boolean on ? (on ? 1 : 0) : ((Number) value).doubleValue(),
                                state.row().name());
                    }
                }));
    }

    private void gauge(String name, String help, List<String> labels, Consumer<GaugeWithCallback.Callback> samples) {
        GaugeWithCallback.builder()
                .name("panelwire_" + name)
                .help(help)
                .labelNames(labels.toArray(new String[0]))
                .callback(samples)
                .register(registry);
    }

    private static @Nullable Object value(DisplayState state, Feature feature) {
        return state.presence() == DisplayState.Presence.ANSWERING
                ? state.values().get(feature)
                : null;
    }
}
