package dev.panelwire.serve.http;

import dev.panelwire.serve.state.ServedSite;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;

/** Adds routes that name their parameters and give a reply. */
record Routes(RoutesConfig library, ServedSite site) {
    /** The work of a route. */
    interface Route {
        Reply answer(Call call) throws IOException;
    }

    void get(String path, List<String> parameters, Route route) {
        add(HandlerType.GET, path, parameters, route);
    }

    void add(HandlerType method, String path, List<String> parameters, Route route) {
        library.addHttpHandler(
                method,
                path,
                context -> route.answer(new Call(context, site, parameters)).writeTo(context));
    }
}
