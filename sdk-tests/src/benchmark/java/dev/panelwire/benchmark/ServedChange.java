package dev.panelwire.benchmark;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.portable.Display;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A PATCH of the volume against the same set and read-back through the SDK, each to a display of its own at 9600 baud. */
final class ServedChange {
    private static final int WARM_UPS = 100;
    private static final int ROUNDS = 201;

    private ServedChange() {}

    static void run() throws Exception {
        for (String dialect : List.of("sicp-2.10", "samsung-mdc", "lg-signage")) {
            try (Jvm own = new Jvm(Simulators.class, "paced", dialect);
                    Jvm served = new Jvm(Simulators.class, "paced", dialect);
                    ServerProcess server = new ServerProcess(List.of("a," + served.target() + "," + dialect), "");
                    Link link = Link.open(own.target())) {
                Display display =
                        Display.of(Client.on(link, Dialects.named(dialect)).build());
                HttpClient http = HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .build();
                AtomicInteger level = new AtomicInteger();
                double[] millis = Figures.medians(
                        WARM_UPS,
                        ROUNDS,
                        Figures.millis(() -> {
                            display.setVolume(level.incrementAndGet() % 100);
                            require(display.getVolume() == level.get() % 100);
                        }),
                        Figures.millis(() -> {
                            String body = "{\"volume\": " + level.get() % 100 + "}";
                            HttpRequest patch = HttpRequest.newBuilder(URI.create(server.url + "/api/displays/a"))
                                    .method("PATCH", HttpRequest.BodyPublishers.ofString(body))
                                    .build();
                            require(http.send(patch, HttpResponse.BodyHandlers.ofString())
                                    .body()
                                    .contains("\"confirmed\":true"));
                        }));
                Figures.atMost(
                        "PATCH / SDK, " + dialect,
                        millis[1] / millis[0],
                        1.2,
                        Figures.against(millis[1], millis[0], "ms"));
            }
        }
    }

    private static void require(boolean readBack) throws IOException {
        if (!readBack) {
            throw new IOException("The volume was not read back.");
        }
    }
}
