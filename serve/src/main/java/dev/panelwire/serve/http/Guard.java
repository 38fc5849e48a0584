package dev.panelwire.serve.http;

import dev.panelwire.serve.config.Access;
import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.serve.state.ServeException.Reason;
import dev.panelwire.serve.state.ServedSite;
import io.javalin.http.Context;
import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns away requests that another web page has caused, and finds out whose the others are. */
final class Guard {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0(:0){6}:1)]");
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");
    private static final String BEARER = "Bearer ";

    private final ServedSite site;
    private final Set<String> ownNames;

    /** Takes the names by which the computer is known without a {@code url}. */
    Guard(ServedSite site, Set<String> ownNames) {
        this.site = site;
        this.ownNames = ownNames;
    }

    void check(Context request) {
        Access access = site.config().access();
        String authority =
                Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
        String host = authority.replaceFirst(":\\d*$", "");
        URI url = access.url();
        // A page elsewhere can make a name of its own point here, but not an address.
        boolean known = LOOPBACK.matcher(host).matches()
                || ownNames.contains(host)
                || (!access.tokens().isEmpty() && ADDRESS.matcher(host).matches())
                || (url != null && host.equalsIgnoreCase(url.getHost()));
        if (!known) {
            throw new ServeException(
                    Reason.FORBIDDEN,
                    "The server does not go by this name. Use its address, or give the site file a url.");
        }
        String origin = request.header("Origin");
        boolean own = origin == null
                || origin.equalsIgnoreCase(request.req().getScheme() + "://" + authority)
                || (url != null && origin.equalsIgnoreCase(originOf(url)));
        // A browser names no origin when it loads a picture, and a get is sent to a display all the same.
        boolean foreign = isData(request)
                && !Set.of("same-origin", "none")
                        .contains(Objects.requireNonNullElse(request.header("Sec-Fetch-Site"), "none"));
        if (!own || foreign) {
            throw new ServeException(Reason.FORBIDDEN, "Another web page may not use this server.");
        }
        if (isData(request)) {
            request.attribute(Call.CALLER, callerOf(request));
        }
    }

    Caller callerOf(Context request) {
        String header = Objects.requireNonNullElse(request.header("Authorization"), "");
        String token = header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : "";
        return site.config()
                .access()
                .callerWith(token)
                .orElseThrow(() -> new ServeException(
                        Reason.NO_TOKEN,
                        token.isEmpty() ? "This server needs a token." : "This server does not know that token."));
    }

    /** The page's own files are the same for every site, and must load before anyone has signed in. */
    private static boolean isData(Context request) {
        return !request.path().equals("/") && !request.path().startsWith(PageRoutes.FOLDER);
    }

    private static String originOf(URI url) {
        int usual = url.getScheme().equals("https") ? 443 : 80;
        return url.getScheme() + "://" + url.getHost()
                + (url.getPort() < 0 || url.getPort() == usual ? "" : ":" + url.getPort());
    }
}
