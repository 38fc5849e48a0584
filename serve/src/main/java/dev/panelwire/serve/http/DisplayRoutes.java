package dev.panelwire.serve.http;

import dev.panelwire.serve.config.Settings;
import dev.panelwire.serve.control.Controller;
import dev.panelwire.serve.control.Job;
import dev.panelwire.serve.control.Order;
import dev.panelwire.serve.describe.CommandSchemas;
import dev.panelwire.serve.state.Abilities;
import dev.panelwire.serve.state.DisplayRecord;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.serve.state.ServeException.Reason;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.Row;
import dev.panelwire.site.text.SiteErrors;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routes that read and change displays. */
record DisplayRoutes(ServedSite site, Controller controller, JobRoutes jobs) {
    private static final List<String> BOTH =
            Stream.concat(Call.CHOOSING.stream(), Call.CHANGING.stream()).toList();

    void addTo(Routes routes) {
        routes.get(
                "/api/displays",
                Call.CHOOSING,
                call -> Reply.ok(call.rows(false).stream()
                        .flatMap(row -> site.json(row.name()).stream())
                        .toList()));
        routes.get("/api/displays/{name}", List.of(), call -> Reply.ok(stateOf(call.row())));
        routes.add(HandlerType.PATCH, "/api/displays", BOTH, call -> {
            Settings settings = settingsIn(call);
            return jobs.answer(call, () -> controller.apply(call.order(call.rows(true)), settings), many(call));
        });
        routes.add(HandlerType.PATCH, "/api/displays/{name}", Call.CHANGING, call -> {
            Order order = call.order(List.of(call.row()));
            Settings settings = settingsIn(call);
            return jobs.answer(
                    call, () -> controller.apply(order, settings), job -> ResultJson.one(job, this::stateOf));
        });
        routes.get(
                "/api/scenes",
                List.of(),
                call -> Reply.ok(site.config().scenes().entrySet().stream()
                        .map(scene -> new TreeMap<>(Map.of(
                                "name",
                                scene.getKey(),
                                "settings",
                                scene.getValue().toJson())))
                        .toList()));
        routes.add(HandlerType.POST, "/api/scenes/{scene}", BOTH, this::applyScene);
        routes.get("/api/displays/{name}/commands", List.of(), this::commands);
        routes.library()
                .get(
                        "/api/displays/{name}/commands/{command}",
                        context -> get(new Call(
                                        context,
                                        site,
                                        List.copyOf(context.queryParamMap().keySet())))
                                .writeTo(context));
        routes.add(HandlerType.POST, "/api/displays/{name}/commands/{command}", Call.CHANGING, this::set);
        routes.add(HandlerType.POST, "/api/displays/{name}/read", List.of("job"), call -> {
            call.requireNoBody();
            return jobs.answer(call, () -> controller.readAll(call.order(List.of(call.row()))), DisplayRoutes::plain);
        });
    }

    private Reply applyScene(Call call) throws IOException {
        call.requireNoBody();
        return jobs.answer(
                call,
                () -> controller.applyScene(
                        call.order(call.rows(true)), call.context().pathParam("scene")),
                many(call));
    }

    private Reply commands(Call call) {
        Row row = call.row();
        Abilities known = site.record(row.name())
                .flatMap(DisplayRecord::abilities)
                .orElseThrow(() -> new ServeException(
                        Reason.BUSY,
                        "The dialect of " + row
                                + " is not known yet. It is found out once the display answers and is on."));
        return Reply.ok(new CommandSchemas(known.kind().profile()).commandsOf(known.dialect()));
    }

    private Reply get(Call call) {
        List<String> words = new ArrayList<>();
        call.context()
                .queryParamMap()
                .forEach((field, values) -> values.forEach(value -> words.add(field + "=" + value)));
        return plain(controller.get(
                Order.of(call.caller(), List.of(call.row())), call.context().pathParam("command"), words));
    }

    private Reply set(Call call) throws IOException {
        Order order = call.order(List.of(call.row()));
        List<String> words = call.body().entrySet().stream()
                .map(field -> field.getKey() + "=" + wordOf(field.getKey(), field.getValue()))
                .toList();
        return jobs.answer(
                call, () -> controller.set(order, call.context().pathParam("command"), words), DisplayRoutes::plain);
    }

    private static String wordOf(String field, Object value) {
        if (value instanceof Map) {
            throw SiteErrors.badInput(field + " takes a number, a text or a list.");
        }
        return value instanceof List<?> items
                ? items.stream().map(item -> wordOf(field, item)).collect(Collectors.joining(","))
                : Settings.textOf(value);
    }

    private Settings settingsIn(Call call) throws IOException {
        Map<String, Object> body = call.body();
        if (body.isEmpty()) {
            throw SiteErrors.badInput("The body has no setting. Give some, such as {\"power\": \"on\"}.");
        }
        return Settings.of(body, site.dialects());
    }

    private Map<String, Object> stateOf(Row row) {
        return site.json(row.name())
                .orElseThrow(() -> new ServeException(Reason.NOT_FOUND, row + " has just left the inventory."));
    }

    private static Function<Job<?>, Reply> many(Call call) {
        List<String> warnings = call.warnings;
        return job -> ResultJson.many(job, warnings);
    }

    private static Reply plain(Job<?> job) {
        return ResultJson.one(job, row -> Map.of());
    }
}
