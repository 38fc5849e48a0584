package dev.panelwire.serve;

import dev.panelwire.serve.alert.Alerts;
import dev.panelwire.serve.alert.Webhook;
import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.config.SiteSource;
import dev.panelwire.serve.control.Controller;
import dev.panelwire.serve.history.Database;
import dev.panelwire.serve.history.History;
import dev.panelwire.serve.http.CommandLine;
import dev.panelwire.serve.http.WebServer;
import dev.panelwire.serve.metrics.Metrics;
import dev.panelwire.serve.mqtt.MqttBridge;
import dev.panelwire.serve.schedule.Scheduler;
import dev.panelwire.serve.state.Identifier;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.serve.state.UsageMeter;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Site;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A running server. One thread looks at the site twice a second, and lets each part do what is due. */
public final class Server implements AutoCloseable {
    private static final long TICK_MILLIS = 500;

    /**
     * How a server is run.
     *
     * @param data the folder of its database
     * @param site says how displays are talked to
     * @param clock tells the time to the schedule, the alerts and the history
     * @param log takes a line for whoever runs the server
     */
    public record Options(
            SiteSource source,
            InetSocketAddress listen,
            Path data,
            Site.Builder site,
            CommandLine commandLine,
            Clock clock,
            Consumer<String> log) {}

    private final Options options;
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final SiteFileWatcher files;
    private final ServedSite site;
    private final WebServer web;
    private final Map<String, Consumer<List<DisplayState>>> parts = new LinkedHashMap<>();
    private volatile @Nullable MqttBridge mqtt;

    /**
     * Starts a server.
     *
     * @throws SiteException if its files are bad, or its address or its data cannot be had. Nothing has then been sent
     */
    public Server(Options options) {
        this.options = options;
        files = new SiteFileWatcher(options.source(), options.clock());
        SiteConfig config = files.read();
        config.warnings().forEach(options.log());
        requireTokens(config);
        try {
            Database database = start(new Database(options.data()));
            site = new ServedSite(
                    config, options.site(), options.source().dialects(), database, options.clock(), options.log());
            start(site.journal());
            UsageMeter meter = new UsageMeter(site);
            started.push(meter::store);
            ExecutorService threads = Executors.newCachedThreadPool(daemons("panelwire-task"));
            started.push(() -> stop(threads));
            Controller controller = new Controller(site, threads);
            Alerts alerts = new Alerts(site, start(new Webhook(site)));
            Metrics metrics = new Metrics(site);
            site.observe(metrics);
            start(site);
            web = start(new WebServer(
                    new WebServer.Parts(
                            site, controller, new History(database), meter, alerts, metrics, options.commandLine()),
                    options.listen()));
            site.watch();
            parts.put("state", site::tick);
            parts.put("schedule", new Scheduler(site, controller, threads)::tick);
            parts.put("identity", new Identifier(site, threads)::tick);
            parts.put("alerts", alerts::tick);
            parts.put("usage", meter::tick);
            joinBroker(controller);
            startTicking();
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
    }

    /** Returns an address at which it answers on this computer. */
    public URI url() {
        return web.url();
    }

    /** Stops within about four seconds. A task that is under way is given up. */
    @Override
    public void close() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception unclean) {
                options.log().accept("A part of the server did not stop cleanly: " + unclean);
            }
        }
    }

    /** Does what is due now. */
    synchronized void tick() {
        guarded("reload", this::reloadIfEdited);
        List<DisplayState> states = site.states();
        parts.forEach((name, part) -> guarded(name, () -> part.accept(states)));
    }

    /** Returns whether no change is under way. */
    boolean isAtRest() {
        return site.config().inventory().rows().stream()
                .flatMap(row -> site.record(row.name()).stream())
                .allMatch(record -> record.pending.isEmpty());
    }

    /** The bridge starts when the site first names a broker, so that other sites load none of its classes. */
    private void joinBroker(Controller controller) {
        started.push(() -> {
            if (mqtt != null) {
                mqtt.close();
            }
        });
        parts.put("broker", states -> {
            if (mqtt == null && site.config().broker() != null) {
                mqtt = new MqttBridge(site, controller);
            }
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A tick reports its own failures.
    private void startTicking() {
        ScheduledExecutorService ticks = Executors.newSingleThreadScheduledExecutor(daemons("panelwire-tick"));
        started.push(() -> stop(ticks));
        ticks.scheduleWithFixedDelay(() -> guarded("tick", this::tick), 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** A fault in one part must not stop the others, or its own next turn. */
    private void guarded(String part, Runnable work) {
        try {
            work.run();
            site.report(part, "");
        } catch (RuntimeException | Error unforeseen) {
            site.report(part, SiteErrors.of(unforeseen).getMessage());
        }
    }

    private void reloadIfEdited() {
        if (!files.isEdited()) {
            return;
        }
        try {
            SiteConfig next = files.read();
            requireTokens(next);
            KeyStore certificate = next.access().certificate();
            if ((certificate == null) != (site.config().access().certificate() == null)) {
                throw SiteErrors.badInput("HTTPS is turned on or off only at the start. Start the server again.");
            }
            Optional.ofNullable(certificate).ifPresent(web::renew);
            site.take(next);
            next.warnings().forEach(site::log);
            site.log("The site's files were read again.");
            site.note("reloaded", "", Map.of());
            site.report("files", "");
        } catch (SiteException bad) {
            site.report(
                    "files", String.join("\n", bad.lines()) + "\nThe edit is not in use. The site runs on as it was.");
        }
    }

    private void requireTokens(SiteConfig config) {
        if (!options.listen().getAddress().isLoopbackAddress()
                && config.access().tokens().isEmpty()) {
            throw SiteErrors.badInput("Others can reach " + options.listen().getHostString()
                    + ", so the server needs tokens. List them under 'tokens' in a site file, or listen on 127.0.0.1.");
        }
    }

    private <T extends AutoCloseable> T start(T part) {
        started.push(part);
        return part;
    }

    private static void stop(ExecutorService threads) throws InterruptedException {
        threads.shutdownNow();
        threads.awaitTermination(TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
