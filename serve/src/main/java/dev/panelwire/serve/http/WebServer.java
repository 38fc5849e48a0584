package dev.panelwire.serve.http;

import dev.panelwire.serve.alert.Alerts;
import dev.panelwire.serve.control.Controller;
import dev.panelwire.serve.history.History;
import dev.panelwire.serve.metrics.Metrics;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.serve.state.UsageMeter;
import dev.panelwire.site.text.SiteErrors;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.KeyStore;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** Listens, and joins the routes. */
public final class WebServer implements AutoCloseable {
    private static final int MOST_CONNECTIONS = 1000;
    private static final int SPARE_THREADS = 64;
    private static final int STOP_MILLIS = 500;
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store");

    /** What the routes work with. */
    public record Parts(
            ServedSite site,
            Controller controller,
            History history,
            UsageMeter meter,
            Alerts alerts,
            Metrics metrics,
            CommandLine commandLine) {}

    private final ServedSite site;
    private final Guard guard;
    private final Semaphore streams = new Semaphore(EventStream.MOST_STREAMS);
    private final SslContextFactory.@Nullable Server tls;
    private final Javalin javalin;
    private final URI url;

    /**
     * Starts to listen.
     *
     * @throws SiteException if the address cannot be had
     */
    public WebServer(Parts parts, InetSocketAddress address) {
        site = parts.site();
        guard = new Guard(site, ownNames(address));
        KeyStore certificate = site.config().access().certificate();
        tls = certificate == null ? null : new SslContextFactory.Server();
        if (tls != null) {
            tls.setKeyStore(certificate);
            tls.setKeyStorePassword("");
        }
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            listen(config, address);
            addRoutes(config.routes, parts);
        });
        String host = address.getHostString().contains(":")
                ? "[" + address.getHostString().replace("0:0:0:0:0:0:0:1", "::1") + "]"
                : address.getHostString();
        try {
            javalin.start();
        } catch (RuntimeException failure) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw SiteErrors.badInput("Cannot listen on " + host + ":" + address.getPort() + ": " + cause.getMessage()
                    + ". Choose another address or port.");
        }
        url = URI.create((tls == null ? "http://" : "https://")
                + (address.getAddress().isAnyLocalAddress() ? "127.0.0.1" : host) + ":" + javalin.port());
    }

    /** Returns an address at which it answers on this computer. */
    public URI url() {
        return url;
    }

    /** Gives new connections another certificate. */
    public void renew(KeyStore certificate) {
        try {
            Objects.requireNonNull(tls).reload(factory -> factory.setKeyStore(certificate));
        } catch (Exception unfit) {
            throw SiteErrors.badInput("The certificate cannot be used: " + unfit.getMessage());
        }
    }

    @Override
    public void close() {
        try {
            javalin.stop();
        } catch (RuntimeException slowToStop) {
            site.log("Some requests were cut off.");
        }
    }

    /** Returns the path under which a proxy shows the server, without a last slash. */
    static String pathOf(URI url) {
        return url.getRawPath().replaceFirst("/+$", "");
    }

    private void listen(JavalinConfig config, InetSocketAddress address) {
        // Each stream and each caller who waits for a task has a thread, and the others must still be answered.
        QueuedThreadPool threads =
                new QueuedThreadPool(EventStream.MOST_STREAMS + Controller.MOST_JOBS + SPARE_THREADS, 4);
        threads.setName("panelwire-http");
        threads.setDaemon(true);
        threads.setStopTimeout(STOP_MILLIS);
        config.jetty.threadPool = threads;
        config.jetty.modifyServer(server -> server.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, server)));
        config.jetty.addConnector((server, usual) -> {
            HttpConfiguration http = new HttpConfiguration(usual);
            http.addCustomizer((request, headers) -> withoutProxyPath(request));
            if (tls != null) {
                http.addCustomizer(new SecureRequestCustomizer(false));
            }
            ServerConnector connector = new ServerConnector(server, tls, new HttpConnectionFactory(http));
            connector.setHost(address.getAddress().getHostAddress());
            connector.setPort(address.getPort());
            connector.setAcceptQueueSize(MOST_CONNECTIONS);
            return connector;
        });
    }

    private void addRoutes(RoutesConfig library, Parts parts) {
        library.before(context -> {
            HEADERS.forEach(context::header);
            guard.check(context);
        });
        library.exception(
                HttpResponseException.class,
                (failure, context) -> new Reply(
                                failure.getStatus(),
                                Map.of(
                                        "error",
                                        "There is no route " + context.method() + " " + context.path()
                                                + ". /api/openapi.json lists them."))
                        .writeTo(context));
        library.exception(
                IOException.class,
                (failure, context) -> Reply.of(SiteErrors.badInput("The request did not arrive whole."))
                        .writeTo(context));
        library.exception(
                Exception.class, (failure, context) -> Reply.of(failure).writeTo(context));
        Routes routes = new Routes(library, site);
        JobRoutes jobs = new JobRoutes(site);
        jobs.addTo(routes);
        new DisplayRoutes(site, parts.controller(), jobs).addTo(routes);
        new HistoryRoutes(site, parts.history(), parts.meter()).addTo(routes);
        new SiteRoutes(parts).addTo(routes);
        PageRoutes.addTo(library);
        library.get("/api/events", this::stream);
    }

    private void stream(Context context) {
        Call call = new Call(
                context,
                site,
                Stream.concat(Call.CHOOSING.stream(), Stream.of("replay")).toList());
        boolean replay = call.flag("replay");
        if (!streams.tryAcquire()) {
            throw new ServeException(
                    ServeException.Reason.BUSY,
                    "The server has its limit of " + EventStream.MOST_STREAMS + " streams open.");
        }
        try {
            new EventStream(site)
                    .run(
                            context,
                            () -> {
                                guard.callerOf(context);
                                return call.rows(false);
                            },
                            replay);
        } finally {
            streams.release();
        }
    }

    /** Some proxies take their path off a request, and some leave it on. */
    private Request withoutProxyPath(Request request) {
        String prefix = Optional.ofNullable(site.config().access().url())
                .map(WebServer::pathOf)
                .orElse("");
        String path = request.getHttpURI().getPath();
        return prefix.isEmpty() || path == null || !path.startsWith(prefix + "/")
                ? request
                : Request.serveAs(
                        request,
                        HttpURI.build(request.getHttpURI())
                                .path(path.substring(prefix.length()))
                                .asImmutable());
    }

    private static Set<String> ownNames(InetSocketAddress address) {
        Set<String> names = new HashSet<>(Set.of(address.getHostString().toLowerCase(Locale.ROOT)));
        if (!address.getAddress().isLoopbackAddress()) {
            try {
                String computer = InetAddress.getLocalHost().getHostName().toLowerCase(Locale.ROOT);
                names.addAll(List.of(computer, computer + ".local"));
            } catch (UnknownHostException nameless) {
                return names;
            }
        }
        return names;
    }
}
