package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the command line takes a secret from, and that it shows and stores none. */
class SecretsTest {
    private static final String PIN = "740193";
    private static final String WRONG = "862205";
    private static final Map<String, String> GIVEN = Map.of("PANELWIRE_PASSWORD", PIN, "PANELWIRE_USER", "admin");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pjlink", "sharp-pn", "samsung-mdc"})
    void noOutputAndNoFileHasTheSecretOrADigest(String dialect) throws IOException {
        try (Simulator display = secured(dialect)) {
            StringBuilder all = new StringBuilder();
            for (String line : List.of(
                    "get {} power",
                    "get {} power --json",
                    "set {} mute on",
                    "watch {} --for 1s --json",
                    "backup {} " + folder.resolve("backup.yaml"),
                    "survey {} " + folder.resolve("survey.yaml"))) {
                Run run = run(GIVEN, line + " --trace --gap 0ms --dialect " + dialect, display.target());
                assertThat(run.succeeded()).as(line).isNotEmpty();
                all.append(run.out()).append(run.err());
            }
            Run refused = run(Map.of("PANELWIRE_PASSWORD", WRONG), "get {} power --trace --json", display.target());
            assertThat(refused.failedWith(3)).contains("wrong password");
            all.append(refused.err())
                    .append(Files.readString(folder.resolve("backup.yaml")))
                    .append(Files.readString(folder.resolve("survey.yaml")));

            assertThat(all)
                    .doesNotContain(PIN, WRONG, "37 34 30 31 39 33", "38 36 32 32 30 35")
                    .doesNotContainPattern("[0-9a-f]{32}");
        }
    }

    @Test
    void aPasswordComesFromAFileFromStdinOrFromAPerson() throws IOException {
        Path file = Files.writeString(folder.resolve("pin.txt"), "\uFEFF" + PIN + "\r\n", StandardCharsets.UTF_16LE);
        try (Simulator display = secured("samsung-mdc")) {
            String get = "get " + display.target() + " power";

            assertThat(Run.of(get).failedWith(3)).contains("needs a password", "PANELWIRE_PASSWORD");
            assertThat(display.loginAttempts()).isZero();
            assertThat(Run.of(get + " --password-file {}", file).succeeded()).containsExactly("state: on");
            assertThat(Run.withInput(PIN + "\n", get + " --password-file -").succeeded())
                    .containsExactly("state: on");
            assertThat(Run.onTerminal(PIN + "\n", get).succeeded()).containsExactly("state: on");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "get admin:{}@127.0.0.1 power",
                "get tcp://127.0.0.1?password={} power",
                "get 127.0.0.1 power --password={}",
                "get 127.0.0.1 power --password {}",
                "get 127.0.0.1 power --password-file {}"
            })
    void aPasswordAmongTheArgumentsIsRefusedAndNotRepeated(String line) {
        assertThat(Run.of(line, PIN).failedWith(2)).doesNotContain(PIN);
    }

    @Test
    void anInventoryNamesEachRowsEntryAndPinsWhatDetectPrints() throws IOException {
        try (Simulator samsung = secured("samsung-mdc");
                Simulator sharp = secured("sharp-pn")) {
            String fingerprint = run(GIVEN, "detect {} --json", samsung.target())
                    .out()
                    .replaceAll("(?s).*\"fingerprint\":\"([^\"]*).*", "$1");
            assertThat(samsung.loginAttempts()).isZero();
            String sheet = "name,target,Secret,Fingerprint\na," + samsung.target() + ",Lobby,%s\nb," + sharp.target()
                    + ",%s,\n";
            Path secrets = Files.writeString(
                    folder.resolve("site.secrets"),
                    "# PINs\nlobby=" + PIN + "\n\nfoyer = \"" + PIN + "\"\nfoyer.user = admin\n");
            Path site = folder.resolve("site.csv");

            Files.writeString(site, sheet.formatted(fingerprint, "foyer"));
            assertThat(Run.of("status @{} --csv --secrets {}", site, secrets)
                            .succeeded()
                            .get(1))
                    .endsWith("Lobby," + fingerprint);

            int attempts = samsung.loginAttempts();
            Files.writeString(site, sheet.formatted("00".repeat(32), "foyer"));
            assertThat(Run.of("get @{} power --secrets {}", site, secrets).err())
                    .contains("1 of 2", "not the pinned one");
            assertThat(samsung.loginAttempts()).isEqualTo(attempts);

            Files.writeString(site, sheet.formatted(fingerprint, PIN));
            assertThat(Run.of("get @{} power --secrets {}", site, secrets).failedWith(2))
                    .contains("site.csv:3", "no entry")
                    .doesNotContain(PIN);
            Files.writeString(secrets, PIN);
            assertThat(Run.of("get @{} power --secrets {}", site, secrets).failedWith(2))
                    .contains("site.secrets:1")
                    .doesNotContain(PIN);
        }
    }

    @ParameterizedTest
    @CsvSource({"planar-qe, smtp-password {}", "samsung-mdc, wifi ssid=shop password={} --yes"})
    void aPasswordThatIsSetOnADisplayIsNotShownEither(String dialect, String words) {
        try (Simulator display = Simulator.start(dialect)) {
            Run run = Run.of("set {} " + words + " --trace --json --dialect {}", display.target(), PIN, dialect);

            assertThat(run.succeeded() + run.err()).contains("(hidden)").doesNotContain(PIN, "37 34 30 31 39 33");
            assertThat(display.receivedFrames()).anyMatch(frame -> frame.contains("37 34 30 31 39 33"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pjlink", "sharp-pn"})
    void aPinnedPinIsNotSentToWhatPosesAsAnotherMake(String dialect) {
        try (Simulator impostor = secured(dialect)) {
            Run run = run(GIVEN, "get {} power --fingerprint {}", impostor.target(), "00".repeat(32));

            assertThat(run.failedWith(3)).contains("does not start TLS");
            assertThat(impostor.loginAttempts()).isZero();
        }
    }

    @Test
    void aPinHoldsWhereverItIsGiven() throws IOException {
        try (Simulator chain =
                Simulator.builder("samsung-mdc").ids(1, 2).password(PIN).start()) {
            Path secrets = Files.writeString(folder.resolve("site.secrets"), "wall = " + PIN);
            String sheet = "name,target,dialect,id,secret,fingerprint\na,T,samsung-mdc,1,wall,\nb,T,samsung-mdc,2,wall,"
                    .replace("T", chain.target());
            Path unpinned = Files.writeString(folder.resolve("unpinned.csv"), sheet);
            Path second = Files.writeString(folder.resolve("second.csv"), sheet + "00".repeat(32));

            assertThat(Run.of("get @{} power --secrets {}", second, secrets).err())
                    .contains("2 of 2", "not the pinned one");
            assertThat(Run.of("get @{} power --secrets {} --fingerprint {}", unpinned, secrets, "00".repeat(32))
                            .err())
                    .contains("2 of 2", "not the pinned one");
            assertThat(chain.loginAttempts()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "sicp-1.88, get {} power, sicp-1.88 has no login",
        "sicp-1.88, set {} power on --dialect sicp-1.88, sicp-1.88 has no login",
        "sicp-1.88, watch {} --for 100ms --dialect sicp-1.88, sicp-1.88 has no login",
        "samsung-mdc, get {}?baud=9600 power --dialect samsung-mdc, a target with a baud rate is a converter"
    })
    void aPinThatNothingChecksIsWarnedOfOnce(String dialect, String line, String reason) {
        try (Simulator display = Simulator.start(dialect)) {
            Run run = Run.of(line.replace("{}", display.target()) + " --fingerprint " + "00".repeat(32));

            run.succeeded();
            assertThat(run.err()).containsOnlyOnce("The fingerprint is not checked, since " + reason);
        }
    }

    @Test
    void onlyTheRowWhosePinIsUnusedIsWarnedOf() throws IOException {
        try (Simulator samsung = secured("samsung-mdc");
                Simulator philips = Simulator.start("sicp-1.88")) {
            String pin = "00".repeat(32);
            Path site = Files.writeString(
                    folder.resolve("site.csv"),
                    "name,target,id,fingerprint\na,%s,1,%s\nb,%s,1,%s\n"
                            .formatted(samsung.target(), pin, philips.target(), pin));

            assertThat(run(GIVEN, "get @{} power", site).err().lines())
                    .filteredOn(line -> line.contains("The fingerprint is not checked"))
                    .singleElement()
                    .asString()
                    .contains("site.csv:3");
        }
    }

    private static Simulator secured(String dialect) {
        return Simulator.builder(dialect).password(PIN).user("admin").start();
    }

    private static Run run(Map<String, String> environment, String line, Object... arguments) {
        return Run.run(new byte[0], false, environment, Run.words(line, arguments));
    }
}
