package dev.panelwire.serve.http;

import dev.panelwire.serve.state.ServeException;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.SiteErrors;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A status with its JSON. Only what was done as asked has a status of 2xx. */
record Reply(int status, Object json) {
    static final int OK = 200;

    static Reply ok(Object json) {
        return new Reply(OK, json);
    }

    static Reply of(Throwable thrown) {
        if (thrown instanceof ServeException refusal) {
            int status = switch (refusal.reason()) {
                case NO_TOKEN -> 401;
                case FORBIDDEN -> 403;
                case NOT_FOUND -> 404;
                case TOO_LARGE -> 413;
                case BUSY -> 503;
            };
            return new Reply(status, Map.of("error", String.valueOf(refusal.getMessage())));
        }
        SiteException failure = SiteErrors.of(thrown);
        return new Reply(statusOf(failure), withError(new LinkedHashMap<>(), failure));
    }

    static int statusOf(SiteException failure) {
        if (failure.remedy().equals(Optional.of(SiteException.Remedy.ALLOW_DISRUPTIVE))) {
            return 409;
        }
        if (failure.remedy().equals(Optional.of(SiteException.Remedy.SKIP_UNSUPPORTED))) {
            return 400;
        }
        return switch (failure.kind()) {
            case BAD_INPUT -> 400;
            case REFUSED -> 502;
            case NO_REPLY -> 504;
            case INTERNAL -> 500;
        };
    }

    /** Adds a failure's sentences, and the parameter that would get past it. */
    static Map<String, Object> withError(Map<String, Object> json, SiteException failure) {
        String remedy = failure.remedy()
                .map(known -> switch (known) {
                    case ALLOW_DISRUPTIVE -> "confirm";
                    case SKIP_UNSUPPORTED -> "skip-unsupported";
                    case OVERWRITE, SWITCH_ON -> "";
                })
                .orElse("");
        json.put("error", failure.getMessage().replaceAll(" {2,}", " "));
        if (!remedy.isEmpty()) {
            json.put("remedy", remedy);
        }
        return json;
    }

    void writeTo(Context context) {
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer");
        } else if (status == 503) {
            context.header("Retry-After", "5");
        }
        context.status(status)
                .contentType("application/json")
                .result((Json.write(json) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
