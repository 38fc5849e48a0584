package dev.panelwire.serve;

import static dev.panelwire.serve.TestSite.eventually;
import static dev.panelwire.serve.TestSite.setsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.simulator.Simulator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
    private static final String TOKENS = """
            secrets: secrets.txt
            alerts: {webhook: "http://127.0.0.1:1/hook-secret"}
            tokens:
              guest: {role: look}
              desk: {role: operate, tag: hall}
              boss: {role: administer}
            """;

    @TempDir
    Path folder;

    private TestSite site;
    private Simulator hall;
    private Simulator vault;

    @BeforeEach
    void makeSite() {
        site = new TestSite(folder);
        hall = site.add("hall", "sicp-1.88", "hall");
        vault = site.add("vault", "planar-qe", "");
        site.write(
                "secrets.txt",
                Stream.of("guest", "desk", "boss")
                        .map(name -> name + " = " + name + "-0123456789abcdef\n")
                        .collect(Collectors.joining()));
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void eachRoleMayDoItsOwnAndNoMore() {
        site.start(TOKENS);

        assertThat(Stream.of("/api/displays", "/metrics", "/api/events", "/api/openapi.json", "/page/../api/site")
                        .map(path -> site.get(path).status()))
                .doesNotContain(200);
        assertThat(site.get("/api/displays", as("nobody")).status()).isEqualTo(401);
        assertThat(site.get("/").status()).isEqualTo(200);
        assertThat(site.get("/api/displays", as("guest")).list()).hasSize(2);
        assertThat(site.send("PATCH", "/api/displays/hall", "{'volume': 1}", as("guest"))
                        .status())
                .isEqualTo(403);
        assertThat(site.send("PATCH", "/api/displays?name=*", "{'volume': 1}", as("desk"))
                        .status())
                .isEqualTo(403);
        assertThat(site.send("POST", "/api/displays/hall/commands/factory-reset?confirm", "", as("desk"))
                        .status())
                .isEqualTo(403);
        assertThat(site.send("PATCH", "/api/displays/hall?confirm", "{'sicp-1.88': {'group-id': 3}}", as("desk"))
                        .status())
                .isEqualTo(403);
        assertThat(site.send("POST", "/api/displays/hall/commands/factory-reset", "", as("boss"))
                        .json())
                .containsEntry("remedy", "confirm");
        assertThat(setsOf(hall)).isEmpty();

        assertThat(site.send("PATCH", "/api/displays", "{'volume': 1}", as("desk"))
                        .status())
                .isEqualTo(200);
        assertThat(site.send("POST", "/api/displays/hall/commands/factory-reset?confirm", "", as("boss"))
                        .status())
                .isEqualTo(200);
        assertThat(setsOf(hall)).hasSize(2);
        assertThat(setsOf(vault)).isEmpty();
        assertThat(site.get("/api/history?event=action", as("guest")).list())
                .extracting("by")
                .containsExactly("boss", "desk");
    }

    @Test
    void noSecretIsServedLoggedOrStored() throws IOException {
        site.start(TOKENS);
        String path = "/api/displays/vault/commands/smtp-password";

        assertThat(site.send("POST", path, "{'password': 'mail-secret'}", as("desk"))
                        .status())
                .isEqualTo(403);
        List<Answer> answers =
                new ArrayList<>(List.of(site.send("POST", path, "{'password': 'mail-secret'}", as("boss"))));
        assertThat(setsOf(vault)).singleElement().asString().contains("smtp-password");
        answers.add(site.get(path, as("boss")));
        answers.add(site.send(
                "PATCH", "/api/displays/vault?check", "{'planar-qe': {'smtp-password': 'guess'}}", as("boss")));
        answers.add(site.send("POST", "/api/displays/vault/read", "", as("guest")));
        site.edit(TOKENS.replace("hook-secret\"}", "hook-secret\", grase: 1s}"));
        eventually(() -> assertThat(site.get("/api/site", as("guest")).text()).contains("grase"));
        Stream.of("/api/site", "/api/history", "/api/displays", "/api/jobs", "/metrics")
                .forEach(route -> answers.add(site.get(route, as("boss"))));
        site.stop();

        String stored = Files.readString(folder.resolve("data/panelwire.db"), StandardCharsets.ISO_8859_1);
        assertThat(stored).contains("set smtp-password");
        assertThat(answers + " " + site.log + stored).doesNotContain("mail-secret", "hook-secret", "0123456789abcdef");
    }

    @Test
    void anotherPageCannotUseItOnLoopbackEither() throws IOException {
        site.start("");
        String own = site.url().getAuthority();

        for (String headers : List.of(
                "Host: evil.example",
                "Host: 127.0.0.1.evil.example",
                "Host: " + own + "\r\nOrigin: http://evil.example",
                "Host: " + own + "\r\nOrigin: null",
                "Host: " + own + "\r\nOrigin: http://127.0.0.1:1",
                "Host: " + own + "\r\nSec-Fetch-Site: same-site")) {
            assertThat(statusLine("PATCH /api/displays/hall", headers))
                    .as(headers)
                    .contains("403");
        }
        assertThat(setsOf(hall)).isEmpty();
        assertThat(statusLine("PATCH /api/displays/hall", "Host: " + own + "\r\nOrigin: http://" + own))
                .contains("200");
        assertThat(site.get("/").headers().firstValue("Content-Security-Policy"))
                .get()
                .asString()
                .contains("frame-ancestors 'none'");
    }

    @Test
    void behindAProxyItTakesThatNameAndPath() throws IOException {
        site.start(TOKENS + "url: https://av.example.org/displays/");
        String proxied =
                "Host: av.example.org\r\nOrigin: https://av.example.org\r\nAuthorization: Bearer boss-0123456789abcdef";

        assertThat(statusLine("PATCH /displays/api/displays/hall", proxied)).contains("200");
        assertThat(statusLine("PATCH /api/displays/hall", proxied)).contains("200");
        assertThat(statusLine("GET /displays/api/displays", "Host: av.example.org"))
                .contains("401");
    }

    @Test
    void offLoopbackItDoesNotStartWithoutTokens() throws IOException {
        site.edit("");

        assertThatThrownBy(() -> new Server(site.options(InetAddress.getByName("0.0.0.0"))))
                .hasMessageContaining("needs tokens");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aTokenThatIsTakenAwayEndsItsStream() throws IOException {
        site.start(TOKENS);
        URLConnection stream = site.url().resolve("/api/events").toURL().openConnection();
        stream.setRequestProperty("Authorization", as("guest")[1]);
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(stream.getInputStream(), StandardCharsets.UTF_8))) {
            assertThat(lines.readLine()).isEqualTo("event: site");

            site.write("secrets.txt", "boss = boss-0123456789abcdef");

            assertThat(lines.lines().filter("event: beat"::equals).limit(10).count())
                    .isLessThan(10);
            assertThat(site.get("/api/displays", as("guest")).status()).isEqualTo(401);
            assertThat(site.get("/api/displays").status()).isEqualTo(401);
            assertThat(site.log).anyMatch(line -> line.contains("The token guest has no secret"));
        }
    }

    private static String[] as(String name) {
        return new String[] {"Authorization", "Bearer " + name + "-0123456789abcdef"};
    }

    private String statusLine(String request, String headers) throws IOException {
        try (Socket socket = new Socket(site.url().getHost(), site.url().getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers + "\r\nContent-Length: 12\r\n\r\n{\"volume\":1}")
                            .getBytes(StandardCharsets.US_ASCII));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                    .readLine();
        }
    }
}
