package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ServeTest {
    private static final String TOKEN = "0123456789abcdef";

    @TempDir
    Path folder;

    private final Simulator display = Simulator.start("samsung-mdc");

    @AfterEach
    void stop() {
        display.close();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aKillLosesNoAnsweredChangeAndRepeatsNoneAndAStopIsClean() throws Exception {
        Path file = site("scenes: {open: {volume: 70, input: hdmi-2}}\nschedule: [{at: '0:00', days: "
                + LocalDate.now(ZoneOffset.UTC).minusDays(2) + ", scene: open, keep: true}]");
        try (ServeProcess first = new ServeProcess(file)) {
            awaitText(first, "/api/history", "apply open");
            Run.of("set {} volume +5", first.url).succeeded();
        }
        display.clearReceived();

        try (ServeProcess second = new ServeProcess(file)) {
            awaitText(second, "/api/displays/a", "\"model\"");

            assertThat(second.get("/api/history?event=action"))
                    .containsOnlyOnce("set volume +5")
                    .containsOnlyOnce("apply open");
            assertThat(display.receivedRequests())
                    .map(Object::toString)
                    .allMatch(request -> request.startsWith("get "));
            assertThat(display.display().get("volume")).containsEntry("speaker", 75);

            assertThat(Run.of("apply {} opne", second.url).failedWith(2)).contains("Did you mean 'open'?");
            assertThat(Run.of("apply {} open", second.url).succeeded())
                    .last()
                    .asString()
                    .contains("volume: 75% -> 70%");

            second.process.destroy();
            assertThat(second.process.waitFor()).isEqualTo(143);
            assertThat(folder.resolve("serve.log"))
                    .content()
                    .doesNotContain("Interrupted", "unforeseen", "did not stop");
            assertThat(folder.resolve("site-data/panelwire.db-wal")).doesNotExist();
        }
    }

    @Test
    void httpsTakesACertificateFileAndTheCommandATokenAndAFingerprint() throws Exception {
        String fingerprint = writeCertificate();
        Files.writeString(folder.resolve("secrets.txt"), "boss = " + TOKEN);
        try (ServeProcess server = new ServeProcess(
                site("secrets: secrets.txt\ntokens: {boss: {role: administer}}\nhttps: {certificate: server.pem}"))) {
            BiFunction<String, String, Run> run = (token, line) -> Run.run(
                    "y\n".getBytes(StandardCharsets.UTF_8),
                    line.contains("reset"),
                    Map.of("PANELWIRE_TOKEN", token),
                    Run.words(line, server.url));

            assertThat(run.apply(TOKEN, "set {} volume 1").failedWith(3)).contains("give --fingerprint");
            assertThat(run.apply(TOKEN, "set {} volume 1 --fingerprint " + "0".repeat(64))
                            .failedWith(3))
                    .contains("another fingerprint");
            assertThat(run.apply("", "set {} volume 1 --fingerprint " + fingerprint)
                            .failedWith(2))
                    .contains("PANELWIRE_TOKEN");
            assertThat(display.receivedRequests())
                    .map(Object::toString)
                    .allMatch(request -> request.startsWith("get "));
            assertThat(run.apply(TOKEN, "set {} volume 1 --fingerprint " + fingerprint)
                            .succeeded())
                    .last()
                    .asString()
                    .matches("a +done");
            assertThat(run.apply(TOKEN, "set {} factory-reset --fingerprint " + fingerprint)
                            .err())
                    .contains("is disruptive", "[y/N]");
            assertThat(display.receivedRequests()).map(Object::toString).anyMatch(request -> request.contains("reset"));
        }
    }

    @Test
    void aUsersOwnDialectIsCheckedAndServed() throws Exception {
        Path spec = Files.writeString(
                folder.resolve("lobby.yaml"),
                "format: 1\nname: lobby\nextends: sicp-1.88\ncommands:\n  logo-light: {get: 0x73, set: 0x72, fields: {level: {range: 0..90}}}\n");
        try (ScriptedDisplay own = new ScriptedDisplay(ScriptedDisplay.Make.PHILIPS, "19=02", "73=28")) {
            Path file = site("scenes: {lit: {lobby: {logo-light: 40}}}");
            Files.writeString(folder.resolve("site.csv"), "name,target,dialect\na," + own.target() + ",lobby\n");
            assertThat(Run.run(
                                    new byte[0],
                                    false,
                                    Map.of("XDG_CACHE_HOME", folder.toString()),
                                    Run.words("check {} --spec {}", file, spec))
                            .succeeded())
                    .hasSize(1);

            try (ServeProcess server = new ServeProcess(file, "--spec", spec.toString())) {
                assertThat(Run.of("get {} logo-light", server.url).succeeded())
                        .last()
                        .asString()
                        .matches("a +40");
                assertThat(server.get("/api/openapi.json")).contains("lobby.logo-light.set", "\"maximum\":90");
            }
        }
    }

    @Test
    void checkAndPlanSendNothing() throws IOException {
        Path file = site(
                "zone: Asia/Tokyo\nscenes: {open: {power: on}}\nschedule: [{at: '9:30', days: mon-fri, scene: open, keep: true}]");

        assertThat(Run.of("check {}", file).succeeded())
                .singleElement()
                .asString()
                .endsWith("is valid, with 1 display, 1 scene and 1 entry in its schedule.");
        assertThat(Run.of("serve {} --plan", file).succeeded()).hasSize(7).satisfies(lines -> {
            assertThat(lines.get(1)).matches("now +open +yes +all");
            assertThat(lines.subList(2, 7))
                    .allMatch(line -> line.matches("(Mon|Tue|Wed|Thu|Fri) \\S+ +09:30 \\+09:00 +open +yes +all"));
        });
        assertThat(Run.of("check {}", site("zone: Tokio")).failedWith(2))
                .contains("site.yaml:3:7: error: Unknown zone");
        assertThat(display.connections()).isZero();
        assertThat(folder.resolve("site-data")).doesNotExist();
    }

    private Path site(String yaml) throws IOException {
        Files.writeString(folder.resolve("site.csv"), "name,target,dialect\na," + display.target() + ",samsung-mdc\n");
        return Files.writeString(folder.resolve("site.yaml"), "format: 1\ninventory: site.csv\n" + yaml);
    }

    private static void awaitText(ServeProcess server, String path, String text) throws Exception {
        for (int tries = 0; tries < 1000 && !server.get(path).contains(text); tries++) {
            Thread.sleep(30);
        }
        assertThat(server.get(path)).contains(text);
    }

    /** Writes a new certificate and its key as one PEM file, and returns its fingerprint. */
    private String writeCertificate() throws Exception {
        Path store = folder.resolve("server.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        assertThat(new ProcessBuilder(
                                keytool,
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=test",
                                "-keystore",
                                store.toString(),
                                "-storepass",
                                "changeit")
                        .start()
                        .waitFor())
                .isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), "changeit".toCharArray());
        byte[] certificate = keys.getCertificate("mykey").getEncoded();
        BiFunction<String, byte[], String> block = (kind, bytes) -> "-----BEGIN " + kind + "-----\n"
                + Base64.getMimeEncoder().encodeToString(bytes) + "\n-----END " + kind + "-----\n";
        Files.writeString(
                folder.resolve("server.pem"),
                block.apply("CERTIFICATE", certificate)
                        + block.apply(
                                "PRIVATE KEY",
                                keys.getKey("mykey", "changeit".toCharArray()).getEncoded()));
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(certificate));
    }
}
