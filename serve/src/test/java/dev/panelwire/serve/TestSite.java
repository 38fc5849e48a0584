package dev.panelwire.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.serve.config.SiteSource;
import dev.panelwire.serve.http.CommandLine;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A server on loopback with simulated displays, files in a folder, and a clock that the test moves. It starts on a Monday at noon in UTC. */
public final class TestSite implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final TestClock clock = new TestClock("2027-03-01T12:00Z");
    public final List<String> log = new CopyOnWriteArrayList<>();

    /** Where Wake-on-LAN goes, from the next start on. */
    InetSocketAddress wakeAt = new InetSocketAddress(InetAddress.getLoopbackAddress(), 9);

    private final Path folder;
    private final Map<String, Simulator> simulators = new LinkedHashMap<>();
    private final List<String> rows = new ArrayList<>();
    private @Nullable Server server;
    private int edits;

    public TestSite(Path folder) {
        this.folder = folder;
    }

    /** Waits until some assertions hold. */
    public static void eventually(Runnable assertions) {
        long start = System.nanoTime();
        while (true) {
            try {
                assertions.run();
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw notYet;
                }
                java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
            }
        }
    }

    /** Adds a display to the inventory, which is written at the next start or edit. */
    public Simulator add(String name, String dialect, String tags) {
        return add(name, Simulator.start(dialect), dialect, tags);
    }

    /** Adds a simulator of the test's own making. With an empty dialect it is detected. */
    public Simulator add(String name, Simulator simulator, String dialect, String tags) {
        simulators.put(name, simulator);
        rows.add(String.join(",", '"' + name.replace("\"", "\"\"") + '"', simulator.target(), dialect, tags));
        return simulator;
    }

    public void remove(String name) {
        rows.removeIf(row -> row.startsWith('"' + name + '"'));
    }

    /** Writes a file of the site. Each writing has a time of its own, however coarse the file system's are. */
    public Path write(String name, String text) {
        try {
            Path part = Files.writeString(folder.resolve(name + ".part"), text);
            Files.setLastModifiedTime(
                    part, java.nio.file.attribute.FileTime.from(Instant.now().plusSeconds(2L * ++edits)));
            return Files.move(part, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes the inventory, and a site file with some lines after its first ones. */
    public Path edit(String yaml) {
        write("site.csv", "name,target,dialect,tags\n" + String.join("\n", rows) + "\n");
        return write("site.yaml", "format: 1\ninventory: site.csv\nevery: 100ms\n" + yaml);
    }

    public TestSite start(String yaml) {
        edit(yaml);
        return restart();
    }

    /** Stops the server if it runs, and starts one on the same files and data. */
    public TestSite restart() {
        stop();
        server = new Server(options(InetAddress.getLoopbackAddress()));
        return this;
    }

    Server.Options options(InetAddress address) {
        return new Server.Options(
                SiteSource.of(folder.resolve("site.yaml"), DialectSet.load()),
                new InetSocketAddress(address, 0),
                folder.resolve("data"),
                Site.builder()
                        .timeout(Duration.ofMillis(400))
                        .retries(1)
                        .wakeOnLanTo(wakeAt)
                        .linkOptions(LinkOptions.defaults().withGap(Duration.ZERO)),
                (words, scene, caller, site, controller) ->
                        new CommandLine.Printed(caller.name() + " " + words, "", 0, false),
                clock,
                log::add);
    }

    public void stop() {
        Optional.ofNullable(server).ifPresent(Server::close);
        server = null;
    }

    public URI url() {
        return Objects.requireNonNull(server).url();
    }

    /** Lets the server do what is due, and waits until no change is under way. */
    public void settle() {
        eventually(() -> {
            Objects.requireNonNull(server).tick();
            assertThat(server.isAtRest()).isTrue();
        });
    }

    public Answer get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    /** Sends a request with headers as names and values in turn. A ' in the body stands for a ". */
    public Answer send(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url() + path))
                .timeout(PATIENCE.multipliedBy(2))
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
        HttpResponse<String> response = HTTP.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    /** Waits until a display's JSON has a value, on a site without tokens. */
    public void await(String display, String key, Object value) {
        eventually(() -> assertThat(get("/api/displays/" + display).json()).containsEntry(key, value));
    }

    /** Returns the stored events of a kind, the oldest first. */
    public List<Map<String, Object>> history(String kind) {
        List<Map<String, Object>> events =
                new ArrayList<>(get("/api/history?limit=1000&event=" + kind).list());
        Collections.reverse(events);
        return events;
    }

    /** Returns the sets that a display has been sent. */
    public static List<String> setsOf(Simulator display) {
        return display.receivedRequests().stream()
                .map(Object::toString)
                .filter(request -> !request.startsWith("get "))
                .toList();
    }

    @Override
    public void close() {
        stop();
        simulators.values().forEach(Simulator::close);
    }
}
