package dev.panelwire.serve;

import static dev.panelwire.serve.TestSite.eventually;
import static dev.panelwire.serve.TestSite.setsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    private TestSite site;

    @BeforeEach
    void makeSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void aPatchSendsTheManualsBytesAndAnswersWithWhatWasReadBack() {
        Simulator lobby = site.add("lobby", "samsung-mdc", "");
        site.start("");
        site.await("lobby", "model", "QM55B");

        Answer answer = site.send("PATCH", "/api/displays/LOBBY", "{'power': 'on', 'volume': 30.0}");

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.json())
                .containsAllEntriesOf(Map.of(
                        "name",
                        "lobby",
                        "reachable",
                        true,
                        "power",
                        "on",
                        "volume",
                        30,
                        "confirmed",
                        true,
                        "pending",
                        List.of()));
        assertThat(lobby.receivedFrames()).containsOnlyOnce("AA 12 01 01 1E 32");
        assertThat(setsOf(lobby)).hasSize(1);
        assertThat(site.history("action"))
                .singleElement()
                .satisfies(action -> assertThat(action)
                        .containsAllEntriesOf(
                                Map.of("by", "local", "what", "set power=on volume=30", "outcome", "done")));
    }

    @Test
    void aDisplayWithNoDialectIsDetectedAndKeepsItsLastValuesAsStaleWhenLost() {
        Simulator cafe = site.add("cafe", Simulator.start("lg-signage"), "", "");
        site.start("");
        site.await("cafe", "dialect", "lg-signage");
        site.await("cafe", "stale", false);

        cafe.display().unplug();

        site.await("cafe", "presence", "lost");
        assertThat(site.get("/api/displays").list().get(0))
                .containsAllEntriesOf(Map.of("reachable", false, "stale", true, "power", "on"))
                .containsKeys("problem", "read");
    }

    @Test
    void onlySuccessIs2xx() {
        site.add("good", "sicp-2.10", "");
        site.add(
                "refusing",
                Simulator.builder("sicp-2.10").refusing(List.of("input")).start(),
                "sicp-2.10",
                "");
        site.add(
                "deaf",
                Simulator.builder("sicp-2.10").changeLag(Duration.ofHours(1)).start(),
                "sicp-2.10",
                "");
        site.add("dead", "sicp-2.10", "").display().unplug();
        site.start("");

        assertThat(site.send("PATCH", "/api/displays/refusing?wait=1s", "{'input': 'hdmi-2'}")
                        .status())
                .isEqualTo(502);
        assertThat(site.send("PATCH", "/api/displays/deaf?wait=2s", "{'input': 'hdmi-2'}")
                        .status())
                .isEqualTo(502);
        assertThat(site.send("PATCH", "/api/displays/dead", "{'input': 'hdmi-2'}")
                        .status())
                .isEqualTo(504);
        assertThat(site.get("/api/displays/dead").json().get("failed"))
                .asString()
                .contains("set input=hdmi-2", "No reply");
        Answer some = site.send("PATCH", "/api/displays?name=good&name=dead", "{'input': 'hdmi-2'}");
        assertThat(some.status()).isEqualTo(502);
        assertThat((List<?>) some.json().get("results")).extracting("done").containsExactly(true, false);
        Answer lacking = site.send("PATCH", "/api/displays/good", "{'backlight': 50}");
        assertThat(lacking.status()).isEqualTo(400);
        assertThat(lacking.json()).containsEntry("remedy", "skip-unsupported");
        assertThat(site.send("PATCH", "/api/displays/good?skip-unsupported", "{'backlight': 50}")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void badInputIsNamedAndSendsNothing() {
        Simulator lobby = site.add("lobby", "sicp-2.10", "hall");
        site.start("scenes: {closed: {power: off}}");

        Map<String, String> errors = new LinkedHashMap<>();
        errors.put("/api/displays/lobby {'volume': 101}", "0..100");
        errors.put("/api/displays/lobby {'volume': -5}", "0..100");
        errors.put("/api/displays/lobby {'volme': 1}", "Did you mean 'volume'?");
        errors.put("/api/displays/lobby {'power': 'off', 'input': null}", "has a null");
        errors.put("/api/displays/lobby {'power': 'off', 'power': 'on'}", "Duplicate");
        errors.put("/api/displays/lobby {'temperature': 1}", "can only be read");
        errors.put("/api/displays/lobby power=off", "not valid JSON");
        errors.put("/api/displays/lobby {}", "has no setting");
        errors.put("/api/displays/lobby " + "{'a':".repeat(5000), "nested deeper");
        errors.put("/api/displays?tags=hall {'power': 'off'}", "Did you mean 'tag'?");
        errors.put("/api/displays?tag= {'power': 'off'}", "Unknown tag");
        errors.put("/api/displays?name=cafe {'power': 'off'}", "Unknown name");
        errors.forEach((request, error) -> {
            Answer answer = site.send("PATCH", request.split(" ", 2)[0], request.split(" ", 2)[1]);
            assertThat(answer.status()).as(answer.text()).isEqualTo(400);
            assertThat(answer.text()).contains(error);
        });
        assertThat(site.send("POST", "/api/displays/lobby/commands/volume", "{'loud': 1}")
                        .json()
                        .get("error"))
                .asString()
                .startsWith("lobby: volume: there is no field 'loud'")
                .doesNotContain("row");
        assertThat(site.send("POST", "/api/scenes/closed", "{'tag': 'hall'}").status())
                .isEqualTo(400);
        assertThat(site.send("PATCH", "/api/displays/loby", "{'power': 'off'}").status())
                .isEqualTo(404);
        assertThat(site.send("PATCH", "/api/displays/lobby", " ".repeat(70_000) + "{'power': 'off'}")
                        .status())
                .isEqualTo(413);
        assertThat(site.send("PUT", "/api/displays/lobby", "{'power': 'off'}").status())
                .isEqualTo(405);
        assertThat(setsOf(lobby)).isEmpty();
    }

    @Test
    void everyCommandCanBeReadAndSetAndASceneAppliedToASelection() {
        Simulator left = site.add("left", "sicp-1.88", "wall");
        Simulator other = site.add("other", "sicp-1.88", "");
        site.start("scenes: {Quiet: {volume: 0}}");

        assertThat(site.send("POST", "/api/displays/left/commands/tone", "{'bass': 40, 'treble': '+5'}")
                        .status())
                .isEqualTo(200);
        assertThat(site.get("/api/displays/left/commands/tone").json())
                .containsEntry("fields", left.display().get("tone"));
        assertThat(left.display().get("tone")).containsEntry("bass", 40);
        assertThat(site.get("/api/displays/left/commands/schedule?page=2").status())
                .isEqualTo(200);
        assertThat(site.send("POST", "/api/scenes/quiet?area=wall", "").status())
                .isEqualTo(200);
        assertThat(left.display().get("volume")).containsEntry("speaker", 0);
        assertThat(setsOf(other)).isEmpty();
    }

    @Test
    void changesOfOneDisplayDoNotUndoEachOther() {
        Simulator lobby = site.add(
                "lobby",
                Simulator.builder("samsung-mdc")
                        .changeLag(Duration.ofMillis(100))
                        .start(),
                "samsung-mdc",
                "");
        site.start("");

        List<String> jobs = IntStream.rangeClosed(1, 6)
                .mapToObj(n -> site.send("PATCH", "/api/displays/lobby?job", "{'volume': " + n + "}"))
                .map(accepted -> accepted.headers().firstValue("Location").orElseThrow())
                .toList();

        jobs.forEach(job -> eventually(() -> assertThat(site.get(job).json()).containsEntry("state", "done")));
        assertThat(setsOf(lobby)).hasSize(6).isSorted();
        site.await("lobby", "volume", 6);
    }

    @Test
    void workBeyondTheLimitsIsRefusedAndAJobCanBeCancelled() {
        List<String> names = List.of("a", "b", "c");
        names.forEach(name -> site.add(name, "sicp-2.10", "").display().unplug());
        site.start("");
        Function<String, Answer> change =
                name -> site.send("PATCH", "/api/displays/" + name + "?job&wait=5min", "{'volume': 1}");
        List<Answer> jobs = new ArrayList<>(
                Stream.generate(() -> change.apply("a")).limit(64).toList());
        assertThat(change.apply("a").text()).contains("a has its limit of 64 changes");
        Stream.generate(() -> change.apply("b")).limit(64).forEach(jobs::add);
        assertThat(jobs).extracting(Answer::status).containsOnly(202);

        assertThat(change.apply("c").status()).isEqualTo(503);
        assertThat((List<?>) site.get("/api/displays/a").json().get("pending")).hasSize(64);

        jobs.forEach(job -> site.send("DELETE", "/api/jobs/" + job.json().get("job"), ""));
        names.forEach(name -> site.await(name, "pending", List.of()));
        eventually(() -> assertThat(site.get("/api/jobs").list())
                .hasSize(50)
                .extracting("state")
                .containsOnly("failed"));
    }

    @Test
    void aNameStaysTextInPathsCsvAndMetrics() {
        String name = "=a/b \"c\" 50%+é;@x\\";
        site.add(name, "sicp-2.10", "");
        site.start("");

        site.await(URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"), "reachable", true);

        assertThat(site.get("/api/reports/2027-03.csv").text()).contains("\r\n\"'=a/b \"\"c\"\" 50%+é;'@x\\\",");
        assertThat(site.get("/metrics").text())
                .contains("panelwire_display_reachable{name=\"=a/b \\\"c\\\" 50%+é;@x\\\\\"} 1.0");
    }

    @Test
    void aStreamStartsWithTheStateAndAReaderThatNeverReadsHoldsNobodyUp() throws IOException {
        Simulator lobby = site.add("lobby", "samsung-mdc", "");
        site.start("");
        site.await("lobby", "volume", 20);
        List<Socket> idle = new ArrayList<>();
        try (BufferedReader stream = new BufferedReader(new InputStreamReader(
                site.url().resolve("/api/events").toURL().openStream(), StandardCharsets.UTF_8))) {
            for (int i = 1; i < 64; i++) {
                idle.add(new Socket(site.url().getHost(), site.url().getPort()));
                idle.get(i - 1)
                        .getOutputStream()
                        .write("GET /api/events HTTP/1.1\r\nHost: localhost\r\n\r\n"
                                .getBytes(StandardCharsets.US_ASCII));
                assertThat(idle.get(i - 1).getInputStream().readNBytes(12))
                        .asString()
                        .isEqualTo("HTTP/1.1 200");
            }
            assertThat(site.get("/api/events").status()).isEqualTo(503);
            assertThat(stream.lines().limit(5))
                    .containsSubsequence("event: site", "event: display")
                    .last()
                    .asString()
                    .contains("\"volume\":20");

            lobby.display().preset("volume", Map.of("speaker", 44));

            assertThat(stream.lines()
                            .limit(40)
                            .filter(line -> line.contains("\"value\":44"))
                            .findFirst())
                    .get()
                    .asString()
                    .contains("\"previous\":20");
        } finally {
            for (Socket socket : idle) {
                socket.close();
            }
        }
    }

    @Test
    void anEditTakesEffectAndABadOneLeavesTheLastGood() {
        Simulator stays = site.add("stays", "sicp-2.10", "");
        site.add("goes", "sicp-2.10", "");
        site.start("");
        site.await("stays", "reachable", true);

        site.remove("goes");
        site.add("comes", "lg-signage", "");
        site.edit("scenes: {a: {volume: 1}}");

        site.await("comes", "reachable", true);
        assertThat(site.get("/api/displays").list()).extracting("name").containsExactly("stays", "comes");
        assertThat(stays.connections()).isEqualTo(1);

        site.edit("scenes: {b: {volume: 1000}}");
        eventually(() -> assertThat(site.get("/api/site").text()).contains("site.yaml:4:", "0..100"));
        site.write("site.csv", "");
        eventually(() -> assertThat(site.log).anyMatch(line -> line.contains("site.csv")));
        assertThat(site.get("/api/scenes").list()).extracting("name").containsExactly("a");
        assertThat(site.get("/api/displays").list()).hasSize(2);

        site.edit("");
        eventually(() -> assertThat(site.get("/api/site").json()).containsEntry("problems", Map.of()));
        assertThat(site.get("/api/scenes").list()).isEmpty();
    }
}
