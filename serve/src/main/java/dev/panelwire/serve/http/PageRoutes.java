package dev.panelwire.serve.http;

import dev.panelwire.serve.state.ServeException;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of the web page, which are resources beside this class. */
final class PageRoutes {
    static final String FOLDER = "/page/";

    private static final Pattern FILE = Pattern.compile("[a-z0-9-]+\\.(html|js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private PageRoutes() {}

    static void addTo(RoutesConfig routes) {
        routes.get("/", context -> send("index.html", context));
        routes.get(FOLDER + "{file}", context -> send(context.pathParam("file"), context));
    }

    private static void send(String name, Context context) throws IOException {
        Matcher file = FILE.matcher(name);
        try (InputStream in = file.matches() ? PageRoutes.class.getResourceAsStream("page/" + name) : null) {
            if (in == null) {
                throw new ServeException(ServeException.Reason.NOT_FOUND, "The page has no such file.");
            }
            context.contentType(TYPES.get(file.group(1)) + "; charset=utf-8").result(in.readAllBytes());
        }
    }
}
