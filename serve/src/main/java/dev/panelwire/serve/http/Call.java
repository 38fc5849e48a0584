package dev.panelwire.serve.http;

import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.control.Order;
import dev.panelwire.serve.control.RowQuery;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.serve.state.ServeException.Reason;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.Row;
import dev.panelwire.site.command.MeaningJson;
import dev.panelwire.site.sheet.RowChoice;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import dev.panelwire.yaml.TextDecoder;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One request, with its parameters checked. One that the route does not know is refused, since a slip could otherwise widen a selection. */
final class Call {
    static final String CALLER = "panelwire.caller";
    static final int LARGEST_BODY = 64 << 10;
    static final List<String> CHOOSING = List.of("name", "tag", "where", "area");
    static final List<String> CHANGING = List.of("confirm", "skip-unsupported", "check", "no-verify", "wait", "job");

    /** What was narrowly left out of the selection. */
    final List<String> warnings = new ArrayList<>();

    private final Context context;
    private final ServedSite site;

    Call(Context context, ServedSite site, List<String> parameters) {
        this.context = context;
        this.site = site;
        // The library passes over a parameter that it cannot decode.
        if (Objects.requireNonNullElse(context.queryString(), "").matches("(?s).*%(?!\\p{XDigit}{2}).*")) {
            throw SiteErrors.badInput("The address has a % that starts no code. Write it as %25.");
        }
        for (String given : context.queryParamMap().keySet()) {
            if (!parameters.contains(given)) {
                throw SiteErrors.badInput(
                        parameters.isEmpty()
                                ? "This route takes no parameter, but was given '" + given + "'."
                                : Suggestions.unknown("parameter", given, parameters));
            }
        }
    }

    Context context() {
        return context;
    }

    Caller caller() {
        return Objects.requireNonNull(context.attribute(CALLER));
    }

    /** Returns the display that the path names. */
    Row row() {
        return site.row(context.pathParam("name"));
    }

    /** Returns the displays that the parameters choose. */
    List<Row> rows(boolean forChange) {
        List<Map.Entry<String, String>> cells = new ArrayList<>();
        for (String condition : context.queryParams("where")) {
            String[] sides = condition.split("=", 2);
            if (sides.length < 2 || sides[0].strip().matches("|!.*|.*[!<>~^]")) {
                throw SiteErrors.badInput(
                        "where is '" + condition + "', but takes a column and a value, like Gallery=Egypt.");
            }
            cells.add(Map.entry(sides[0], sides[1]));
        }
        List<String> tags = context.queryParams("tag").stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .toList();
        return new RowQuery(new RowChoice(context.queryParams("name"), tags, cells), context.queryParams("area"))
                .rows(site.config(), caller(), forChange, warnings::add);
    }

    Order order(List<Row> rows) {
        Set<Order.Flag> flags = EnumSet.allOf(Order.Flag.class);
        flags.removeIf(flag -> !flag(MeaningJson.word(flag)));
        return new Order(
                caller(),
                rows,
                flags,
                text("wait").map(time -> Parsing.duration("wait", time)).orElse(null));
    }

    boolean flag(String name) {
        String value = text(name).orElse("false");
        if (!value.matches("(?i)|true|1|yes|false|0|no")) {
            throw SiteErrors.badInput(name + " is '" + value + "', but takes true or false.");
        }
        return value.matches("(?i)|true|1|yes");
    }

    int number(String name, int least, int most, int otherwise) {
        return text(name).map(value -> Parsing.number(name, value, least, most)).orElse(otherwise);
    }

    Optional<String> text(String name) {
        if (context.queryParams(name).size() > 1) {
            throw SiteErrors.badInput(name + " is given twice.");
        }
        return Optional.ofNullable(context.queryParam(name));
    }

    /** Returns the body as JSON, whatever its type is said to be. No body is an empty object. */
    Map<String, Object> body() throws IOException {
        byte[] bytes = context.req().getContentLengthLong() > LARGEST_BODY
                ? null
                : context.req().getInputStream().readNBytes(LARGEST_BODY + 1);
        if (bytes == null || bytes.length > LARGEST_BODY) {
            throw new ServeException(Reason.TOO_LARGE, "The body is larger than the limit of 64 KiB.");
        }
        String text = new String(bytes, TextDecoder.charsetOf(bytes)).replace("\uFEFF", "");
        return text.isBlank() ? Map.of() : Json.parse(text);
    }

    /** A route that chooses displays by its address must not take a body that looks as if it did. */
    void requireNoBody() throws IOException {
        if (!body().isEmpty()) {
            throw SiteErrors.badInput("This route takes no body. Choose displays in the address, as in ?tag=lobby.");
        }
    }
}
