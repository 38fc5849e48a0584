package dev.panelwire.serve.http;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.describe.OpenApi;
import dev.panelwire.serve.metrics.Metrics;
import dev.panelwire.serve.schedule.Plan;
import dev.panelwire.serve.state.Abilities;
import dev.panelwire.serve.state.DisplayRecord;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.SiteErrors;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The routes about the site as a whole. */
final class SiteRoutes {
    private static final List<Integer> STATUS_BY_EXIT = List.of(Reply.OK, 502, 400, 504);

    private record Document(List<Dialect> dialects, String text) {}

    private final WebServer.Parts parts;
    private final ServedSite site;
    private @Nullable Document openApi;

    SiteRoutes(WebServer.Parts parts) {
        this.parts = parts;
        site = parts.site();
    }

    void addTo(Routes routes) {
        routes.get("/api/site", List.of(), call -> Reply.ok(site(call.caller())));
        routes.get("/api/alerts", List.of(), call -> Reply.ok(parts.alerts().json()));
        routes.get(
                "/api/schedule",
                List.of(),
                call -> Reply.ok(Plan.json(site.config().timetable(), site.now())));
        routes.add(HandlerType.POST, "/api/command-line", List.of(), this::commandLine);
        routes.library()
                .get(
                        "/api/openapi.json",
                        context -> context.contentType("application/json")
                                .result(openApi().getBytes(StandardCharsets.UTF_8)));
        routes.library()
                .get(
                        "/metrics",
                        context -> context.contentType(Metrics.CONTENT_TYPE)
                                .result(parts.metrics().scrape()));
    }

    private Map<String, Object> site(Caller caller) {
        SiteConfig config = site.config();
        Map<String, Object> you = new LinkedHashMap<>();
        you.put("name", caller.name());
        you.put("role", caller.role().word());
        Optional.ofNullable(caller.displays()).ifPresent(names -> you.put("displays", names));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("version", ServedSite.VERSION);
        json.put("time", site.now().truncatedTo(ChronoUnit.MILLIS).toString());
        json.put("zone", config.zone().getId());
        json.put("every-seconds", config.every().toMillis() / 1000.0);
        json.put("features", config.features().stream().map(FeatureText::name).toList());
        json.put("keep-days", config.keepDays());
        json.put("tokens", !config.access().tokens().isEmpty());
        json.put("you", you);
        json.put("problems", site.problems());
        return json;
    }

    @SuppressWarnings("unchecked") // The keys of JSON are text.
    private Reply commandLine(Call call) throws IOException {
        Map<String, Object> body = call.body();
        if (!(body.get("words") instanceof List<?> words)
                || words.isEmpty()
                || !(body.getOrDefault("scene", Map.of()) instanceof Map<?, ?> scene)) {
            throw SiteErrors.badInput("The body has the words of a command, like {\"words\": [\"get\", \"power\"]}.");
        }
        CommandLine.Printed printed = parts.commandLine()
                .run(
                        words.stream().map(Object::toString).toList(),
                        (Map<String, Object>) scene,
                        call.caller(),
                        site,
                        parts.controller());
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("exit", printed.exit());
        json.put("out", printed.out());
        json.put("err", printed.err());
        if (printed.needsConsent()) {
            json.put("remedy", "confirm");
        }
        return new Reply(printed.needsConsent() ? 409 : STATUS_BY_EXIT.get(printed.exit()), json);
    }

    /** Describes the dialects of the site's displays, or all while one of these may still speak any. */
    private synchronized String openApi() {
        Set<Optional<Dialect>> spoken = site.config().inventory().rows().stream()
                .map(row -> site.record(row.name())
                        .flatMap(DisplayRecord::abilities)
                        .map(Abilities::dialect))
                .collect(Collectors.toSet());
        List<Dialect> dialects = site.dialects().all().stream()
                .filter(dialect -> spoken.contains(Optional.of(dialect)) || spoken.contains(Optional.empty()))
                .toList();
        if (openApi == null || !openApi.dialects().equals(dialects)) {
            openApi = new Document(dialects, Json.write(OpenApi.of(dialects, ServedSite.VERSION)));
        }
        return openApi.text();
    }
}
