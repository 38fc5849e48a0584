package dev.panelwire.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts the server behind nginx, as the manual says to. */
class NginxTest {
    private static final String TOKEN = "0123456789abcdef";

    @Test
    void changesAndTheStreamPassUnderAPath(@TempDir Path folder) throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        String origin = "http://127.0.0.1:" + port;
        String location = Files.readString(Path.of("../docs/reference/serve.md"))
                .split("```nginx\n")[1]
                .split("```")[0];
        try (TestSite site = new TestSite(folder)) {
            site.add("a/b", "samsung-mdc", "");
            site.write("secrets.txt", "desk = " + TOKEN);
            site.start("secrets: secrets.txt\ntokens: {desk: {role: operate}}\nurl: " + origin + "/displays");
            Path config = site.write(
                    "nginx.conf",
                    "daemon off; master_process off; pid pid; events {} http { access_log off; "
                            + Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                                    .map(kind -> kind + "_temp_path tmp; ")
                                    .collect(Collectors.joining())
                            + "server { listen 127.0.0.1:" + port + "; "
                            + location.replace(
                                    "http://127.0.0.1:8642", site.url().toString()) + "}}");
            Process nginx = new ProcessBuilder(
                            "nginx", "-p", folder.toString(), "-e", "errors", "-c", config.toString())
                    .start();
            try {
                TestSite.eventually(() -> assertThat(folder.resolve("pid")).exists());
                HttpClient http = HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .build();
                Function<String, HttpRequest.Builder> request =
                        path -> HttpRequest.newBuilder(URI.create(origin + "/displays" + path))
                                .headers("Origin", origin, "Authorization", "Bearer " + TOKEN);
                try (Stream<String> events = http.send(
                                request.apply("/api/events").build(), HttpResponse.BodyHandlers.ofLines())
                        .body()) {
                    HttpResponse<String> job = http.send(
                            request.apply("/api/displays/a%2Fb?job")
                                    .method("PATCH", HttpRequest.BodyPublishers.ofString("{\"volume\": 77}"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());

                    assertThat(job.headers().firstValue("Location"))
                            .get()
                            .asString()
                            .startsWith("/displays/api/jobs/");
                    assertThat(events.limit(200).anyMatch(line -> line.contains("\"volume\":77")))
                            .isTrue();
                }
                assertThat(http.send(request.apply("/").build(), HttpResponse.BodyHandlers.ofString())
                                .body())
                        .contains("<title>");
            } finally {
                nginx.destroyForcibly().waitFor();
            }
        }
    }
}
